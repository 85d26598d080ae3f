package picaterm.tui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.BACKSPACE;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.HOME;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.paste;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.settings.SiteFiles;
import picaterm.tui.AtScreen;
import picaterm.tui.ScreenSettings;

class CommandLineTest extends AtScreen {
  private void restartWithHistory(Path file) {
    restart(new ScreenSettings(SiteFiles.PACKED, "winibw", "classic", Optional.of(file)));
  }

  @Test
  void theLineIsEditedByWholeCharacters() {
    assertThat(seat.press("tit 東𠮷ü", LEFT, BACKSPACE).cursor()).isEqualTo("> tit 東|ü");
    assertThat(seat.press(HOME, "f ").cursor()).isEqualTo("> f |tit 東ü");
    assertThat(seat.press(ctrl('c')).cursor()).isEqualTo("> |");
  }

  @Test
  void aLongLineScrollsWithTheCursor() {
    assertThat(seat.press("f " + "wort ".repeat(40) + "letztes").cursor())
        .endsWith("wort letztes|");
    assertThat(seat.press(HOME).cursor()).startsWith("> |f wort");
  }

  @Test
  void historyOutlivesTheSessionWithItsPicaSyntax() {
    Path file = folder.resolve("state/history");
    restartWithHistory(file);
    seat.command("\\zoe tit m!hle  \"ü").command("h");
    restartWithHistory(file);
    assertThat(seat.press(ctrl('p'), UP).cursor()).isEqualTo("> \\zoe tit m!hle  \"ü|");
    assertThat(seat.press(DOWN).cursor()).isEqualTo("> h|");
  }

  @Test
  void aHistoryFileThatCannotBeUsedIsReportedOnce() throws IOException {
    restartWithHistory(Files.writeString(folder.resolve("file"), "").resolve("history"));
    assertThat(seat.command("h").screen())
        .contains("Warnung: Die Kommandos werden nur für diese Sitzung gemerkt");
    assertThat(seat.command("h s").screen()).doesNotContain("Warnung");
    assertThat(seat.press(ctrl('p'), ctrl('p')).cursor()).isEqualTo("> h|");
  }

  @Test
  void ctrlRSearchesTheHistory() {
    seat.command("f tit brief").command("h").press(ctrl('r'), "BRI");
    assertThat(seat.row(-2)).isEqualTo("Verlauf „BRI“: f tit brief");
    assertThat(seat.press("x").row(-2)).startsWith("Nicht im Verlauf „BRIx“");
    assertThat(seat.press(BACKSPACE, ENTER).row(-3)).isEqualTo("S2: 2 Treffer");
    assertThat(seat.press(ctrl('r'), "h", ESC).cursor()).isEqualTo("> |");
  }

  @Test
  void tabCompletesAndShowsTheCandidates() {
    assertThat(seat.press("h;korrig", TAB).cursor()).startsWith("> h;korrigiere");
    assertThat(seat.press(ESC, "en", TAB).row(-4)).contains("ende", "eng");
    assertThat(seat.press(ESC, "f t", TAB).row(-3)).contains("tit", "tst");
    assertThat(seat.press(TAB).cursor()).startsWith("> f tit");
    assertThat(seat.press(ESC).row(-3)).isEmpty();
  }

  @Test
  void upBringsBackAFailedCommandEvenInAList() {
    seat.command("f tit brief").command("s 77");
    assertThat(seat.row(-3)).startsWith("Fehler:");
    assertThat(seat.row(-2)).isEqualTo(">  ↑ s 77");
    assertThat(seat.press(UP).cursor()).isEqualTo("> s 77|");
  }

  @Test
  void aPasteWaitsForEnter() {
    assertThat(seat.press(paste("f tit\tbrief\nmühle\n")).cursor())
        .isEqualTo("> f tit brief mühle|");
    assertThat(seat.press(ENTER).row(-3)).isEqualTo("S1: 1 Treffer");
    assertThat(seat.press(paste("x".repeat(10_001))).row(-3))
        .startsWith("Fehler: Ein Kommando hat höchstens");
  }

  @Test
  void theMessageLineGrowsAndThenBecomesAPage() {
    assertThat(seat.command("x".repeat(200)).screen().replace("\n", "")).contains("x".repeat(200));
    assertThat(seat.command("x".repeat(2000)).row(1)).isEqualTo("Meldungen");
    assertThat(seat.press(ESC).row(1)).startsWith("Willkommen");
  }
}
