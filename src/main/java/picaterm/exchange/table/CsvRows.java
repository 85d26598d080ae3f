package picaterm.exchange.table;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.exchange.list.CsvText;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;

/** The rows of a CSV file, whose delimiter is told from its first lines. */
final class CsvRows implements SheetRow.Rows {
  private static final List<Character> DELIMITERS = List.of(';', '\t', ',', '|');

  /** For a table of one column, whose commas are text. */
  private static final char NO_DELIMITER = '\uFFFF';

  /** Excel takes such a first line for the delimiter. */
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([;,|\t])\"?[;,\t]*\r?\n");

  private static final int HEAD_LINES = 100;

  private final TextInput input;
  private final char delimiter;
  private final Iterator<CSVRecord> records;
  private StringReader pending;
  private long rowLength;
  private int number;

  CsvRows(TextInput input, HeaderNames names) {
    this.input = input;
    StringBuilder head = new StringBuilder();
    for (int i = 0; i < HEAD_LINES && head.length() < TextInput.HEAD * 4; i++) {
      head.append(nextLine());
    }
    delimiter = delimiterOf(head.toString(), names);
    pending = new StringReader(withoutDeclaration(head.toString()));
    records = parse(new Lines(), delimiter, false);
  }

  /** The delimiter that gives the best header, and then the most rows that fit the header. */
  static char delimiterOf(String head, HeaderNames names) {
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    char best = NO_DELIMITER;
    long bestScore = -1;
    for (char each : DELIMITERS) {
      List<SheetRow> rows = top(head, each);
      SheetRow header = rows.isEmpty() ? null : names.headerAmong(rows);
      if (header != null) {
        int width = header.cells().size();
        long fitting =
            rows.stream()
                .filter(row -> row.cells().size() > 1 && row.cells().size() <= width)
                .count();
        boolean split =
            width > 1 || head.lines().anyMatch(line -> line.strip().equals(header.cell(0) + each));
        long score = 1000L * names.score(header.cells()) + fitting;
        if (score > bestScore || (score == bestScore && split && best == NO_DELIMITER)) {
          best = split ? each : NO_DELIMITER;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** The first rows of a file's beginning, which may end anywhere. */
  static List<SheetRow> top(String head, char delimiter) {
    List<SheetRow> rows = new ArrayList<>();
    Iterator<CSVRecord> records =
        parse(new StringReader(withoutDeclaration(head)), delimiter, true);
    while (rows.size() < HeaderNames.TOP_ROWS && records.hasNext()) {
      SheetRow row = new SheetRow("", rows.size() + 1, records.next().toList(), List.of());
      if (row.filled() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static String withoutDeclaration(String head) {
    Matcher declared = DECLARED.matcher(head);
    return declared.lookingAt() ? head.substring(declared.end()) : head;
  }

  private static Iterator<CSVRecord> parse(Reader text, char delimiter, boolean mayBeCut) {
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(mayBeCut)
            .get();
    try {
      return CSVParser.parse(text, format).iterator();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public Optional<SheetRow> next() {
    try {
      while (records.hasNext()) {
        rowLength = 0;
        number++;
        List<String> cells = records.next().stream().map(CsvText::unguarded).toList();
        SheetRow row = new SheetRow("", number, cells, faults(cells));
        if (row.filled() > 0) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw new Refusal(Message.of("exchange.table.open-quote", input.name(), number + 1), e);
    }
  }

  /** A stray quote takes the rows up to the next quote into its cell. */
  private List<Diagnostic> faults(List<String> cells) {
    List<Diagnostic> faults = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      int column = i + 1;
      String cell = cells.get(i);
      input
          .decodingFault(cell)
          .ifPresent(fault -> faults.add(Diagnostic.error(number, column, fault)));
      if (cell.indexOf('\n') >= 0
          && cell.chars().filter(c -> c == delimiter).count() >= Math.max(1, cells.size() - 1)) {
        faults.add(Diagnostic.warning(number, column, Message.of("exchange.table.rows-in-cell")));
      }
    }
    return faults;
  }

  /** With its end; "" at the end of the file. */
  private String nextLine() {
    TextLine line =
        input.nextLine(
            overlong -> {
              throw tooLong();
            });
    return line == null ? "" : line.text() + "\n";
  }

  private Refusal tooLong() {
    return new Refusal(
        "exchange.table.endless-row", input.name(), number + 1, SizeLimits.CHARACTERS);
  }

  private final class Lines extends Reader {
    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = pending.read(buffer, offset, length);
      if (count < 0) {
        pending = new StringReader(nextLine());
        count = pending.read(buffer, offset, length);
      }
      rowLength += count;
      if (rowLength > SizeLimits.CHARACTERS) {
        throw tooLong();
      }
      return count;
    }

    @Override
    public void close() {}
  }
}
