package picaterm.search.key;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picaterm.record.Level;
import picaterm.record.Tag;
import picaterm.search.QueryFault;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/** Which fields a record has. One term, {@code 3001=028b/01}, serves both ways to name a field. */
public final class FieldRoutine implements Routine {
  private static final Pattern NUMBER = Pattern.compile("\\d{3,4}|e\\d{3}|\\d\\d[a-z]");
  private static final Pattern TAG = Pattern.compile("[012]\\d\\d[a-z@](/\\d{2,3})?");
  private static final Pattern MASKED = Pattern.compile("[\\d\\x{FDD0}-\\x{FDEF}]+");

  /** The value to index for a field; the number is empty if it has none. */
  public static String value(String number, Tag tag) {
    int occurrence = tag.level() == Level.COPY ? 0 : tag.number();
    return (number + "=" + tag.name() + "/" + occurrence).toLowerCase(Locale.ROOT);
  }

  @Override
  public void index(List<String> values, IndexField indexField, IndexEntries entries) {
    values.forEach(value -> entries.term(indexField, value));
  }

  @Override
  public Match match(TermPattern term, boolean quoted, IndexField indexField) {
    return Match.all(
        term.splitAtBlanks().stream()
            .map(word -> indexField.term(word.with(pattern(word))))
            .toList());
  }

  private static String pattern(TermPattern word) {
    String text = word.text();
    if (TAG.matcher(text).matches()) {
      String occurrence =
          text.length() == 4 ? "" + TermPattern.RUN : "" + Integer.parseInt(text.substring(5));
      return TermPattern.RUN + "=" + text.substring(0, 4) + "/" + occurrence;
    }
    if (!recognised(text)) {
      throw new QueryFault(word.position(), Message.of("search.field-expected"));
    }
    return text + "=" + TermPattern.RUN;
  }

  @Override
  public boolean recognises(String word) {
    return recognised(word) || TAG.matcher(word).matches();
  }

  private static boolean recognised(String number) {
    return NUMBER.matcher(number).matches()
        || (!TermPattern.literal(number).isLiteral() && MASKED.matcher(number).matches());
  }

  @Override
  public boolean canBeBrowsed() {
    return false;
  }
}
