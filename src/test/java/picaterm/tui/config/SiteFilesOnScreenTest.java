package picaterm.tui.config;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.settings.SiteFiles;
import picaterm.tui.AtScreen;
import picaterm.tui.ScreenSettings;

class SiteFilesOnScreenTest extends AtScreen {
  @Test
  void keysKeyBarAndHelpFollowTheKeymap() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.keys"),
            """
        [record]
        f4 = "s p" PICA+
        f7 = none
        [editor]
        ctrl+x = save
        """);
    restart(new ScreenSettings(SiteFiles.PACKED, file.toString(), "classic", Optional.empty()));
    assertThat(seat.command("f idn " + BOOK).press(f(7)).row(-1))
        .contains("F4 PICA+", "Strg+O Korrigieren");
    assertThat(seat.press(f(4)).body()).contains("021A $a");
    assertThat(seat.press(ctrl('o')).row(-1)).contains("Strg+X Speichern");
    assertThat(seat.press(f(1), END).resize(80, 60).body()).contains("Strg+X, F10, Strg+S");
  }

  @Test
  void aSitesLayoutAndThemeAreUsed() throws IOException {
    SetupTest.siteWith(folder, "screens/themes/classic.theme", "selected = black on yellow");
    restart(
        SetupTest.siteWith(
            folder, "screens/lists.layout", "[titles]\nyear = 6 right Wann | When\ntitle = 12\n"));
    assertThat(seat.command("f tit brief").body())
        .isEqualTo(
            """
          Wann title
          1950 東京の手紙 …
          1933 Brief aus d…
        """);
    assertThat(seat.terminal().lookOf("1950")).isEqualTo("black on-yellow");
  }

  @Test
  void aMissingKeymapIsReportedOnTheFirstScreen() {
    restart(new ScreenSettings(SiteFiles.PACKED, "dvorak", "classic", Optional.empty()));
    assertThat(seat.screen())
        .contains("Warnung: keymaps/dvorak.keys: Datei oder Ordner nicht gefunden", "F1 Hilfe");
  }
}
