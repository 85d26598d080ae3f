package picaterm.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * The one syntax of keymaps, themes, layouts and settings: lines {@code name = value}, grouped by
 * lines {@code [section]}. Blank lines and lines that begin with {@code #} are skipped.
 */
public final class SettingLines {
  /** One setting. The section is in lower case, and empty before the file's first. */
  public record Entry(String file, int line, String section, String name, String value) {
    /** A refusal that names this entry's file and line. */
    public Refusal fault(Message cause) {
      return SettingLines.fault(file, line, cause);
    }
  }

  private SettingLines() {}

  /** The entries in the order of the file. Refuses the first line that is of no known form. */
  public static List<Entry> read(TextFile file) {
    List<Entry> entries = new ArrayList<>();
    String section = "";
    int number = 0;
    for (String line : file.text().lines().map(String::strip).toList()) {
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      int equals = line.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section = line.substring(1, line.length() - 1).strip().toLowerCase(Locale.ROOT);
      } else if (equals > 0) {
        String name = line.substring(0, equals).strip();
        entries.add(
            new Entry(file.name(), number, section, name, line.substring(equals + 1).strip()));
      } else {
        throw fault(file.name(), number, Message.of("settings.not-a-setting", line));
      }
    }
    return List.copyOf(entries);
  }

  private static Refusal fault(String file, int line, Message cause) {
    return new Refusal("settings.at-line", file, line, cause);
  }
}
