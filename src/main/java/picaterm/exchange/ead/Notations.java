package picaterm.exchange.ead;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.Shelfmark;

/**
 * Gives the parts of one Nachlass the notations for 4180 that keep the file's order and nesting.
 * Wherever the shelfmark does that, the notation is made from it, as 0701 would make it, so that
 * later additions find their place. Otherwise it counts on: {@code 0002}, {@code 0002.0001}.
 */
final class Notations {
  private static final Pattern USABLE = Pattern.compile("(?!.*\\d{15})[^#!{|}~]{0,200}[A-Za-y0-9]");
  private static final Pattern LAST_NUMBER = Pattern.compile("\\d+$");
  private static final String FIRST = "0001";

  private record Given(String notation, boolean isHeading, boolean isCounted) {}

  /** The last unit of each depth, from 1 down to the last unit of all. */
  private final List<Given> path = new ArrayList<>();

  String next(int depth, String shelfmark, boolean isHeading) {
    String above = depth == 1 ? "" : path.get(depth - 2).notation();
    Optional<Given> before =
        path.size() < depth ? Optional.empty() : Optional.of(path.get(depth - 1));
    String own = Shelfmark.notation(shelfmark);
    boolean fits =
        USABLE.matcher(shelfmark).matches() && fits(Shelfmark.sortKey(own), above, before);
    String notation =
        fits
            ? own
            : before.map(Notations::after).orElse(above.isEmpty() ? FIRST : above + "." + FIRST);
    path.subList(depth - 1, path.size()).clear();
    path.add(new Given(notation, isHeading, !fits));
    return notation;
  }

  private boolean fits(String key, String above, Optional<Given> before) {
    String parent = Shelfmark.sortKey(above);
    return (above.isEmpty() || (Shelfmark.begins(parent, key) && key.charAt(parent.length()) < 'z'))
        && (path.isEmpty()
            || key.compareTo(Shelfmark.sortKey(path.get(path.size() - 1).notation())) > 0)
        && before
            .filter(
                each ->
                    each.isHeading() && Shelfmark.begins(Shelfmark.sortKey(each.notation()), key))
            .isEmpty();
  }

  /** What sorts after this unit and all below it, without going on from a heading. */
  private static String after(Given before) {
    String notation = before.notation();
    if (!before.isHeading() && !before.isCounted()) {
      return notation + "." + FIRST;
    }
    Matcher number = LAST_NUMBER.matcher(notation);
    return number.find()
        ? Shelfmark.notation(
            notation.substring(0, number.start()) + (Long.parseLong(number.group()) + 1))
        : notation + "z." + FIRST;
  }
}
