package picaterm.sru.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.exchange.Entry;
import picaterm.exchange.Format;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.RecordReader;
import picaterm.exchange.SruResponse;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.sru.Target;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

/**
 * A few authority records that answer in the place of a server, with no connection made. {@code
 * per} searches a person's names, {@code bbg} the type, and any other index all fields: {@code
 * per="kiebitz" and bbg="Tp*"}.
 */
public record StandIn(List<PicaRecord> records) {
  private static final Pattern TOKEN =
      Pattern.compile("[()]|([^\\s()=<>]+)([<>]?=)\"((?:\\\\.|[^\"\\\\])*+)\"|and|or|not");

  /** As the target of this name. Its address is one that cannot be connected to. */
  public Provider as(String name) {
    return new Provider(
        new Target(name, URI.create("lesson:" + name), Map.of(), Duration.ZERO),
        true,
        Provider.Numbers.OURS,
        Optional.empty(),
        Optional.of(this));
  }

  /** The hits from this position on, counted from 1. */
  public SruResponse answer(String cql, int first, int count) {
    Predicate<PicaRecord> wanted = clauses(new ArrayDeque<>(TOKEN.matcher(cql).results().toList()));
    List<PicaRecord> hits = records.stream().filter(wanted).toList();
    String page =
        hits.stream()
            .skip(first - 1L)
            .limit(count)
            .map(
                hit ->
                    hit.fields().stream()
                        .map(Field::toString)
                        .collect(Collectors.joining("\n", "", "\n\n")))
            .collect(Collectors.joining());
    RecordReader reader =
        new RecordReader(
            "",
            new ByteArrayInputStream(page.getBytes(UTF_8)),
            ReadOptions.of(Optional.of(Format.PLAIN)));
    List<Entry> entries = new ArrayList<>();
    for (Optional<Entry> next = reader.next(); next.isPresent(); next = reader.next()) {
      entries.add(next.get());
    }
    return new SruResponse(hits.size(), entries, List.of());
  }

  /** CQL reads from left to right, up to the closing bracket. */
  private static Predicate<PicaRecord> clauses(Deque<MatchResult> tokens) {
    Predicate<PicaRecord> all = clause(tokens);
    while (!tokens.isEmpty()) {
      String joint = tokens.remove().group();
      if (joint.equals(")")) {
        break;
      }
      Predicate<PicaRecord> next = clause(tokens);
      all = joint.equals("or") ? all.or(next) : all.and(joint.equals("not") ? next.negate() : next);
    }
    return all;
  }

  private static Predicate<PicaRecord> clause(Deque<MatchResult> tokens) {
    MatchResult token = tokens.remove();
    if (token.group().equals("(")) {
      return clauses(tokens);
    }
    if (!token.group(2).equals("=")) {
      throw new Refusal("sru.bad-query", token.group());
    }
    List<String> patterns =
        words(token.group(3)).map(word -> word.replace("?", ".").replace("*", ".*")).toList();
    return record -> {
      List<String> own = texts(record, token.group(1)).flatMap(StandIn::words).toList();
      return !patterns.isEmpty()
          && patterns.stream().allMatch(each -> own.stream().anyMatch(word -> word.matches(each)));
    };
  }

  private static Stream<String> texts(PicaRecord record, String index) {
    if (index.equals("bbg")) {
      return Stream.of(record.type());
    }
    return record.fields().stream()
        .filter(field -> !index.equals("per") || AuthorityFields.PERSON_NAMES.contains(field))
        .flatMap(field -> field.subfields().stream())
        .map(Subfield::value);
  }

  /** In small letters, with their masks. */
  private static Stream<String> words(String text) {
    return Pattern.compile("[\\p{L}\\p{N}*?]+")
        .matcher(Unicode.nfc(text).toLowerCase(Locale.ROOT).replaceAll("\\*+", "*"))
        .results()
        .map(MatchResult::group);
  }
}
