package picaterm.tui.config;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.settings.SiteFiles;
import picaterm.text.Message;
import picaterm.tui.AtScreen;
import picaterm.tui.ScreenSettings;
import picaterm.tui.Seat;

class KeymapsTest extends AtScreen {
  @ParameterizedTest
  @CsvSource({"winibw,classic", "emacs,light", "vt,amber", "winibw,monochrome"})
  void thePackedFilesAreSound(String keymap, String theme) {
    List<Message> faults = new ArrayList<>();
    ScreenSetup.load(settings(keymap, theme), faults::add);
    assertThat(faults).isEmpty();
  }

  @Test
  void emacsKillsYanksAndSavesWithTwoKeys() {
    restart(settings("emacs", "classic"));
    seat.command("e").press("Aa\r4000 Moos", ctrl('a'), ctrl('k'), ctrl('y'), ctrl('b'), "x");
    assertThat(seat.row(-1)).contains("Strg+X Strg+S Speichern");
    assertThat(seat.press(ctrl('x'), ctrl('s')).body()).contains("4000 Mooxs");
  }

  @Test
  void vtNeedsNoFunctionKeyAltOrModifiedArrow() {
    Keymap usual = ScreenSetup.load(Seat.DEFAULTS, fault -> {}).keymap();
    Keymap vt = ScreenSetup.load(settings("vt", "classic"), fault -> {}).keymap();
    for (KeyScope scope : KeyScope.values()) {
      List<KeyScope> scopes =
          List.of(
              scope,
              scope == KeyScope.EDITOR || scope == KeyScope.PICK ? KeyScope.ALL : KeyScope.BROWSE,
              KeyScope.ALL);
      usual.keys(scopes).keySet().stream()
          // The mark selects with any movement, and Tab goes to the next field.
          .filter(
              binding ->
                  !(binding instanceof Action action
                      && (action.selects().isPresent() || action == Action.NEXT_FIELD)))
          .forEach(
              binding ->
                  assertThat(vt.keys(scopes).get(binding))
                      .as(scope + " " + binding)
                      .anyMatch(
                          key ->
                              !key.name()
                                  .matches(
                                      "f\\d+|.*(alt|shift).*|ctrl\\+(up|down|left|right|home|end)")));
    }
    restart(settings("vt", "classic"));
    assertThat(seat.command("f idn " + LETTER).row(-1))
        .startsWith("Strg+G Hilfe")
        .doesNotContainPattern("F\\d");
  }

  @Test
  void aKeyIsBoundToText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("own.keys"),
            "[all]\nf4 = 'f per '\n[editor]\nf4 = '\\n4201 Geschenk'\n");
    restart(settings(file.toString(), "classic"));
    assertThat(seat.press(f(4)).cursor()).isEqualTo("> f per |");
    assertThat(seat.press(ctrl('u')).command("e").press("Aa", f(4)).draft())
        .isEqualTo("0500 Aa\n4201 Geschenk\n");
  }

  private static ScreenSettings settings(String keymap, String theme) {
    return new ScreenSettings(SiteFiles.PACKED, keymap, theme, Optional.empty());
  }

  @Test
  void emacsYanksKillsInARowAsOne() {
    restart(settings("emacs", "classic"));
    seat.command("e").press("Aa\r4201 Moos\r4030 Bonn", ctrl('p'), ctrl('a'));
    seat.press(ctrl('k'), ctrl('k'), ctrl('y'), ctrl('y'));
    assertThat(seat.draft()).startsWith("0500 Aa\n4201 Moos\n4201 Moos\n4030 Bonn\n");
    assertThat(seat.press(ctrl('k'), ctrl('y')).cursor()).isEqualTo("4030 Bonn|");
  }
}
