package picaterm.exchange.table;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.record.internal.ArchiveFields;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * Dates as people and spreadsheets write them, in the sort form of 1110: {@code 3. Mai 1933},
 * {@code 3.5.1933} and {@code 1933-05-03} are {@code 03.05.1933}.
 */
final class WrittenDate {
  private static final Pattern NO_DATE =
      Pattern.compile("o\\.? ?[dj]\\.?|ohne (datum|jahr)|undat(iert|ed|\\.)|[ns]\\. ?d\\.?|xxxx");

  /** Words and marks that say how sure a date is. They stay in the text before the sort form. */
  private static final Pattern HEDGE =
      Pattern.compile(
          "[\\[\\]()?]|\\b(um|ca|circa|etwa|wohl|vermutlich|anfang|mitte|ende|frühjahr|frühling|sommer|herbst|winter|ostern|pfingsten|weihnachten|about|von|zwischen|am|den|\\p{L}+tag|mittwoch|sonnabend|\\p{L}+day)(?!\\p{L})[.,]?");

  private static final Pattern TIME =
      Pattern.compile("[t ]\\d\\d?:\\d\\d(:\\d\\d(\\.\\d+)?)?( ?[ap]m|z|[+-]\\d\\d:\\d\\d)?$");
  private static final Pattern BETWEEN =
      Pattern.compile(" ?(?:[-–—/]|\\bbis\\b|\\bund\\b|\\bto\\b) ?");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-./](\\d\\d?)(?:[-./](\\d\\d?))?|(\\d\\d)(\\d\\d))?");
  private static final Pattern DAY_FIRST =
      Pattern.compile("(?:(\\d\\d?)(?:st|nd|rd|th)?[-. ]+)?(\\d\\d?|\\p{L}+)[-./, ]+(\\d{4})");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(\\p{L}+)\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})");

  /** No century, or a spreadsheet's count of days. */
  private static final Pattern UNCLEAR =
      Pattern.compile(
          "(\\d\\d?[-./ ]+)(\\d\\d?|\\p{L}+)[-./ ]+\\d\\d|\\p{L}{3}[-. ]+\\d\\d|\\d{5}([.,]\\d+)?");

  private static final List<String> ROMAN =
      List.of("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii");
  private static final List<Locale> LANGUAGES =
      List.of(Locale.GERMANY, Locale.ENGLISH, Locale.FRENCH, Locale.forLanguageTag("de-AT"));

  private WrittenDate() {}

  /**
   * The content of 1110. The words stay if they say more than the date: {@code um 1930*1930}. None
   * if the text holds no date, and a refusal if it could be two.
   */
  static Optional<String> asCreationDate(String written) {
    String text = lowerCase(written);
    boolean hedged = HEDGE.matcher(text).find() || NO_DATE.matcher(text).matches();
    return sortForm(written)
        .map(
            date -> (hedged && !written.equals(ArchiveFields.UNDATED) ? written : "") + "*" + date);
  }

  /** The sort form may name a day that does not exist, which the rules for 1110 then say. */
  static Optional<String> sortForm(String written) {
    String text =
        TIME.matcher(HEDGE.matcher(lowerCase(written)).replaceAll("").strip()).replaceFirst("");
    if (written.length() > 100) {
      return Optional.empty();
    }
    if (NO_DATE.matcher(text).matches()) {
      return Optional.of(ArchiveFields.UNDATED);
    }
    if (UNCLEAR.matcher(text).matches()) {
      throw new Refusal("exchange.table.unclear-date", written);
    }
    return single(text, written).or(() -> range(text, written));
  }

  private static String lowerCase(String written) {
    return Unicode.nfc(written).toLowerCase(Locale.ROOT).replaceAll("[\\s\\h]+", " ");
  }

  private static Optional<String> range(String text, String written) {
    for (Matcher between = BETWEEN.matcher(text); between.find(); ) {
      String start = text.substring(0, between.start()).strip();
      String end = text.substring(between.end()).strip();
      Optional<String> first = single(start, written);
      // 1933/34 lacks the century at its end, and 3.-5.5.1933 the month and year at its start.
      Optional<String> last =
          single(
              start.matches("\\d{4}") && end.matches("\\d\\d") ? start.substring(0, 2) + end : end,
              written);
      if (first.isEmpty() && last.isPresent()) {
        String year = last.get().substring(last.get().length() - 4);
        first =
            start.matches("\\d\\d?\\.") && last.get().length() == 10
                ? single(start + last.get().substring(3), written)
                : start.matches("\\d\\d?") ? Optional.empty() : single(start + " " + year, written);
      }
      if (first.isPresent()
          && (last.isPresent() || (end.isEmpty() && between.group().contains("-")))) {
        return Optional.of(first.get() + "-" + last.orElse(""));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> single(String text, String written) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return date.group(4) != null
          ? of(date.group(5), date.group(4), date.group(1))
          : of(date.group(3), date.group(2), date.group(1));
    }
    if (date.usePattern(SLASHED).matches()) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(2));
      if (first != second && first <= 12 && second <= 12) {
        throw new Refusal("exchange.table.unclear-date", written);
      }
      return second > 12
          ? of(date.group(2), date.group(1), date.group(3))
          : of(date.group(1), date.group(2), date.group(3));
    }
    if (date.usePattern(DAY_FIRST).matches()) {
      return of(date.group(1), date.group(2), date.group(3));
    }
    return date.usePattern(MONTH_FIRST).matches()
        ? of(date.group(2), date.group(1), date.group(3))
        : Optional.empty();
  }

  private static Optional<String> of(@Nullable String day, @Nullable String month, String year) {
    if (month == null) {
      return Optional.of(year);
    }
    int number = month(month);
    return number < 1 || (number > 12 && day == null)
        ? Optional.empty()
        : Optional.of(
            (day == null ? "" : twoDigits(Integer.parseInt(day))) + twoDigits(number) + year);
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number + ".";
  }

  /** 0 for a word that names no month, or two. */
  private static int month(String word) {
    if (Character.isDigit(word.charAt(0))) {
      return Integer.parseInt(word);
    }
    if (word.length() < 3 || ROMAN.contains(word)) {
      return ROMAN.indexOf(word) + 1;
    }
    String name = word.replace("mrz", "mär").replace("ae", "ä");
    List<Month> months =
        Arrays.stream(Month.values())
            .filter(
                month ->
                    LANGUAGES.stream()
                        .anyMatch(
                            language ->
                                month
                                    .getDisplayName(TextStyle.FULL, language)
                                    .toLowerCase(Locale.ROOT)
                                    .startsWith(name)))
            .toList();
    return months.size() == 1 ? months.get(0).getValue() : 0;
  }
}
