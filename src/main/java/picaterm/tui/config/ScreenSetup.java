package picaterm.tui.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import picaterm.settings.SettingLines;
import picaterm.settings.SettingLines.Entry;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.tui.ScreenSettings;

/**
 * Keys, colours and columns as read from their files. The chosen file lies over the bundled
 * default, so it needs only what differs. A faulty one is reported and left out as a whole.
 */
public record ScreenSetup(
    Keymap keymap, Theme theme, Layouts layouts, SpecialCharacters characters) {
  public static final String KEYMAP = "winibw";
  public static final String THEME = "classic";

  public static ScreenSetup load(ScreenSettings settings, Consumer<Message> faults) {
    SiteFiles files = settings.files();
    return new ScreenSetup(
        new Kind<>("keymaps/%s.keys", KEYMAP, Keymap.EMPTY, Keymap::with)
            .load(files, settings.keymap(), faults),
        new Kind<>("screens/themes/%s.theme", THEME, Theme.EMPTY, Theme::with)
            .load(files, settings.theme(), faults),
        new Kind<>("screens/%s.layout", "lists", Layouts.EMPTY, Layouts::with)
            .load(files, "lists", faults),
        new Kind<>(
                "screens/%s.characters",
                "special", SpecialCharacters.EMPTY, SpecialCharacters::with)
            .load(files, "special", faults));
  }

  private record Kind<T>(
      String place, String standard, T empty, BiFunction<T, List<Entry>, T> overlay) {
    T load(SiteFiles files, String choice, Consumer<Message> faults) {
      T packed = overlay.apply(empty, SettingLines.read(find(SiteFiles.PACKED, standard)));
      try {
        return overlay.apply(packed, SettingLines.read(find(files, choice)));
      } catch (Refusal fault) {
        faults.accept(Message.of("tui.fallback", fault.reason(), place.formatted(standard)));
        return packed;
      }
    }

    private TextFile find(SiteFiles files, String choice) {
      boolean isName = ScreenSettings.isName(choice);
      String name = isName ? place.formatted(choice) : choice;
      Refusal missing = new Refusal("text.file-fault", name, Message.of("text.no-such-file"));
      try {
        return isName ? files.find(name).orElseThrow(() -> missing) : TextFile.read(Path.of(name));
      } catch (InvalidPathException e) {
        throw missing;
      }
    }
  }
}
