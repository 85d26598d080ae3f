package picaterm.cli.subcommand;

import picaterm.cli.call.Call;

/** A subcommand such as {@code import}, with its own options filled in by picocli. */
interface Subcommand {
  /** Whether all went well. What failed has been told, or is thrown as a refusal. */
  boolean run(Call call);
}
