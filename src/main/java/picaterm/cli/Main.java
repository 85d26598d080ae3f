package picaterm.cli;

import picaterm.cli.call.Environment;
import picaterm.cli.subcommand.Program;

/** The program's entry. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Libraries that log through the JDK must not write over the screen.
    System.setProperty("java.util.logging.config.file", "/dev/null");
    Program program = new Program(Environment.ofProcess());
    Thread.setDefaultUncaughtExceptionHandler(program.crashes());
    if (Program.namesNoCall(arguments)) {
      ClassPreloader.begin();
    }
    System.exit(program.run(arguments));
  }
}
