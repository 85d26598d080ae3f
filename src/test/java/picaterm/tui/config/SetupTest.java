package picaterm.tui.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.tui.ScreenSettings;
import picaterm.tui.Seat;
import picaterm.tui.config.Layouts.Column;
import picaterm.workstation.view.Listing;

class SetupTest {
  private static final ScreenSetup PACKED = ScreenSetup.load(Seat.DEFAULTS, fault -> {});

  @TempDir Path folder;

  static ScreenSettings siteWith(Path folder, String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
    return new ScreenSettings(
        new SiteFiles(List.of(folder)), "winibw", "classic", Optional.empty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      keymaps/winibw.keys; f1 = help¶f2 = fly; line 2: There is no action "fly"
      keymaps/winibw.keys; [lisst]¶f2 = next; There is no section "lisst"
      keymaps/winibw.keys; f2 = "s p; line 1: The closing quote is missing
      keymaps/winibw.keys; x = help; line 1: "x" is no key
      keymaps/winibw.keys; ctrl+m = help; line 1: "ctrl+m" is no key
      keymaps/winibw.keys; f1 = help¶F1 = back; line 2: The key "F1" is already bound
      screens/themes/classic.theme; link = blau; line 1: "blau" is no colour
      screens/themes/classic.theme; lnk = blue; line 1: There is no element "lnk"
      screens/lists.layout; nr = 3; line 1: The name of a list
      screens/lists.layout; [titles]¶nr = wide; line 2: "wide" does not begin with a width
      screens/lists.layout; [titles]¶titel = 9; line 2: There is no column "titel"
      """)
  void aFaultyFileIsReportedWithLineAndCause(String name, String text, String cause)
      throws IOException {
    List<Message> faults = new ArrayList<>();
    ScreenSetup setup =
        ScreenSetup.load(siteWith(folder, name, text.replace('¶', '\n')), faults::add);
    assertThat(faults)
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .startsWith(folder.resolve(name).toString())
        .contains(cause)
        .endsWith("Using the packed " + name + ".");
    assertThat(setup.keymap()).isEqualTo(PACKED.keymap());
    assertThat(setup.layouts()).isEqualTo(PACKED.layouts());
  }

  @Test
  void anUnknownLayoutFallsBackOnTheListingsColumns() {
    Listing listing = new Listing("other", "", List.of("term", "hits"), 0, 0, row -> Map.of());
    assertThat(PACKED.layouts().columns(listing))
        .extracting(Column::cell)
        .containsExactly("term", "hits");
  }

  @Test
  void everyActionHasHelpAManualEntryAndAKeyThatAnyTerminalSends() throws IOException {
    String manual =
        Files.readString(Path.of("docs/screen.md")) + Files.readString(Path.of("docs/editor.md"));
    for (Action action : Action.values()) {
      assertThat(action.help(Language.GERMAN)).isNotEqualTo(action.help(Language.ENGLISH));
      assertThat(manual).contains("`" + ConstantNames.of(action) + "`");
    }
    for (KeyScope scope : KeyScope.values()) {
      assertThat(PACKED.keymap().keys(List.of(scope)).values())
          .allMatch(
              keys -> keys.stream().anyMatch(key -> !key.name().matches("f[0-9]+|ctrl\\+..+")));
    }
    assertThat(PACKED.theme().looks()).containsOnlyKeys(ThemeRole.values());
  }
}
