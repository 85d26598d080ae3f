package picaterm.validation;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.ValueRules;
import picaterm.record.Idn;
import picaterm.record.Period;
import picaterm.text.Message;

/** The fixed forms that {@code values.tsv} can ask of a subfield. */
enum ValueForm {
  SHORT_CODE("[\\p{Ll}\\d]{2,3}"),
  COUNTRY,
  FOUR_DIGITS("\\d{4}"),
  YEAR("[\\dX]{4}"),
  SORT_DATE,
  ISO_DATE("\\d{4}-\\d\\d-\\d\\d"),
  SHORT_DATE("\\d\\d-\\d\\d-\\d\\d"),
  GND_DATE("((0[1-9]|1[0-2]|XX)\\.)?v?[\\dX]{1,10}"),
  URI("(https?|ftp)://.+"),
  ISBN("\\d{9}[\\dXx]|97[89]\\d{10}"),
  ISSN("\\d{4}-?\\d{3}[\\dXx]"),
  ISMN("(M|9790)\\d{9}"),
  DEWEY(ValueForm.DEWEY_NUMBER),
  DEWEY_OR_TABLE("(?:" + ValueForm.DEWEY_NUMBER + "|T[1-6][A-C]?--\\d+)(?:[-:].+)?"),
  SUBJECT_CATEGORY("\\d{3}(\\.\\d{1,4})?|[BKS]"),
  /** Finer groups than the list has, as 782.25, are in use. */
  LISTED_CATEGORY("\\d{3}"),
  DEWEY_EDITION("(?i)(DDC)?\\d\\d.*"),
  SCRIPT("[A-Z][a-z]{3}"),
  SCRIPT_PAIR("\\d\\d");

  /** / and ' mark where a number may be shortened: 821/.914. */
  private static final String DEWEY_NUMBER = "\\d{3}(?:[/']?\\.[\\d/']*\\d)?";

  private static final Pattern DAY_AND_MONTH =
      Pattern.compile("(\\d\\d|XX)\\.(\\d\\d|XX)\\.v?([\\dX]{1,4})");

  private final Pattern shape;

  /** A form that is told by other means than a pattern. */
  ValueForm() {
    this("(?s).*");
  }

  ValueForm(String shape) {
    this.shape = Pattern.compile(shape);
  }

  Optional<Message> fault(String value, ValueRules rules) {
    if (!fits(value, rules)) {
      return Optional.of(
          Message.of("validation.wrong-form", value, Message.of("validation.form." + name())));
    }
    if (this != ISBN && this != ISSN && this != ISMN) {
      return Optional.empty();
    }
    // The M of a ten-place ISMN stands for 9790.
    String digits = value.replace("-", "").replace("M", "9790");
    char expected = checkCharacter(digits.substring(0, digits.length() - 1));
    return Character.toUpperCase(digits.charAt(digits.length() - 1)) == expected
        ? Optional.empty()
        : Optional.of(Message.of("validation.wrong-check-character", name(), value, expected));
  }

  private boolean fits(String value, ValueRules rules) {
    return switch (this) {
      case COUNTRY ->
          rules
              .table("gnd-countries")
              .find(value)
              .or(() -> rules.table("countries").find(value))
              .isPresent();
      case SORT_DATE -> value.equals("XXXX") || Period.parse(value).isPresent();
      case ISO_DATE ->
          hasShape(value)
              && isDay(value.substring(0, 4), value.substring(5, 7), value.substring(8));
      case SHORT_DATE ->
          hasShape(value)
              && isDay("20" + value.substring(6), value.substring(3, 5), value.substring(0, 2));
      case GND_DATE -> isGndDate(value);
      case ISBN, ISMN -> hasShape(value.replace("-", ""));
      case LISTED_CATEGORY ->
          !hasShape(value) || rules.table("subject-categories").find(value).isPresent();
      case SCRIPT -> rules.table("scripts").find(value).isPresent() || isUnicodeScript(value);
      default -> hasShape(value);
    };
  }

  private boolean hasShape(String value) {
    return shape.matcher(value).matches();
  }

  private static boolean isUnicodeScript(String code) {
    try {
      return SCRIPT.hasShape(code)
          && Character.UnicodeScript.forName(code) != Character.UnicodeScript.UNKNOWN;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** The GND writes X for an unknown digit and v before a year BC. */
  private static boolean isGndDate(String value) {
    Matcher full = DAY_AND_MONTH.matcher(value);
    if (!full.matches()) {
      return GND_DATE.hasShape(value);
    }
    // Julian leap days are real dates, so the year is not held against the 29th of February.
    return isDay("2000", full.group(2).replace("XX", "01"), full.group(1).replace("XX", "01"));
  }

  private static boolean isDay(String year, String month, String day) {
    try {
      return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day))
              .getYear()
          > 0;
    } catch (DateTimeException e) {
      return false;
    }
  }

  /** ISBN-13 weighs 1, 3, 1…, modulo 10; ISBN-10 and ISSN follow the same rule as IDNs. */
  private static char checkCharacter(String digits) {
    if (digits.length() != 12) {
      return Idn.complete(digits).charAt(digits.length());
    }
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? 1 : 3);
    }
    return (char) ('0' + (10 - sum % 10) % 10);
  }
}
