package picaterm.workstation.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A value of a list, with its line in the file. */
public record ListedValue(int line, String text) {
  /** Excel's {@code ="0123"} and {@code '0123}, quotes, and the marks of a link, {@code !0123!}. */
  private static final Pattern WRAPPING = Pattern.compile("^=?[\"„“”'!]+|[\"„“”'!]+$");

  /** What a spreadsheet makes of a long number, losing its last digits: {@code 9,78316E+12}. */
  private static final Pattern ROUNDED = Pattern.compile("(?i)\\d[.,]\\d+E\\+?\\d+");

  private static final Pattern LABEL = Pattern.compile("(?i)^(?:idn|ppn|epn|is[bs]n):? *(?=\\d)");
  private static final Pattern DECIMALS = Pattern.compile("[.,]0{1,2}$");
  private static final Pattern NUMBER = Pattern.compile("\\d{5,12}[\\dXx]");

  /** Of an IDN, and of an ISBN that can begin with a zero. */
  private static final int LONGEST_WITH_ZEROS = 10;

  /** The cell without what programs and people put around a value. */
  static ListedValue ofCell(int line, String cell) {
    String text = cell.replaceAll("[\\p{Cf}\\x00]", "").replaceAll("[\\h\\v]+", " ").strip();
    return new ListedValue(line, WRAPPING.matcher(text).replaceAll("").strip());
  }

  public boolean isRounded() {
    return ROUNDED.matcher(text).matches();
  }

  boolean looksLikeNumber() {
    return isRounded() || NUMBER.matcher(number().replaceAll("[ -]", "")).matches();
  }

  /** The number as listed, then with each count of the leading zeros that a spreadsheet drops. */
  List<String> asNumber() {
    String number = number();
    List<String> forms = new ArrayList<>(List.of(number));
    if (NUMBER.matcher(number).matches()) {
      for (int zeros = 1; number.length() + zeros <= LONGEST_WITH_ZEROS; zeros++) {
        forms.add("0".repeat(zeros) + number);
      }
    }
    return forms;
  }

  private String number() {
    return DECIMALS.matcher(LABEL.matcher(text).replaceFirst("")).replaceFirst("");
  }
}
