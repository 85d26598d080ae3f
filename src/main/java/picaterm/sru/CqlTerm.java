package picaterm.sru;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.text.Refusal;

/**
 * One term of a query as a CQL clause: {@code tit ma!er?} gives {@code tit="ma?er*"}, and {@code
 * jah 1990-} gives {@code jah>="1990"}. The masks that CQL lacks are refused.
 */
final class CqlTerm {
  private static final Set<String> DATE_KEYS = Set.of("jah", "jhr", "dat");
  private static final Pattern RANGE = Pattern.compile("(\\d[\\d.]*)?[-–](\\d[\\d.]*)?");

  private CqlTerm() {}

  static String of(Target target, String key, String term) {
    String index = target.index(key);
    Matcher range = RANGE.matcher(term);
    if (!DATE_KEYS.contains(key) || !range.matches() || term.length() == 1) {
      return index + "=\"" + masked(term) + "\"";
    }
    String from = index + ">=\"" + range.group(1) + "\"";
    String to = index + "<=\"" + range.group(2) + "\"";
    if (range.group(1) == null) {
      return to;
    }
    return range.group(2) == null ? from : "(" + from + " and " + to + ")";
  }

  private static String masked(String term) {
    StringBuilder cql = new StringBuilder();
    for (int i = 0; i < term.length(); i++) {
      char character = term.charAt(i);
      if (character == '\\' && i + 1 < term.length()) {
        cql.append(asText(term.charAt(++i)));
      } else if (character == '#' || character == '[') {
        throw new Refusal("sru.no-such-mask", String.valueOf(character), term);
      } else if (character == '?' || character == '*') {
        cql.append('*');
      } else {
        cql.append(character == '!' ? "?" : asText(character));
      }
    }
    return cql.toString();
  }

  private static String asText(char character) {
    return ("\\\"^*?".indexOf(character) >= 0 ? "\\" : "") + character;
  }
}
