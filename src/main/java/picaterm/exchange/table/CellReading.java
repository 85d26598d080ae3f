package picaterm.exchange.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.CodeTable;
import picaterm.directory.Directories;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.exchange.io.FieldParser;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.Level;
import picaterm.record.Period;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * Reads the text of a cell for a field in one type of record: as PICA3, after the forms that lists
 * have for dates, languages, form terms and numbers.
 */
record CellReading(Directories directories, String type, FieldDefinition field) {
  /** An export joins values so. PICA3's own semicolon has a blank before it. */
  private static final Pattern BETWEEN_VALUES = Pattern.compile("(?<! ); |\\s*\\R\\s*");

  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\s*(?:;|\\R)\\s*");
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*(?:\\R|\\t)\\s*");

  private static final String GND_NUMBER = "(1[0-9]{7,8}[0-9X]|[0-9]{1,8}-[0-9X])";
  private static final String GND_PREFIX =
      "(?:(?:https?://)?d-nb\\.info/gnd/|\\(DE-588\\)|gnd[/:]? ?)";

  /** A number alone; or after a name, in brackets or with its prefix. */
  private static final Pattern WITH_GND_NUMBER =
      Pattern.compile(
          "(?i)(?:^"
              + GND_PREFIX
              + "?| ?[(\\[]"
              + GND_PREFIX
              + "?| "
              + GND_PREFIX
              + ")"
              + GND_NUMBER
              + "[)\\]/]?$");

  /** A year in a number format: {@code 1933.0}, {@code 1.933}, {@code 1 933}, {@code 1.933E+03}. */
  private static final Pattern YEAR_AS_NUMBER =
      Pattern.compile("([12])[.,' ]?(\\d{3})(?:[.,]0+|(?<=[.,]\\d{3})0*E\\+?0?3)?");

  private static final int SHORTEST_IDN = 9;

  /** Whether the field links to authority records. */
  static boolean takesAuthority(FieldDefinition field) {
    return field.linkTypes().stream().anyMatch(each -> new RecordType(each).isAuthority());
  }

  static Optional<Character> gndCode(FieldDefinition field) {
    return field.subfields().stream()
        .filter(each -> takesAuthority(field) && each.prefix().equals("{"))
        .map(SubfieldDefinition::code)
        .findFirst();
  }

  boolean is(String tag) {
    return field.tag().name().equals(tag);
  }

  /** Whether a semicolon parts fields. In other fields it is text. */
  boolean isList() {
    return takesAuthority(field)
        || is(TitleFields.FORM_TERM)
        || TitleFields.STANDARD_NUMBERS.contains(field.tag());
  }

  List<String> values(String text) {
    return isList() ? List.of(BETWEEN_NAMES.split(text, -1)) : List.of(text);
  }

  static List<String> parted(String text) {
    return List.of(BETWEEN_VALUES.split(text, -1));
  }

  /** The subfields that a value gives: one, or several of a repeatable code. */
  List<Subfield> subfields(char code, String text) {
    Stream<String> values;
    if (is(TitleFields.LANGUAGE)) {
      values = languages(text);
    } else if (field.subfield(code).filter(SubfieldDefinition::repeatable).isPresent()) {
      values = parted(text).stream();
    } else if (code == '9' || is(SystemFields.IDN)) {
      values = Stream.of(idn(text));
    } else if (gndCode(field).equals(Optional.of(code))) {
      Matcher number = WITH_GND_NUMBER.matcher(text);
      if (!number.matches()) {
        throw new Refusal("exchange.table.no-gnd-number", FieldParser.quote(text));
      }
      values = Stream.of(number.group(1).toUpperCase(Locale.ROOT));
    } else if (is(TitleFields.CREATION_DATE) && code == 'r') {
      values = Stream.of(WrittenDate.sortForm(plainYear(text)).orElse(text));
    } else if (is(TitleFields.YEAR) && code != 'n') {
      values = Stream.of(plainYear(text));
    } else {
      values = Stream.of(text);
    }
    return values
        .filter(value -> !value.isEmpty())
        .map(value -> new Subfield(code, Unicode.nfd(oneLine(value))))
        .toList();
  }

  /** A field without subfields of its own, for a copy as the first one. */
  Field with(List<Subfield> subfields) {
    List<Subfield> all = new ArrayList<>(subfields);
    if (!field.counter().isEmpty()) {
      all.add(new Subfield('x', field.counter()));
    }
    return new Field(
        field.tag().level() == Level.COPY ? field.tag().withNumber(1) : field.tag(), all);
  }

  /** The whole field; a refusal if the text has an error. */
  Field whole(String text, Consumer<Message> warnings) {
    String value = oneLine(text);
    if (is(SystemFields.IDN)) {
      return SystemFields.idn(idn(value));
    }
    Matcher number = WITH_GND_NUMBER.matcher(value);
    Optional<Character> code = gndCode(field);
    if (code.isPresent() && number.find()) {
      List<Subfield> subfields =
          new ArrayList<>(
              List.of(new Subfield(code.get(), number.group(1).toUpperCase(Locale.ROOT))));
      if (number.start() > 0) {
        subfields.addAll(typed(value.substring(0, number.start()), warnings).subfields());
      }
      return with(subfields);
    }
    boolean dated = is(TitleFields.YEAR) || is(TitleFields.CREATION_DATE);
    return typed(asPica3(dated ? plainYear(value) : value, warnings), warnings);
  }

  /** The four digits of a year that was written as a number; any other text as it is. */
  private static String plainYear(String text) {
    Matcher year = YEAR_AS_NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
    return year.matches() ? year.group(1) + year.group(2) : text;
  }

  private String asPica3(String value, Consumer<Message> warnings) {
    boolean plain = value.indexOf('$') < 0 && value.indexOf('*') < 0;
    if (is(TitleFields.CREATION_DATE) && plain) {
      Optional<String> date = WrittenDate.asCreationDate(value);
      if (date.isEmpty()) {
        warnings.accept(Message.of("exchange.table.no-date", value));
      }
      return date.orElse(value);
    }
    if (is(TitleFields.YEAR) && plain && !value.matches("[\\dX]{4}")) {
      return WrittenDate.sortForm(value)
          .flatMap(Period::parse)
          .map(
              period ->
                  period.first().getYear()
                      + period
                          .last()
                          .filter(any -> period.isRange())
                          .map(last -> "$b" + last.getYear())
                          .orElse("")
                      + "$n"
                      + value)
          .orElse(value);
    }
    if (is(TitleFields.LANGUAGE) && plain && !value.startsWith("/")) {
      String mark = field.subfield('a').map(SubfieldDefinition::prefix).orElse("");
      return languages(value).map(code -> mark + code).collect(Collectors.joining());
    }
    if (is(TitleFields.FORM_TERM)) {
      String[] parts = value.split("(?=\\$)", 2);
      return directories.formTerms().linkable().stream()
          .filter(term -> term.name().equalsIgnoreCase(Unicode.nfc(parts[0])))
          .map(term -> "!" + term.idn() + "!" + value.substring(parts[0].length()))
          .findFirst()
          .orElse(value);
    }
    boolean linksOnly = takesAuthority(field) || TitleFields.UPWARD_LINKS.contains(field.tag());
    return linksOnly && Idn.isValid(value) ? "!" + value + "!" : value;
  }

  private Field typed(String content, Consumer<Message> warnings) {
    String opening =
        SystemFields.TYPE
            + " $0"
            + type
            + (field.tag().level() == Level.COPY && !field.opensCopy()
                ? "\n" + Copy.label(1) + " x\n"
                : "\n");
    int line = (int) opening.lines().count() + 1;
    Reading reading =
        new Pica3(directories)
            .read(
                opening + field.number() + " " + content,
                PicaRecord.EMPTY,
                directories.formTerms()::record);
    for (Diagnostic fault : reading.faults()) {
      if (fault.line() == line && fault.isError()) {
        throw new Refusal(fault.message(), null);
      } else if (fault.line() == line) {
        warnings.accept(fault.message());
      }
    }
    return reading.fields().stream()
        .filter(typed -> typed.line() == line)
        .map(TypedField::field)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "exchange.table.no-content", FieldParser.quote(content), field.number()));
  }

  /** Codes, for which a list may have the names: {@code Deutsch, eng}. */
  private Stream<String> languages(String text) {
    CodeTable table = directories.values().table("languages");
    return Arrays.stream(text.split("\\s*(?:[,;/+\\n]| und | and )\\s*", -1))
        .map(
            name ->
                table
                    .find(name.toLowerCase(Locale.ROOT))
                    .or(
                        () ->
                            table.codes().stream()
                                .filter(
                                    code ->
                                        code.german().equalsIgnoreCase(Unicode.nfc(name))
                                            || (!name.isEmpty()
                                                && code.english().equalsIgnoreCase(name)))
                                .findFirst())
                    .map(CodeTable.Code::code)
                    .orElse(name));
  }

  /** A spreadsheet drops the zeros before a number, which do not count for its check character. */
  private static String idn(String text) {
    String idn = Idn.canonical(text).replaceFirst("^'|[.,]0+$", "");
    if (idn.matches(".*\\dE\\+?\\d+")) {
      throw new Refusal("exchange.table.rounded-number", text);
    }
    String padded = "0".repeat(Math.max(0, SHORTEST_IDN - idn.length())) + idn;
    return idn.length() > SHORTEST_IDN - 4 && Idn.isValid(padded) ? padded : idn;
  }

  private static String oneLine(String text) {
    return text.chars().anyMatch(c -> c < ' ' || c > '~')
        ? LINE_BREAK.matcher(text).replaceAll(" ")
        : text;
  }
}
