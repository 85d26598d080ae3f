package picaterm.search.query;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.BroughtHeading;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.search.SearchKey;
import picaterm.search.Shelf;
import picaterm.search.key.KeyTable;

/**
 * A record with the terms that the manual promises for each key. It shares no code with the index:
 * it folds and splits text by its own simple rules. Links must point outside the catalogue.
 */
final class PlainTerms {
  enum Kind {
    WORDS,
    PERSON,
    URL,
    PHRASE,
    HEADING,
    SYMBOLS,
    STAMP,
    NUMBER,
    ISBN,
    INITIAL,
    YEARS,
    STATED_YEARS,
    DAYS,
    FIELD;

    boolean hasWords() {
      return this == WORDS || this == PERSON || this == URL;
    }
  }

  /** Every key has to be listed here. */
  private static final Map<Kind, String> KEYS =
      Map.ofEntries(
          Map.entry(
              Kind.WORDS,
              "all nam tit gti tig kor sw an rl rol ort vlg inh fus prov fbe spr iah exd"),
          Map.entry(Kind.PERSON, "per pne pev adr"),
          Map.entry(Kind.URL, "url"),
          Map.entry(Kind.PHRASE, "tst bbg iae iad sig slk sg"),
          Map.entry(Kind.HEADING, "sp ksk"),
          Map.entry(Kind.SYMBOLS, "ddc sgr sn ntn ent tbs sta cod aee"),
          Map.entry(Kind.STAMP, "sen aed"),
          Map.entry(Kind.NUMBER, "num idn nid iss zdb stn epn bik isi"),
          Map.entry(Kind.ISBN, "isb"),
          Map.entry(Kind.INITIAL, "mat"),
          Map.entry(Kind.YEARS, "jah"),
          Map.entry(Kind.STATED_YEARS, "ejb eje"),
          Map.entry(Kind.DAYS, "dat"),
          Map.entry(Kind.FIELD, "hat"));

  private static final Map<String, Kind> KINDS =
      KEYS.entrySet().stream()
          .flatMap(
              row -> Stream.of(row.getValue().split(" ")).map(key -> Map.entry(key, row.getKey())))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  static final KeyTable TABLE = KeyTable.standard();
  static final Pattern COMPOUND = Pattern.compile("[\\p{L}\\d]++(?:[-']@?[\\p{L}\\d]++)++");
  private static final Pattern PART = Pattern.compile("[\\p{L}\\d]+");
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)(\\d\\d[\\dx]{2})(?!\\d)");
  private static final Pattern WORDED =
      Pattern.compile("(?:ca\\.|um) ?(\\d{4})|zwischen \\d{4} und \\d{4}|\\d{4} oder \\d{4}");
  private static final Links LINKS = new Links(Shelf.DIRECTORIES);

  final PicaRecord record;
  private final Map<String, List<String>> values = new HashMap<>();
  private final Map<String, List<String>> terms = new HashMap<>();

  PlainTerms(PicaRecord record) {
    this.record = record;
    Directory directory = Shelf.DIRECTORIES.forType(record.type());
    String iln = "1";
    for (Field field : record.fields()) {
      iln = field.is("101@") ? field.value('a').orElse("1") : iln;
      add(TABLE.named("hat").orElseThrow(), List.of(fold(field.tag().name())));
      for (Map.Entry<String, String> feed :
          directory.of(field).map(FieldDefinition::index).orElse(Map.of()).entrySet()) {
        SearchKey key = TABLE.named(feed.getKey()).orElseThrow();
        if (!key.perLibrary() || iln.equals("1")) {
          add(key, given(directory, field, kind(key), feed.getValue()));
        }
      }
    }
  }

  static Kind kind(SearchKey key) {
    return Objects.requireNonNull(KINDS.get(key.name()), key.name() + " is not compared");
  }

  /** The folded values of the key and its parts. */
  List<String> values(SearchKey key) {
    return values.getOrDefault(key.name(), List.of());
  }

  List<String> terms(SearchKey key) {
    return terms.getOrDefault(key.name(), List.of());
  }

  private void add(SearchKey fed, List<String> folded) {
    List<String> made = folded.stream().flatMap(value -> terms(kind(fed), value)).toList();
    for (SearchKey key : TABLE.list()) {
      if (key.equals(fed) || (fed.isPartOf(key) && kind(fed).hasWords() == kind(key).hasWords())) {
        values.computeIfAbsent(key.name(), any -> new ArrayList<>()).addAll(folded);
        terms.computeIfAbsent(key.name(), any -> new ArrayList<>()).addAll(made);
      }
    }
  }

  private List<String> given(Directory directory, Field field, Kind kind, String codes) {
    if (codes.contains("!")
        && field.values('4').stream().noneMatch(code -> code.matches("(aut|kom)[1a]|kue[1n]"))) {
      return List.of();
    }
    List<Subfield> own =
        (codes.contains("+") ? field : LINKS.own(directory, field))
            .subfields().stream()
                .filter(each -> "89".indexOf(each.code()) < 0 && codes.indexOf(each.code()) >= 0)
                .toList();
    String first = kind == Kind.PERSON ? "aP5dc" : kind == Kind.HEADING ? "aP" : "";
    List<String> texts =
        own.stream()
            .sorted(Comparator.comparing(each -> first.indexOf(each.code()) & 0xFF))
            .map(each -> fold(each.value()))
            .map(text -> field.is("041A") ? text.replaceFirst("^[cfgkpstz] ", "") : text)
            .collect(Collectors.toCollection(ArrayList::new));
    if (kind == Kind.YEARS || kind == Kind.STATED_YEARS || kind == Kind.DAYS) {
      return span(field, kind, String.join(" ", texts));
    }
    if (!first.isEmpty() && !texts.isEmpty()) {
      texts = new ArrayList<>(List.of(String.join(" ", texts)));
    }
    if (field.value('9').isPresent() && (codes.contains("9") || codes.contains("8"))) {
      texts.add(fold(LINKS.heading(directory, field, LinkTargets.NONE)));
    }
    BroughtHeading.in(directory, field)
        .flatMap(BroughtHeading::mainEntry)
        .filter(entry -> codes.contains("^") && entry.person() == (kind == Kind.PERSON))
        .map(entry -> fold(entry.name()))
        .ifPresent(texts::add);
    return texts;
  }

  /** Each year from the first to the last; a running serial's go on to 2099. */
  private List<String> span(Field field, Kind kind, String stated) {
    String worded =
        kind == Kind.STATED_YEARS
            ? ""
            : fold(field.value(kind == Kind.DAYS ? 's' : 'n').orElse(""));
    StringBuilder all = new StringBuilder(YEAR.matcher(stated).find() ? stated : worded);
    for (Matcher found = WORDED.matcher(worded); found.find(); ) {
      int about = found.group(1) == null ? 0 : Integer.parseInt(found.group(1));
      all.append(' ').append(about == 0 ? found.group() : (about - 2) + " " + (about + 2));
    }
    int[] years =
        YEAR.matcher(all)
            .results()
            .flatMap(
                year -> Stream.of(year.group().replace('x', '0'), year.group().replace('x', '9')))
            .mapToInt(Integer::parseInt)
            .sorted()
            .toArray();
    if (years.length == 0) {
      return List.of();
    }
    boolean running =
        kind == Kind.YEARS && record.type().matches("[^DHLQV][bd].*") && field.value('b').isEmpty();
    return IntStream.rangeClosed(years[0], running ? 2099 : years[years.length - 1])
        .mapToObj(Integer::toString)
        .toList();
  }

  private static Stream<String> terms(Kind kind, String value) {
    String filed =
        String.join(
            " ",
            parts(
                value
                    .replaceFirst("^.*?(?<![\\p{L}\\d])@(?=\\S)", "")
                    .replaceAll("(^| )\\{\\S*", " ")));
    return switch (kind) {
      case WORDS, PERSON -> words(value);
      case URL -> words(value.replaceAll("(^| )(https?://)?(www\\.)?", " "));
      case PHRASE -> Stream.of(filed);
      case HEADING -> Stream.of(filed, String.join(" ", parts(value)));
      case SYMBOLS -> Stream.of((" " + value).split(" +[@{]?"));
      case STAMP -> Stream.of(value.split("[ :]"));
      case NUMBER ->
          Stream.of(String.join("", parts(value.replaceFirst("^https?://[^/]+/(gnd/)?", ""))));
      case ISBN -> bothLengths(String.join("", parts(value)));
      case INITIAL -> Stream.of(value.substring(0, 1));
      case YEARS, STATED_YEARS, DAYS, FIELD -> Stream.of(value);
    };
  }

  /** Each part of a hyphenated word, and its parts written together. */
  private static Stream<String> words(String value) {
    return Stream.concat(
        parts(value).stream(),
        COMPOUND.matcher(value).results().map(match -> String.join("", parts(match.group()))));
  }

  private static Stream<String> bothLengths(String isbn) {
    if (!isbn.matches("(978)?\\d{9}[\\dx]")) {
      return Stream.of(isbn);
    }
    String core = isbn.substring(isbn.length() - 10, isbn.length() - 1);
    int ten = 0;
    int thirteen = 9 + 3 * 7 + 8;
    for (int i = 0; i < core.length(); i++) {
      ten += (i + 1) * (core.charAt(i) - '0');
      thirteen += (i % 2 == 0 ? 3 : 1) * (core.charAt(i) - '0');
    }
    return Stream.of(
        isbn, core + "0123456789x".charAt(ten % 11), "978" + core + Math.floorMod(-thirteen, 10));
  }

  static List<String> parts(String folded) {
    return PART.matcher(folded).results().map(match -> match.group()).toList();
  }

  static String fold(String text) {
    return Normalizer.normalize(text.replace('´', '\''), Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("([aou])[\u0308\u0364]", "$1e")
        .replaceAll("[\\p{M}\\p{Cf}ʹʺʻʾʿ׳״ـ]", "")
        .replace("ß", "ss")
        .replace("æ", "ae")
        .replace("œ", "oe")
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('đ', 'd')
        .replace('ı', 'i')
        .replace('ð', 'd')
        .replace("þ", "th")
        .replaceAll("[’‘ʼ]", "'")
        .replaceAll("[‐–−⸗־]", "-");
  }
}
