package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.cli.call.Console;
import picaterm.cli.line.LineMode;
import picaterm.cli.line.Script;
import picaterm.workstation.Desk;

class CrashTest {
  @TempDir Path home;

  @Test
  void aCallNamesTheFileThatHoldsTheStack() {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int b) {
            throw new IllegalStateException("Moos");
          }
        };
    Shell.Result result = new Shell(home).call(new byte[0], broken, "--version");
    Path log = home.resolve(".local/state/picaterm/crash.log");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).endsWith(log + "\n").doesNotContain("Exception", "Moos");
    assertThat(log)
        .content()
        .contains("IllegalStateException: Moos", "at picaterm.cli.call.Console");
  }

  @Test
  void aScriptGetsBackTheTextWhoseSavingCrashed() {
    try (Desk desk = new Desk(home.resolve("catalog"))) {
      desk.at(Instant.MAX.toString());
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      Console console = new Console(OutputStream.nullOutputStream(), err, false, Clock.systemUTC());
      String text = "0500 Aa\n# Notiz\n4000 Moos\n.\n";
      assertThat(new LineMode(desk.workstation(), Script.of("e\n" + text, console), console).run())
          .isFalse();
      assertThat(err.toString(UTF_8))
          .contains("Unerwarteter Programmfehler", text)
          .doesNotContain("Exception");
    }
  }
}
