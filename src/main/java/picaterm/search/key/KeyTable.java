package picaterm.search.key;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.search.SearchKey;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;

/** The table of search keys, {@code keys.tsv}. */
public final class KeyTable {
  private final String source;
  private final List<SearchKey> keys;
  private final Map<String, SearchKey> byName = new HashMap<>();

  private KeyTable(String source) {
    this.source = source;
    this.keys = source.lines().filter(line -> !line.startsWith("#")).map(KeyTable::key).toList();
    for (SearchKey key : keys) {
      byName.put(key.name(), key);
      key.aliases().forEach(alias -> byName.put(alias, key));
    }
  }

  public static KeyTable standard() {
    try (InputStream in =
        Objects.requireNonNull(KeyTable.class.getResourceAsStream("/picaterm/search/keys.tsv"))) {
      return new KeyTable(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The table as written: an index that was made from another one is outdated. */
  public String source() {
    return source;
  }

  public List<SearchKey> list() {
    return keys;
  }

  /** The key of a query that names none. */
  public SearchKey first() {
    return keys.get(0);
  }

  public Optional<SearchKey> named(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  /** What a term asks for under a key and the keys that are part of it. */
  public Match match(SearchKey key, TermPattern term, boolean quoted, int iln) {
    List<SearchKey> searched = withParts(key).toList();
    if (searched.size() == 1 || !key.routine().hasWords()) {
      return Match.any(searched.stream().map(each -> alone(each, term, quoted, iln)).toList());
    }
    // Each word may stand under another key: a name, a title word, a year.
    List<IndexField> wordy =
        searched.stream()
            .filter(each -> each.routine().hasWords())
            .flatMap(each -> indexFields(each, iln))
            .toList();
    List<Match> pieces = new ArrayList<>();
    for (TermPattern piece : quoted ? List.of(term) : term.splitAtBlanks()) {
      List<Match> places = new ArrayList<>(List.of(WordRoutine.anywhere(piece, quoted, wordy)));
      for (SearchKey each : searched) {
        if (piece.isLiteral() && each.routine().recognises(piece.text())) {
          places.add(alone(each, piece, quoted, iln));
        }
      }
      pieces.add(Match.any(places));
    }
    return Match.all(pieces);
  }

  /** Where the words or terms stand that a search under this key looks at. */
  public List<IndexField> searched(SearchKey key, int iln) {
    return withParts(key)
        .filter(each -> each.routine().hasWords() == key.routine().hasWords())
        .flatMap(each -> indexFields(each, iln))
        .toList();
  }

  /** Where the terms stand that a scan of this key lists. */
  public List<IndexField> browsed(SearchKey key, int iln) {
    return searched(key, iln).stream().map(key.routine()::browsed).toList();
  }

  private Stream<SearchKey> withParts(SearchKey key) {
    return keys.stream().filter(each -> each.equals(key) || each.isPartOf(key));
  }

  private static Match alone(SearchKey key, TermPattern term, boolean quoted, int iln) {
    return Match.any(
        indexFields(key, iln)
            .map(indexField -> key.routine().match(term, quoted, indexField))
            .toList());
  }

  private static Stream<IndexField> indexFields(SearchKey key, int iln) {
    // Copies in a block that names no library count as everyone's own.
    return Stream.of(IndexField.of(key, Integer.toString(iln)), IndexField.of(key, "")).distinct();
  }

  private static SearchKey key(String line) {
    String[] cells = line.split("\t", -1);
    return new SearchKey(
        cells[0], names(cells[1]), routine(cells[2]), names(cells[3]), cells[4].equals("own"));
  }

  private static List<String> names(String cell) {
    return cell.equals("-") ? List.of() : List.of(cell.split(",", -1));
  }

  private static Routine routine(String name) {
    return switch (name) {
      case "W" -> new WordRoutine();
      case "Ph" -> new PhraseRoutine();
      case "Sy" -> new SymbolRoutine(' ');
      case "stamp" -> new SymbolRoutine(':');
      case "person" -> new PersonRoutine();
      case "number" -> new NumberRoutine(false);
      case "isbn" -> new NumberRoutine(true);
      case "year" -> new YearRoutine();
      case "date" -> new DateRoutine();
      case "field" -> new FieldRoutine();
      default -> throw new IllegalArgumentException("keys.tsv: unknown routine " + name);
    };
  }
}
