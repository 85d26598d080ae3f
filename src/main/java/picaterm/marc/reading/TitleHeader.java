package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.directory.CodeTable;
import picaterm.directory.ValueRules;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;
import picaterm.text.internal.Digits;

/** What a title's leader, control fields and 040 say: type, number, stamps, years and codes. */
final class TitleHeader {
  private static final CodeList MATERIALS = new CodeList("material");
  private static final CodeList COUNTRIES = new CodeList("country");
  private static final CodeList CONTENTS = new CodeList("content-by-leader");
  private static final CodeList MEDIA = new CodeList("media-by-form");
  private static final CodeList CARRIERS = new CodeList("carrier-by-form");
  private static final Set<String> READ = Set.of("001", "003", "005", "007", "008");

  private static final int ELEMENTS = 40;

  /** The code with which the DNB stamps what a machine did. */
  private static final String BATCH = "9999";

  private final MarcRecord marc;
  private final List<MarcField> fields;
  private final String leader;
  private final String elements;
  private final boolean national;
  private final String type;

  TitleHeader(MarcRecord marc, List<MarcField> fields) {
    this.marc = marc;
    this.fields = fields;
    leader = marc.leader();
    String given = marc.control("008");
    elements = given.length() < ELEMENTS ? given + " ".repeat(ELEMENTS) : given;
    national = marc.control("003").strip().equals("DE-101");
    type = typeByCodes();
  }

  /** Leader/18 c and n say that the subfields do not end in ISBD's punctuation. */
  boolean hasPunctuation() {
    return !national && "cn".indexOf(leader.charAt(18)) < 0;
  }

  boolean isDependentVolume() {
    return level() == 'f';
  }

  String type() {
    return type;
  }

  private String typeByCodes() {
    if (leader.charAt(8) == 'a' && "tp".indexOf(leader.charAt(6)) >= 0) {
      return leader.charAt(7) == 'c' ? "Qd" : "Ha";
    }
    String kind = "" + physicalForm() + level();
    if ("bd".indexOf(level()) >= 0 && national && first("016", '2', "DE-600").isPresent()) {
      return kind + "vz";
    }
    return kind + (leader.charAt(17) == '8' ? "a" : leader.charAt(17) == 'u' ? "f" : "");
  }

  private char physicalForm() {
    char material = leader.charAt(6);
    char form = elements.charAt("efgkor".indexOf(material) >= 0 ? 29 : 23);
    String carrier = marc.control("007");
    if (form == 'o' || carrier.startsWith("cr") || first("338", 'b', "cr").isPresent()) {
      return 'O';
    } else if ("abc".indexOf(form) >= 0 || carrier.startsWith("h")) {
      return 'E';
    } else if (form == 'f' || carrier.startsWith("f")) {
      return 'C';
    } else if (material == 'a' && (form == 'q' || form == 's' || carrier.startsWith("c"))) {
      return 'S';
    }
    // Manuscripts and mixed materials are archive material only where leader/08 says so.
    return "tp".indexOf(material) >= 0 ? 'A' : MATERIALS.pica("" + material).orElse("A").charAt(0);
  }

  private char level() {
    return switch (leader.charAt(7)) {
      case 's' -> elements.charAt(21) == 'm' ? 'd' : 'b';
      case 'a' -> 's';
      case 'b' -> 'l';
      default ->
          switch (leader.charAt(19)) {
            case 'a' -> 'c';
            case 'b' -> 'F';
            case 'c' ->
                first("245", 'n', "").or(() -> first("245", 'p', "")).isPresent() ? 'f' : 'F';
            default -> 'a';
          };
    };
  }

  void addTo(TitleAssembly record) {
    record.add(SystemFields.type(type));
    String number = marc.control("001").strip();
    Optional<MarcField> cataloguing = first("040", ' ', "");
    if (national && !number.isEmpty()) {
      record.add(SystemFields.idn(number));
      first("016", 'a', number).ifPresent(MarcField::drop);
    } else if (!number.isEmpty()) {
      String source = marc.control("003").strip();
      source = source.isEmpty() ? cataloguing.map(field -> field.first('a')).orElse("") : source;
      record.add(
          Field.of(
              TitleFields.OTHER_NUMBER,
              '0',
              source.isEmpty() ? number : "(" + source + ")" + number));
    }
    addStamps(record, cataloguing.filter(any -> national));
    addYears(record);
    for (MarcRecord.Control control : marc.controls()) {
      if (!control.tag().equals("007")) {
        continue;
      }
      String codes = control.value().replace('|', 'x').replace(' ', 'x');
      if (codes.startsWith("c")) {
        int end = codes.length();
        while (codes.charAt(end - 1) == 'x') {
          end--;
        }
        record.add(Field.of(TitleFields.ELECTRONIC_CODES, 'a', codes.substring(0, end)));
      } else if (codes.startsWith("h") && codes.length() >= 13) {
        record.add(
            Field.of(TitleFields.MICROFORM_CODES, 'a', codes.charAt(1) + codes.substring(3, 13)));
      }
    }
    char frequency = elements.charAt(18);
    if (leader.charAt(7) == 's' && Character.isLetter(frequency) && frequency != 'u') {
      record.add(Field.of(TitleFields.FREQUENCY, 'a', frequency == 'i' ? "t" : "" + frequency));
    }
    if (leader.charAt(7) == 'i') {
      record.add(Field.of(TitleFields.CODES, 'a', "lo"));
    }
  }

  private void addStamps(TitleAssembly record, Optional<MarcField> cataloguing) {
    cataloguing.ifPresent(field -> field.drop("bc"));
    if (Digits.standAt(elements, 0, 6) && !elements.startsWith("000000")) {
      record.add(
          Field.of(
              SystemFields.ENTERED,
              '0',
              cataloguer(cataloguing, 'a') + ControlValues.day(elements, 0)));
    }
    String changed = marc.control("005");
    if (Digits.standAt(changed, 0, 14)) {
      record.add(ControlValues.stamp(SystemFields.CHANGED, cataloguer(cataloguing, 'd'), changed));
    }
  }

  /** What a stamp has before its day. */
  private static String cataloguer(Optional<MarcField> cataloguing, char code) {
    String who = cataloguing.isPresent() ? cataloguing.get().take(code) : "";
    return (who.isEmpty() ? BATCH : who) + ":";
  }

  private void addYears(TitleAssembly record) {
    String first = elements.substring(7, 11).replace('u', 'X');
    String second = elements.substring(11, 15).replace('u', 'X');
    if (!isYear(first)) {
      return;
    }
    Field years = Field.of(TitleFields.YEAR, 'a', first);
    char kind = elements.charAt(6);
    if (isYear(second) && "cdikmqr".indexOf(kind) >= 0) {
      years = years.and(kind == 'r' ? 'r' : 'b', second);
    }
    record.add(years);
  }

  private static boolean isYear(String text) {
    return Digits.standAt(text, 0, 1)
        && Digits.standAt(text.replace('X', '0'), 0, 4)
        && !text.equals("9999");
  }

  /**
   * Adds what the data fields left unsaid. The DNB's 008 has defaults where its record has nothing,
   * so that only other records are completed from it.
   */
  void complete(TitleAssembly record, ValueRules values) {
    if (national) {
      return;
    }
    String language = elements.substring(35, 38);
    if (!record.has(TitleFields.LANGUAGE)
        && values.table("languages").find(language).isPresent()
        && !language.equals("und")) {
      record.add(Field.of(TitleFields.LANGUAGE, 'a', language));
    }
    if (!record.has(TitleFields.COUNTRY)) {
      // The third letter of a state or province names its country: nyu, onc, enk.
      String place = elements.substring(15, 18).strip();
      COUNTRIES
          .pica(place.length() == 3 ? "xx" + place.charAt(2) : place)
          .ifPresent(code -> record.add(Field.of(TitleFields.COUNTRY, 'a', code)));
    }
    String form = "" + physicalForm();
    name(
        record,
        TitleFields.CONTENT_TYPE,
        values.table("content-types"),
        CONTENTS.marc("" + leader.charAt(6)));
    name(record, TitleFields.MEDIA_TYPE, values.table("media-types"), MEDIA.marc(form));
    name(record, TitleFields.CARRIER_TYPE, values.table("carrier-types"), CARRIERS.marc(form));
  }

  /** 0501 to 0503 get their German term and their code, whichever the record had. */
  private static void name(
      TitleAssembly record, String tag, CodeTable table, Optional<String> implied) {
    if (!record.has(tag)) {
      implied.flatMap(table::find).ifPresent(code -> record.add(Field.of(tag, 'b', code.code())));
    }
    record.replace(
        tag,
        field -> {
          String term = field.value('a').orElse("");
          return field
              .value('b')
              .flatMap(table::find)
              .or(
                  () ->
                      table.codes().stream()
                          .filter(code -> code.english().equalsIgnoreCase(term))
                          .findFirst())
              .map(
                  code -> {
                    List<Subfield> named = new ArrayList<>(field.subfields());
                    named.removeIf(each -> each.code() == 'a' || each.code() == 'b');
                    named.addAll(
                        0,
                        List.of(
                            new Subfield('a', Unicode.nfd(code.german())),
                            new Subfield('b', code.code())));
                    return new Field(field.tag(), named);
                  })
              .orElse(field);
        });
  }

  List<String> notCarried() {
    return ControlValues.others(marc, READ);
  }

  /** The first such field whose subfield has this value; "" is any value, and a blank any field. */
  private Optional<MarcField> first(String tag, char code, String value) {
    for (MarcField field : fields) {
      if (field.tag().equals(tag)
          && (code == ' '
              || (value.isEmpty() ? field.has(code) : field.first(code).equals(value)))) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }
}
