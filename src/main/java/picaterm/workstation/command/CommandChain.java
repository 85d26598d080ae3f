package picaterm.workstation.command;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.Queries;
import picaterm.workstation.session.CommandWord;

/**
 * Cuts a command line at each {@code ;} that is neither in quotes nor behind a backslash. The texts
 * of {@code ers} are taken as typed: only {@code "} quotes there, and a backslash is text.
 */
public final class CommandChain {
  /** The spellings of {@code ers}. */
  public static final List<String> REPLACE = List.of("ers", "ersetze", "replace");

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
    boolean verbatim = isReplace(line);
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\\' && !verbatim) {
        i++;
      } else if ((verbatim ? "\"" : "\"„“”").indexOf(c) >= 0 && !Queries.isGershayim(line, i)) {
        quoted = !quoted;
      } else if (c == ';' && !quoted) {
        parts.add(line.substring(start, i));
        start = i + 1;
        verbatim = isReplace(line.substring(start));
      }
    }
    parts.add(line.substring(start));
    return parts;
  }

  private static boolean isReplace(String rest) {
    return REPLACE.contains(CommandWord.fold(rest.stripLeading().split("[\\s\";]", 2)[0]));
  }
}
