package picaterm.search.query;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.search.SearchKey;
import picaterm.search.query.PlainTerms.Kind;

/** Random queries, each with its meaning as a test on one record's {@link PlainTerms}. */
final class PlainScan {
  /** A query and the records that it should find. */
  record Case(String query, Predicate<PlainTerms> finds) {}

  private final Random random;
  private final List<PlainTerms> records;

  PlainScan(long seed, List<PlainTerms> records) {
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
    return term(pick(PlainTerms.TABLE.list())).orElseGet(this::term);
  }

  /** A term that some record has under this key, whole, masked or in a phrase. */
  Optional<Case> term(SearchKey key) {
    Kind kind = PlainTerms.kind(key);
    List<PlainTerms> models = records.stream().filter(each -> !each.terms(key).isEmpty()).toList();
    List<String> usable =
        models.isEmpty()
            ? List.of()
            : pick(models).terms(key).stream().filter(term -> isPlain(key, term)).toList();
    if (usable.isEmpty()) {
      return Optional.empty();
    }
    if (kind == Kind.WORDS && random.nextInt(5) == 0) {
      Optional<Case> phrase = phrase(key, pick(models));
      if (phrase.isPresent()) {
        return phrase;
      }
    }
    String term = pick(usable);
    if (kind == Kind.YEARS || kind == Kind.STATED_YEARS || kind == Kind.DAYS) {
      String last = Integer.toString(Integer.parseInt(term) + random.nextInt(3));
      return Optional.of(
          of(
              key,
              term + "-" + last,
              year -> year.compareTo(term) >= 0 && year.compareTo(last) <= 0));
    }
    String masked = kind == Kind.FIELD || term.contains(" ") ? term : masked(term);
    return Optional.of(
        of(
            key,
            masked,
            Pattern.compile(
                    masked
                        .replace(".", "\\.")
                        .replaceAll("[?*]", ".*")
                        .replace("!", ".")
                        .replace("#", ".?"))
                .asMatchPredicate()));
  }

  /** Under a key that has years and numbers among its parts, digits mean more than a word. */
  private static boolean isPlain(SearchKey key, String term) {
    return term.matches("[a-z0-9][a-z0-9 .@-]{0,100}")
        && !(List.of("all", "nam").contains(key.name()) && term.matches("(.*\\d){4}.*"))
        && !term.matches("(is[bs]n|www|http).*");
  }

  private static Case of(SearchKey key, String text, Predicate<String> term) {
    return new Case(
        key.typed() + " \"" + text + "\"", each -> each.terms(key).stream().anyMatch(term));
  }

  private Optional<Case> phrase(SearchKey key, PlainTerms model) {
    String value = pick(model.values(key));
    List<String> parts = PlainTerms.parts(value);
    if (parts.size() < 2 || PlainTerms.COMPOUND.matcher(value).find()) {
      return Optional.empty();
    }
    int at = random.nextInt(parts.size() - 1);
    List<String> phrase = parts.subList(at, at + 2);
    String text = String.join(" ", phrase);
    Predicate<List<String>> holds = words -> Collections.indexOfSubList(words, phrase) >= 0;
    return Optional.of(
            new Case(
                key.typed() + " \"" + text + "\"",
                each ->
                    each.values(key).stream()
                        .flatMap(other -> Stream.of(other, withCompoundsJoined(other)))
                        .map(PlainTerms::parts)
                        .anyMatch(holds)))
        .filter(any -> isPlain(key, text));
  }

  private static String withCompoundsJoined(String value) {
    return PlainTerms.COMPOUND
        .matcher(value)
        .replaceAll(match -> String.join("", PlainTerms.parts(match.group())));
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
}
