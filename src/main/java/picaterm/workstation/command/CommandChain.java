package picaterm.workstation.command;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.Queries;

/** Cuts a command line at each {@code ;} that is neither in quotes nor behind a backslash. */
public final class CommandChain {
  private CommandChain() {}

  public static List<String> split(String line) {
    return parts(line).stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
  }

  /** The command that is still being typed, with its trailing blanks. */
  public static String last(String line) {
    List<String> parts = parts(line);
    return parts.get(parts.size() - 1).stripLeading();
  }

  private static List<String> parts(String typed) {
    String line = typed.replace('\u00A0', ' ');
    List<String> parts = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '"' && !Queries.isGershayim(line, i)) {
        quoted = !quoted;
      } else if (c == ';' && !quoted) {
        parts.add(line.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(line.substring(start));
    return parts;
  }
}
