package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.internal.Digits;

/** The leader, 005 and 008, whose positions no table of subfields can fill. */
record FixedFields(PicaRecord record, RecordType type, List<String> codes) {

  private static final String DATE = ":##-##-##";
  private static final CodeList MATERIALS = new CodeList("material");
  private static final CodeList CARRIERS = new CodeList("carrier");
  private static final CodeList COUNTRIES = new CodeList("country");

  FixedFields(PicaRecord record) {
    this(
        record,
        RecordType.of(record),
        record.field(TitleFields.CODES).map(field -> field.values('a')).orElse(List.of()));
  }

  String leader() {
    if (type.isAuthority()) {
      String change = AuthorityFields.changeCode(record);
      char status =
          change.isEmpty() ? 'n' : change.equals("zd") ? 'd' : change.equals("zu") ? 'x' : 'c';
      return "00000" + status + "z  a2200000" + (position(3) == '1' ? 'n' : 'o') + "c 4500";
    }
    char level =
        type.isArchive() && !type.isItem()
            ? 'c'
            : isSerial()
                ? 's'
                : position(2) == 'l'
                    ? 'b'
                    : position(2) == 's' || hasCode("at") ? 'a' : hasCode("lo") ? 'i' : 'm';
    char part =
        switch (position(2)) {
          case 'c', 'E' -> 'a';
          case 'F' -> 'b';
          case 'f', 'v' -> 'c';
          default -> ' ';
        };
    return "00000n"
        + material()
        + level
        + (type.isArchive() ? 'a' : ' ')
        + "a2200000"
        + (position(3) == 'c' || position(3) == 'a' ? '8' : position(3) == 'f' ? 'u' : ' ')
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
                    + (Digits.standAt(time, 0, 6) ? time.substring(0, 6) : "000000")
                    + ".0");
  }

  /** MARC 008, the fixed-length data elements. */
  String elements() {
    String entered = day(SystemFields.ENTERED).orElse("000000");
    if (type.isAuthority()) {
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
    return entered
        + dates()
        + country()
        + materialDetails()
        + record
            .value(TitleFields.LANGUAGE, 'a')
            .filter(code -> code.length() == 3 && fits(code, 0, "aaa"))
            .orElse("und")
        + "  ";
  }

  /** MARC 007, from 1101 and 1105, else from the record type. */
  List<String> carriers() {
    List<String> carriers = new ArrayList<>();
    if (type.isAuthority()) {
      return carriers;
    }
    for (Field field : record.fields(TitleFields.ELECTRONIC_CODES)) {
      carriers.add(filled(field.value('a').orElse("c").replace('x', '|'), 14));
    }
    for (Field field : record.fields(TitleFields.MICROFORM_CODES)) {
      // 1105 has no place for the undefined position 02.
      String form = filled(field.value('a').orElse("").replace('x', '|'), 11);
      carriers.add("h" + form.charAt(0) + "|" + form.substring(1));
    }
    if (carriers.isEmpty()) {
      CARRIERS.marc(physicalForm()).ifPresent(carriers::add);
    }
    return carriers;
  }

  private static String filled(String codes, int length) {
    return (codes + "|".repeat(length)).substring(0, length);
  }

  private String physicalForm() {
    return type.letter(1).toUpperCase(Locale.ROOT);
  }

  /** Leader 06. What is online or on a disk is text, unless 0600 or 0501 says otherwise. */
  private char material() {
    String content = record.value(TitleFields.CONTENT_TYPE, 'b').orElse("");
    if (hasCode("tt") || content.equals("spw")) {
      return 'i';
    }
    char byForm = MATERIALS.marc(physicalForm()).orElse("a").charAt(0);
    if (byForm != 'a' && byForm != 'm') {
      return byForm;
    }
    return hasCode("nt") || content.equals("ntm")
        ? 'c'
        : hasCode("kt") || content.equals("cri")
            ? 'e'
            : hasCode("mt") || content.equals("prm")
                ? 'j'
                : content.equals("tdi") ? 'g' : content.equals("cop") ? 'm' : 'a';
  }

  private boolean hasCode(String code) {
    return codes.contains(code);
  }

  /** 008/06-14: the type of date and two years, from all parts of 1100. */
  private String dates() {
    Optional<String> first = year('a');
    Optional<String> last = year('b');
    String written = record.value(TitleFields.YEAR, 'n').orElse("");
    if (first.isEmpty()) {
      return "nuuuuuuuu";
    } else if (isSerial()) {
      return (last.isPresent() ? "d" : "c") + first.get() + last.orElse("9999");
    } else if (last.isPresent()) {
      boolean uncertain = written.contains("zwischen") || written.contains(" oder ");
      return (uncertain ? "q" : type.isArchive() ? "i" : "m") + first.get() + last.get();
    } else if (year('r').isPresent()) {
      return "r" + first.get() + year('r').get();
    }
    return written.endsWith("-") ? "m" + first.get() + "9999" : "s" + first.get() + "    ";
  }

  /** 008/15-17. 044 always has the ISO code, of which XA-DE-BY counts as XA-DE. */
  private String country() {
    String code = record.value(TitleFields.COUNTRY, 'a').orElse("");
    int region = code.indexOf('-', 3);
    return (COUNTRIES.marc(region < 0 ? code : code.substring(0, region)).orElse("xx") + " ")
        .substring(0, 3);
  }

  /** 008/18-34: frequency and kind of a serial, form of item, and whether it is a thesis. */
  private String materialDetails() {
    char[] details = "|".repeat(17).toCharArray();
    char material = material();
    details["egkor".indexOf(material) >= 0 ? 11 : 5] =
        switch (physicalForm()) {
          case "O" -> 'o';
          case "S" -> 'q';
          case "E" -> 'b';
          case "C" -> 'f';
          default -> isSerial() ? 'r' : ' ';
        };
    if (material == 'a' && isSerial()) {
      details[0] =
          (record.value(TitleFields.FREQUENCY, 'a').orElse("") + "u").replace('t', 'i').charAt(0);
      details[3] = position(2) == 'd' ? 'm' : hasCode("zt") ? 'n' : 'p';
    } else if (material == 'a' && record.field(TitleFields.THESIS_NOTE).isPresent()) {
      details[6] = 'm';
    }
    return new String(details);
  }

  private boolean isSerial() {
    return type.isSerial();
  }

  private Optional<String> year(char code) {
    return record
        .value(TitleFields.YEAR, code)
        .filter(year -> year.length() == 4 && fits(year, 0, "#XXX"))
        .map(year -> year.replace('X', 'u'));
  }

  /** A stamp's date as yymmdd. */
  private Optional<String> day(String tag) {
    String stamp = record.value(tag, '0').orElse("");
    int end = stamp.length();
    if (!fits(stamp, end - DATE.length(), DATE)) {
      return Optional.empty();
    }
    String day =
        stamp.substring(end - 2)
            + stamp.substring(end - 5, end - 3)
            + stamp.substring(end - 8, end - 6);
    return day.equals("999999") ? Optional.empty() : Optional.of(day);
  }

  /** In the form, # stands for a digit, X for a digit or itself, and a for a small letter. */
  private static boolean fits(String text, int start, String form) {
    boolean fits = start >= 0 && start + form.length() <= text.length();
    for (int i = 0; fits && i < form.length(); i++) {
      char c = text.charAt(start + i);
      boolean digit = c >= '0' && c <= '9';
      fits =
          switch (form.charAt(i)) {
            case '#' -> digit;
            case 'X' -> digit || c == 'X';
            case 'a' -> c >= 'a' && c <= 'z';
            default -> c == form.charAt(i);
          };
    }
    return fits;
  }

  private char position(int position) {
    return type.position(position);
  }
}
