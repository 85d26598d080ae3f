package picaterm.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.exchange.Sample;
import picaterm.workstation.Desk;

/** With {@code -Dscreenshot=write} it first puts the present screen into the README. */
class ScreenshotTest {
  private static final Path README = Path.of("README.md");
  private static final String COMMAND = "f tit brief und per amsel; s 1";

  @Test
  void theReadmeShowsTheRealScreen(@TempDir Path folder) throws IOException {
    String block;
    try (Desk desk = new Desk(folder.resolve("catalog"))) {
      desk.load(Sample.records());
      try (Seat seat = new Seat(desk.workstation())) {
        block = "```text\n" + seat.command(COMMAND).screen() + "```";
      }
    }
    if ("write".equals(System.getProperty("screenshot"))) {
      Files.writeString(
          README,
          Files.readString(README)
              .replaceFirst("(?s)```text\n.*?```", Matcher.quoteReplacement(block)));
    }
    assertThat(Files.readString(README)).contains(block, "`" + COMMAND + "`");
  }
}
