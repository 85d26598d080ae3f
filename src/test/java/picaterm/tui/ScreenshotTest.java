package picaterm.tui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.exchange.Sample;
import picaterm.workstation.Desk;

/** With {@code -Dscreenshot=write} it first draws the README's picture anew. */
class ScreenshotTest {
  private static final Path PICTURE = Path.of("docs/editor.svg");
  private static final String COMMAND = "f tit brief und per amsel; s 1; k";

  @Test
  void theReadmeShowsTheRealEditor(@TempDir Path folder) throws IOException {
    String picture;
    try (Desk desk = new Desk(folder.resolve("catalog"))) {
      desk.load(Sample.records());
      try (Seat seat = new Seat(desk.workstation())) {
        seat.command(COMMAND);
        for (int row = 0; row < 20 && !seat.cursor().replace("|", "").startsWith("4000"); row++) {
          seat.press(Keys.DOWN);
        }
        picture = ScreenPicture.of(seat.press(Keys.END, " : mit einer Zeichnung").terminal());
      }
    }
    if ("write".equals(System.getProperty("screenshot"))) {
      Files.writeString(PICTURE, picture);
    }
    assertThat(PICTURE).content(UTF_8).isEqualTo(picture).contains("Zeichnung");
    assertThat(Path.of("README.md"))
        .content(UTF_8)
        .contains("(docs/editor.svg)", "`" + COMMAND + "`");
  }
}
