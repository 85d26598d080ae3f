package picaterm.workstation.command;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picaterm.search.Queries;
import picaterm.workstation.session.CommandWord;

/**
 * Cuts a command line at each {@code ;} that is neither in quotes nor behind a backslash. The texts
 * of {@code ers} are taken as typed: only {@code "} quotes there, and a backslash is text.
 */
public final class CommandChain {
  /** The spellings of {@code ers}. */
  public static final List<String> REPLACE = List.of("ers", "ersetze", "replace");

  /** The spellings of {@code nachricht}, whose text is the rest of the line. */
  public static final List<String> MESSAGE = List.of("nachricht", "mitteilung", "message");

  /** The spellings of {@code passwort}. */
  public static final List<String> PASSWORD = List.of("passwort", "kennwort", "password", "passwd");

  private static final Pattern WORD_AFTER_PASSWORD =
      Pattern.compile(
          "(?i)(^|;)\\s*("
              + String.join("|", PASSWORD)
              + "|(kont|account)\\w*\\s+(passwor[td]\\s+[^\\s;]+|[^;]*\\S\\s+\\S+\\s+passwor[td]))\\s+[^\\s;]");

  private CommandChain() {}

  /** Whether a password seems to have been typed into the line by mistake: {@code passwort abc}. */
  public static boolean holdsPassword(String line) {
    return WORD_AFTER_PASSWORD.matcher(line).find();
  }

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
    boolean verbatim = beginsWith(REPLACE, line);
    boolean message = beginsWith(MESSAGE, line);
    for (int i = 0; i < line.length() && !message; i++) {
      char c = line.charAt(i);
      if (c == '\\' && !verbatim) {
        i++;
      } else if ((verbatim ? "\"" : "\"„“”").indexOf(c) >= 0 && !Queries.isGershayim(line, i)) {
        quoted = !quoted;
      } else if (c == ';' && !quoted) {
        parts.add(line.substring(start, i));
        start = i + 1;
        verbatim = beginsWith(REPLACE, line.substring(start));
        message = beginsWith(MESSAGE, line.substring(start));
      }
    }
    parts.add(line.substring(start));
    return parts;
  }

  private static boolean beginsWith(List<String> names, String rest) {
    return names.contains(CommandWord.fold(rest.stripLeading().split("[\\s\";]", 2)[0]));
  }
}
