package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.cli.call.Settings;
import picaterm.cli.subcommand.Program;
import picaterm.cli.subcommand.ScreenCommand;
import picaterm.terminal.Connection;
import picaterm.terminal.LocalTerminal;
import picaterm.terminal.Size;
import picaterm.text.Refusal;

/**
 * Runs the usual subcommands once in an empty folder, so that the launcher can archive the classes
 * that they load.
 */
final class Rehearsal {
  private static final String SCRIPT =
      """
      f per amsel und tit brief?
      s 1
      s p
      f tit brif oder "brief an"
      sc tit brief
      h
      e
      0500 Aa
      4000 Probe : ein Buch
      .
      f tit probe
      ers + 4201 "Probe"
      j
      """;

  private static final String KEYS = "f per amsel\rs 1\rk\r";

  private record Keys(InputStream input, OutputStream output, Size size) implements Connection {
    @Override
    public void onResize(Runnable listener) {}
  }

  private Rehearsal() {}

  public static void main(String[] arguments) {
    try {
      LocalTerminal.open().close();
    } catch (Refusal noTerminal) {
      // Most of its classes are loaded by now.
    }
    System.exit(perform(Path.of(arguments[0]).toAbsolutePath()) ? Program.FINE : Program.FAILED);
  }

  static boolean perform(Path home) {
    String file = home.resolve("all.dat.gz").toString();
    String marc = home.resolve("all.mrc").toString();
    boolean fine =
        call(home, "run")
            && call(home, "export", "--to", "normalized", "-o", file)
            && call(home, "convert", "--to", "plain", file)
            && call(home, "convert", "--to", "pica3", file)
            && call(home, "convert", "--to", "marc21", "-o", marc, file)
            && call(home, "convert", "--to", "normalized", marc)
            && call(home, "import", file);
    Environment environment = environment(home);
    Console console = new Console(environment);
    Call call = new Call(environment, Settings.read(environment, Map.of(), console), console);
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      ScreenCommand.show(call, catalog, new Keys(typed(KEYS), environment.out(), new Size(80, 24)));
    }
    return fine;
  }

  private static boolean call(Path home, String... arguments) {
    return new Program(environment(home)).run(arguments) == Program.FINE;
  }

  private static Environment environment(Path home) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Environment(
        typed(SCRIPT),
        nowhere,
        nowhere,
        "",
        Map.of("HOME", home.toString()),
        "rehearsal",
        Optional.empty(),
        Clock.system(ZoneId.of("Europe/Berlin")));
  }

  private static InputStream typed(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
