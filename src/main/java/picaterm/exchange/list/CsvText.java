package picaterm.exchange.list;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/**
 * CSV as it is written for spreadsheets. An apostrophe stands wherever a formula could begin, and
 * one more before such an apostrophe, so that reading can take exactly one away: {@code =1} is
 * written {@code '=1}, and {@code '=1} is written {@code ''=1}.
 */
public final class CsvText {
  /** Without it Excel takes the file for Windows-1252. */
  public static final String BYTE_ORDER_MARK = "\uFEFF";

  private static final String FORMULA = "(?='*+\\s*+\\h*+[=+\\-@＝＋－＠])";

  /** A German spreadsheet also splits cells at a semicolon, regardless of quotes. */
  private static final Pattern UNGUARDED = Pattern.compile("(^|;)" + FORMULA);

  private static final Pattern GUARDED = Pattern.compile("(^|;)'" + FORMULA);

  private CsvText() {}

  public static String guarded(String cell) {
    return UNGUARDED.matcher(cell).replaceAll("$1'");
  }

  public static String unguarded(String cell) {
    return cell.indexOf('\'') < 0 ? cell : GUARDED.matcher(cell).replaceAll("$1");
  }

  /** These cells, guarded, and a line end. */
  public static String row(Stream<String> cells, char delimiter) {
    return CSVFormat.EXCEL
            .builder()
            .setDelimiter(delimiter)
            .get()
            .format(cells.map(CsvText::guarded).toArray())
        + "\r\n";
  }
}
