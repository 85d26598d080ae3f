package picaterm.marc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;

/** The leader, 005 and 008, whose positions no table of subfields can fill. */
record FixedFields(PicaRecord record) {
  private static final Pattern STAMP = Pattern.compile(".*:(\\d\\d)-(\\d\\d)-(\\d\\d)");

  /** Leader 06 by position 1 of 0500; anything else is language material. */
  private static final Map<Character, Character> MATERIAL =
      Map.of(
          'B', 'g', 'D', 't', 'G', 'j', 'H', 't', 'K', 'e', 'L', 't', 'M', 'c', 'Q', 'p', 'V', 'p',
          'X', 'r');

  /**
   * MARC's own country codes, for the commonest places of publication. 044 always has the ISO code.
   */
  private static final Map<String, String> COUNTRIES =
      Map.of(
          "DE", "gw ", "AT", "au ", "CH", "sz ", "FR", "fr ", "GB", "xxk", "US", "xxu", "IT", "it ",
          "NL", "ne ", "PL", "pl ", "CZ", "xr ");

  String leader() {
    if (record.isAuthority()) {
      String change = AuthorityFields.changeCode(record);
      char status =
          change.isEmpty() ? 'n' : change.equals("zd") ? 'd' : change.equals("zu") ? 'x' : 'c';
      return "00000" + status + "z  a2200000" + (position(3) == '1' ? 'n' : 'o') + "c 4500";
    }
    char level =
        record.isArchival() && !RecordType.of(record).isItem()
            ? 'c'
            : isSerial() ? 's' : position(2) == 'l' ? 'b' : 'm';
    char part =
        switch (position(2)) {
          case 'c', 'E' -> 'a';
          case 'F' -> 'b';
          case 'f' -> 'c';
          default -> ' ';
        };
    return "00000n"
        + MATERIAL.getOrDefault(Character.toUpperCase(position(1)), 'a')
        + level
        + (record.isArchival() ? 'a' : ' ')
        + "a2200000"
        + (position(3) == 'c' ? '8' : position(3) == 'a' || position(3) == 'f' ? 'u' : ' ')
        + "c"
        + part
        + "4500";
  }

  /** MARC 005, the time of the last change. */
  Optional<String> changed() {
    String time = SystemFields.timeOfChange(record).orElse("").replace(":", "");
    return day(SystemFields.CHANGED)
        .map(
            day ->
                (day.compareTo("70") < 0 ? "20" : "19")
                    + day
                    + (time.matches("\\d{6}.*") ? time.substring(0, 6) : "000000")
                    + ".0");
  }

  /** MARC 008, the fixed-length data elements. */
  String elements() {
    String entered = day(SystemFields.ENTERED).orElse("000000");
    if (record.isAuthority()) {
      boolean subject = AuthorityFields.isSubjectHeading(record);
      boolean reference = position(4) == 'e';
      return entered
          + "n||"
          + (reference ? 'b' : 'a')
          + 'z'
          + (subject ? "znnaabn" : "nnnabbn")
          + " ".repeat(11)
          + "| a"
          + (position(2) == 'p' ? 'a' : position(2) == 'n' ? 'b' : 'n')
          + (reference ? 'n' : 'a')
          + "    |c";
    }
    Optional<String> first = year('a');
    Optional<String> last = year('b');
    char kind =
        first.isEmpty()
            ? 'n'
            : isSerial()
                ? (last.isPresent() ? 'd' : 'c')
                : last.isEmpty() ? 's' : record.isArchival() ? 'i' : 'm';
    List<String> country =
        List.of(
            record
                .value(TitleFields.COUNTRY, 'a')
                .orElse("")
                .replaceFirst("^X.-", "")
                .split("-", -1));
    return entered
        + kind
        + first.orElse("uuuu")
        + last.orElse(kind == 'c' ? "9999" : kind == 'n' ? "uuuu" : "    ")
        + COUNTRIES.getOrDefault(country.get(0), "xx ")
        + "|".repeat(17)
        + record
            .value(TitleFields.LANGUAGE, 'a')
            .filter(code -> code.matches("[a-z]{3}"))
            .orElse("und")
        + "  ";
  }

  private boolean isSerial() {
    return RecordType.of(record).isSerial();
  }

  private Optional<String> year(char code) {
    return record
        .value(TitleFields.YEAR, code)
        .filter(year -> year.matches("\\d[\\dX]{3}"))
        .map(year -> year.replace('X', 'u'));
  }

  /** A stamp's date as yymmdd. */
  private Optional<String> day(String tag) {
    return record
        .value(tag, '0')
        .map(STAMP::matcher)
        .filter(Matcher::matches)
        .map(date -> date.group(3) + date.group(2) + date.group(1))
        .filter(day -> !day.equals("999999"));
  }

  private char position(int position) {
    return RecordType.of(record).position(position);
  }
}
