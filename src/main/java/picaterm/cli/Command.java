package picaterm.cli;

/** One of the program's calls, with its own options filled in by picocli. */
interface Command {
  /** Whether all went well. What failed has been told, or is thrown as a refusal. */
  boolean run(Call call);
}
