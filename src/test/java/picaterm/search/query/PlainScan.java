package picaterm.search.query;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.search.Shelf;

/**
 * Random queries, each with its meaning as a test on one record. It shares no code with the index:
 * it folds and splits text by its own simple rules, and matches masks as regular expressions.
 */
final class PlainScan {
  /** A query and the records that it should find. */
  record Case(String query, Predicate<Scanned> finds) {}

  /** A record with the values that the directory gives to each key, folded. */
  static final class Scanned {
    final PicaRecord record;
    private final Map<String, List<String>> values = new HashMap<>();

    Scanned(PicaRecord record) {
      this.record = record;
      Directory directory = Shelf.DIRECTORIES.forType(record.type());
      Links links = new Links(Shelf.DIRECTORIES);
      for (Field field : record.fields()) {
        directory
            .of(field)
            .map(FieldDefinition::index)
            .orElse(Map.of())
            .forEach(
                (key, codes) -> {
                  List<String> texts = values.computeIfAbsent(key, any -> new ArrayList<>());
                  for (Subfield subfield : links.own(directory, field).subfields()) {
                    if (codes.indexOf(subfield.code()) >= 0) {
                      texts.add(
                          fold(
                              subfield.code() == '9'
                                  ? links.heading(directory, field, LinkTargets.NONE)
                                  : subfield.value()));
                    }
                  }
                });
      }
    }

    List<String> values(String key) {
      return values.getOrDefault(key, List.of());
    }

    /** Each part of a hyphenated word, and its parts written together. */
    List<String> words(String key) {
      List<String> words = new ArrayList<>();
      for (String value : values(key)) {
        words.addAll(parts(value));
        COMPOUND
            .matcher(value)
            .results()
            .forEach(match -> words.add(String.join("", parts(match.group()))));
      }
      return words;
    }
  }

  private static final Pattern COMPOUND = Pattern.compile("[\\p{L}\\d]++(?:[-']@?[\\p{L}\\d]++)++");
  private static final List<String> WORD_KEYS = List.of("tit", "kor", "sw", "ort", "vlg", "spr");

  private final Random random;
  private final List<Scanned> records;

  PlainScan(long seed, List<Scanned> records) {
    random = new Random(seed);
    this.records = records;
  }

  Case next(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return term();
    }
    Case a = next(depth - 1);
    Case b = next(depth - 1);
    Case c = term();
    return switch (random.nextInt(5)) {
      case 0 -> new Case("(" + a.query + ") und (" + b.query + ")", a.finds.and(b.finds));
      case 1 -> new Case("(" + a.query + ") OR (" + b.query + ")", a.finds.or(b.finds));
      case 2 ->
          new Case("(" + a.query + ") nicht (" + b.query + ")", a.finds.and(b.finds.negate()));
      case 3 ->
          new Case(
              "(" + a.query + ") oder (" + b.query + ") not " + c.query,
              a.finds.or(b.finds.and(c.finds.negate())));
      default ->
          new Case(
              "(" + a.query + ") (" + b.query + ") oder " + c.query,
              a.finds.and(b.finds).or(c.finds));
    };
  }

  private Case term() {
    Scanned model = records.get(random.nextInt(records.size()));
    String key = WORD_KEYS.get(random.nextInt(WORD_KEYS.size()));
    List<String> parts = model.values(key).isEmpty() ? List.of() : parts(pick(model.values(key)));
    int kind = random.nextInt(10);
    if (kind == 0) {
      String start = model.record.type().substring(0, 2).toLowerCase(Locale.ROOT);
      return new Case(
          "bbg " + start + "*",
          each -> each.record.type().toLowerCase(Locale.ROOT).startsWith(start));
    }
    if (kind == 1) {
      String tag = pick(model.record.fields()).tag().name();
      return new Case("hat " + tag, each -> each.record.field(tag).isPresent());
    }
    if (kind == 2) {
      String stamp = pick(List.of(model.record.value("001A", '0').orElseThrow().split(":", -1)));
      return new Case(
          "ser " + stamp,
          each ->
              List.of(each.record.value("001A", '0').orElseThrow().split(":", -1)).contains(stamp));
    }
    if (parts.isEmpty() || !parts.stream().allMatch(part -> part.matches("[a-z0-9]+"))) {
      return term();
    }
    int at = random.nextInt(parts.size());
    if (kind == 3
        && at + 1 < parts.size()
        && model.values(key).stream().noneMatch(COMPOUND.asPredicate())) {
      List<String> phrase = parts.subList(at, at + 2);
      return new Case(
          key + " \"" + String.join(" ", phrase) + "\"",
          each ->
              each.values(key).stream()
                  .anyMatch(value -> Collections.indexOfSubList(parts(value), phrase) >= 0));
    }
    String masked = masked(parts.get(at));
    Pattern pattern =
        Pattern.compile(masked.replaceAll("[?*]", ".*").replace("!", ".").replace("#", ".?"));
    return new Case(
        key + " \"" + masked + "\"",
        each -> each.words(key).stream().anyMatch(pattern.asMatchPredicate()));
  }

  private String masked(String word) {
    int at = random.nextInt(word.length());
    return switch (word.length() < 4 ? 0 : random.nextInt(7)) {
      case 1 -> word.substring(0, 3) + "?";
      case 2 -> "*" + word.substring(word.length() - 3);
      case 3 -> word.substring(0, at) + "!" + word.substring(at + 1);
      case 4 -> word.substring(0, at) + "#" + word.substring(at);
      case 5 -> word.substring(0, at) + "[a-m]" + word.substring(at + 1);
      default -> word;
    };
  }

  private <T> T pick(List<T> list) {
    return list.get(random.nextInt(list.size()));
  }

  private static List<String> parts(String folded) {
    return Pattern.compile("[\\p{L}\\d]+")
        .matcher(folded)
        .results()
        .map(match -> match.group())
        .toList();
  }

  private static String fold(String text) {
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
