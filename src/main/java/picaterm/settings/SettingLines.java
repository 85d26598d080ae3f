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
    for (String written : file.text().lines().toList()) {
      number++;
      String line = bare(written);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      int equals = written.indexOf('=');
      if (line.startsWith("[") && line.endsWith("]")) {
        section =
            bare(line.substring(1, line.length() - 1))
                .replace('\u00A0', ' ')
                .toLowerCase(Locale.ROOT);
      } else if (equals > 0 && !written.substring(0, equals).isBlank()) {
        String name = part(written.substring(0, equals));
        entries.add(
            new Entry(file.name(), number, section, name, part(written.substring(equals + 1))));
      } else {
        throw fault(file.name(), number, Message.of("settings.not-a-setting", line));
      }
    }
    return List.copyOf(entries);
  }

  /** A name or value may be a no-break space, as in a list of special characters. */
  private static String part(String text) {
    return bare(text).isEmpty() ? text.strip() : bare(text);
  }

  /** Without blanks at its ends, no-break spaces among them. */
  private static String bare(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private static Refusal fault(String file, int line, Message cause) {
    return new Refusal("settings.at-line", file, line, cause);
  }
}
