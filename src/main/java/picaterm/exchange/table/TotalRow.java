package picaterm.exchange.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Recognises the row that sums a list up: a word for a total, and beside it only amounts, as in
 * {@code Summe:;;312 Blatt}. A row with any other text, such as an author, is none.
 */
final class TotalRow {
  private static final Pattern LABEL =
      Pattern.compile(
          "(?iu)((gesamt|zwischen|end)?summen?|gesamt(zahl|anzahl|ergebnis|umfang)?|insgesamt"
              + "|zusammen|anzahl|übertrag|(grand |sub)?totals?|sum)( gesamt)?\\h*([:=]\\h*(\\d.*)?)?");
  private static final Pattern AMOUNT =
      Pattern.compile("(ca\\.|EUR|\\p{Sc})?\\h*(-?\\d[\\d.,'\\h]*+(\\p{L}+\\.?|\\p{Sc})?|[-–])");

  private TotalRow() {}

  /** The cell that calls the row a total, if it looks like one. */
  static Optional<String> label(SheetRow row) {
    List<String> words =
        row.cells().stream()
            .filter(cell -> !cell.isEmpty() && !AMOUNT.matcher(cell).matches())
            .limit(2)
            .toList();
    return words.size() == 1
        ? Optional.of(words.get(0)).filter(LABEL.asMatchPredicate())
        : Optional.empty();
  }
}
