package picaterm.tui;

import java.nio.file.Path;
import java.util.Optional;
import picaterm.settings.SiteFiles;

/**
 * How one user wants the screen.
 *
 * @param keymap a name in {@code keymaps/}, or a file
 * @param theme a name in {@code screens/themes/}, or a file
 * @param historyFile where command lines are kept between starts
 */
public record ScreenSettings(
    SiteFiles files, String keymap, String theme, Optional<Path> historyFile) {

  /** Whether a keymap or theme is chosen by its name, not as a file. */
  public static boolean isName(String choice) {
    return choice.matches("[\\p{L}\\p{N}_-]+");
  }
}
