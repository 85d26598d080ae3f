package picaterm.workstation.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picaterm.exchange.TextLine;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * A list as rows of cells. A shelfmark may hold commas and a table other columns, so the file alone
 * does not tell where the values are: the separator and the columns are those that find most.
 */
final class ValueTable {
  /** The first wins a tie. A line feed leaves each line whole. */
  private static final String SEPARATORS = "\t;\n,|";

  /** So many rows decide how the file is read. */
  private static final int SAMPLE = 200;

  private final List<List<ListedValue>> rows;
  private final ValueLookup lookup;

  private ValueTable(List<List<ListedValue>> rows, ValueLookup lookup) {
    this.rows = rows;
    this.lookup = lookup;
  }

  /**
   * The values of the list; {@code notices} is told what was left out.
   *
   * @param headings how a heading may name the column of values, in lower case
   */
  static List<ListedValue> values(
      List<TextLine> lines, ValueLookup lookup, Set<String> headings, List<Message> notices) {
    List<TextLine> filled =
        lines.stream()
            .filter(line -> !line.text().isBlank() && !line.text().matches("(?i)\"?sep=.\"?"))
            .toList();
    List<TextLine> sample = filled.subList(0, Math.min(SAMPLE, filled.size()));
    char best = SEPARATORS.charAt(0);
    long most = -1;
    for (char separator : (SEPARATORS + (lookup.takesNumbers() ? " " : "")).toCharArray()) {
      ValueTable table = split(sample, separator, lookup);
      List<ListedValue> cells = table.rows.stream().flatMap(List::stream).toList();
      long score = table.score(cells) + (table.headingRow(headings) >= 0 ? 1 : 0);
      if (score > most) {
        most = score;
        best = separator;
      }
    }
    return split(filled, best, lookup).values(headings, notices);
  }

  private static ValueTable split(List<TextLine> lines, char separator, ValueLookup lookup) {
    List<List<ListedValue>> rows = new ArrayList<>();
    for (TextLine line : lines) {
      List<ListedValue> row =
          cells(line.text(), separator)
              .map(cell -> ListedValue.ofCell(line.number(), cell))
              .toList();
      if (row.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        rows.add(row);
      }
    }
    return new ValueTable(rows, lookup);
  }

  /** Each line is read by itself, so that a stray quote cannot swallow the values after it. */
  private static Stream<String> cells(String line, char separator) {
    if (separator == '\n' || line.indexOf(separator) < 0) {
      return Stream.of(line);
    }
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(!Character.isWhitespace(separator))
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.getRecords().stream().flatMap(CSVRecord::stream);
    } catch (IOException | UncheckedIOException strayQuote) {
      return Stream.of(line.split(Pattern.quote(String.valueOf(separator)), -1));
    }
  }

  /** The first row that names the key and holds no value, or -1. */
  private int headingRow(Set<String> headings) {
    return IntStream.range(0, Math.min(SAMPLE, rows.size()))
        .filter(row -> rows.get(row).stream().anyMatch(isIn(headings)))
        .filter(row -> rows.get(row).stream().noneMatch(this::isLikely))
        .findFirst()
        .orElse(-1);
  }

  private List<ListedValue> values(Set<String> headings, List<Message> notices) {
    int row = headingRow(headings);
    return row < 0 ? withoutNamedHeading(notices) : underHeading(row, headings, notices);
  }

  private List<ListedValue> underHeading(int row, Set<String> headings, List<Message> notices) {
    List<ListedValue> cells = rows.get(row);
    int column = cells.indexOf(cells.stream().filter(isIn(headings)).findFirst().orElseThrow());
    ValueTable above = new ValueTable(rows.subList(0, row), lookup);
    ValueTable below = new ValueTable(rows.subList(row + 1, rows.size()), lookup);
    // Lists get joined, so the heading may come after the first values, or again.
    Stream<ListedValue> early = above.column(column).stream().filter(this::isLikely);
    // Under a heading of one cell, the values may still stand side by side.
    List<ListedValue> later =
        cells.size() == 1 ? below.inLikelyColumns(notices) : below.column(column);
    return Stream.concat(early, later.stream().filter(isIn(headings).negate())).toList();
  }

  private List<ListedValue> withoutNamedHeading(List<Message> notices) {
    List<ListedValue> values = new ArrayList<>(inLikelyColumns(notices));
    if (values.size() > 1
        && values.get(0).line() < values.get(1).line()
        && values.get(0).text().chars().noneMatch(Character::isDigit)
        && !lookup.finds(values.get(0))) {
      ListedValue heading = values.remove(0);
      notices.add(
          Message.of(
              "workstation.batch.heading", heading.line(), Unicode.printable(heading.text())));
    }
    return values;
  }

  /** The column that finds most, and each other in which most cells are values. */
  private List<ListedValue> inLikelyColumns(List<Message> notices) {
    List<List<ListedValue>> columns =
        IntStream.range(0, rows.stream().mapToInt(List::size).max().orElse(0))
            .mapToObj(this::column)
            .toList();
    long most = columns.stream().mapToLong(cells -> score(sample(cells))).max().orElse(0);
    boolean onlyNumbers =
        lookup.takesNumbers()
            && columns.stream()
                .flatMap(cells -> sample(cells).stream().skip(rows.size() > 1 ? 1 : 0))
                .allMatch(ListedValue::looksLikeNumber);
    List<ListedValue> values = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (int column = 0; column < columns.size(); column++) {
      List<ListedValue> cells = columns.get(column);
      List<ListedValue> sample = sample(cells);
      if (rows.size() == 1
          || onlyNumbers
          || (values.isEmpty() && score(sample) == most)
          || 2 * sample.stream().filter(lookup::finds).count() > sample.size()) {
        values.addAll(cells);
      } else if (!cells.isEmpty()) {
        leftOut.add(Integer.toString(column + 1));
      }
    }
    if (!leftOut.isEmpty()) {
      notices.add(Message.of("workstation.batch.other-columns", String.join(", ", leftOut)));
    }
    values.sort(Comparator.comparingInt(ListedValue::line));
    return values;
  }

  private List<ListedValue> column(int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .filter(cell -> !cell.text().isEmpty())
        .toList();
  }

  /** A value that is found counts more than one that only looks right. */
  private long score(List<ListedValue> cells) {
    return cells.stream().mapToLong(cell -> lookup.finds(cell) ? 4 : isLikely(cell) ? 2 : 0).sum();
  }

  private boolean isLikely(ListedValue cell) {
    return lookup.finds(cell) || (lookup.takesNumbers() && cell.looksLikeNumber());
  }

  private static List<ListedValue> sample(List<ListedValue> cells) {
    return cells.subList(0, Math.min(SAMPLE, cells.size()));
  }

  private static Predicate<ListedValue> isIn(Set<String> headings) {
    return cell -> headings.contains(cell.text().toLowerCase(Locale.ROOT).replaceFirst(":$", ""));
  }
}
