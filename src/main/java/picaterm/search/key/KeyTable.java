package picaterm.search.key;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.directory.Profile;
import picaterm.search.SearchKey;
import picaterm.search.term.IndexField;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.text.Message;

/**
 * The tables of search keys: {@code keys.tsv}, and {@code lacking-keys.tsv} for WinIBW's others.
 */
public final class KeyTable {
  private static final Pattern PAIR = Pattern.compile("([a-z]{2,4})/([a-z]{2,4})");

  private final String source;
  private final List<SearchKey> keys = new ArrayList<>();
  private final Map<String, SearchKey> byName = new HashMap<>();
  private final Map<String, List<SearchKey>> partsByName = new ConcurrentHashMap<>();
  private final Map<String, String> keyByProfileName = new LinkedHashMap<>();
  private final Map<String, String> nearestToLacking = new HashMap<>();

  private KeyTable(String source, String lacking, List<List<String>> profileNames) {
    this.source = source;
    profileNames.forEach(
        row -> names(row.get(1)).forEach(name -> keyByProfileName.put(name, row.get(0))));
    rows(source).forEach(this::add);
    rows(lacking)
        .forEach(cells -> names(cells[1]).forEach(name -> nearestToLacking.put(name, cells[0])));
    nearestToLacking.keySet().removeAll(byName.keySet());
  }

  public static KeyTable standard() {
    return of(Profile.DNB);
  }

  /**
   * With the further keys in the profile's {@code keys.tsv}, and the names in its {@code
   * key-names.tsv}: K10plus has {@code rvk}, and its {@code ser} is the series.
   */
  public static KeyTable of(Profile profile) {
    StringBuilder keys = new StringBuilder(resource("keys.tsv"));
    profile.rows("keys.tsv", 7).forEach(row -> keys.append(String.join("\t", row)).append('\n'));
    return new KeyTable(
        keys.toString(), resource("lacking-keys.tsv"), profile.rows("key-names.tsv", 2));
  }

  private static String resource(String name) {
    try (InputStream in =
        Objects.requireNonNull(KeyTable.class.getResourceAsStream("/picaterm/search/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String[]> rows(String table) {
    return table.lines().filter(line -> !line.startsWith("#")).map(line -> line.split("\t", -1));
  }

  private void add(String[] cells) {
    List<SearchKey> direct =
        names(cells[3]).stream().map(name -> named(name).orElseThrow()).toList();
    List<SearchKey> wholes =
        keys.stream()
            .filter(whole -> direct.stream().anyMatch(each -> searches(whole, each)))
            .toList();
    SearchKey key =
        new SearchKey(
            cells[0],
            aliases(cells[0], names(cells[1])),
            routine(cells[2]),
            wholes.stream().map(SearchKey::name).toList(),
            cells[5].equals("own"),
            SearchKey.Standing.valueOf(cells[6].toUpperCase(Locale.ROOT)));
    keys.add(key);
    List<String> indexes = new ArrayList<>(names(cells[4]));
    wholes.forEach(whole -> indexes.addAll(spellings(whole)));
    indexes.addAll(spellings(key));
    for (String name : spellings(key)) {
      byName.put(name, key);
      indexes.forEach(index -> byName.put(index + "/" + name, key));
    }
  }

  private List<String> aliases(String key, List<String> usual) {
    List<String> aliases = new ArrayList<>(usual);
    aliases.removeAll(keyByProfileName.keySet());
    keyByProfileName.keySet().stream()
        .filter(name -> key.equals(keyByProfileName.get(name)))
        .forEach(aliases::add);
    return List.copyOf(aliases);
  }

  private static List<String> spellings(SearchKey key) {
    return Stream.concat(Stream.of(key.name()), key.aliases().stream()).toList();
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

  /** The key with this name, which may have the form {@code index/key}. */
  public Optional<SearchKey> named(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  /**
   * The notice for a word that names a key in WinIBW but none here: {@code dsw}, {@code rl/rlp}.
   */
  public Optional<Message> lacking(String word) {
    String name = word.toLowerCase(Locale.ROOT);
    Matcher pair = PAIR.matcher(name);
    String nearest = nearestToLacking.get(name);
    if (pair.matches() && !byName.containsKey(name)) {
      String index = pair.group(1);
      String ofIndex = byName.containsKey(index) ? index : nearestToLacking.get(index);
      nearest = ofIndex == null ? null : nearestToLacking.getOrDefault(pair.group(2), ofIndex);
    }
    return Optional.ofNullable(nearest)
        .map(
            ours ->
                ours.equals("-")
                    ? Message.of("search.lacking-key", name)
                    : Message.of("search.lacking-key-like", name, ours));
  }

  /** What a term asks for under a key and the keys that are part of it. */
  public Match match(SearchKey key, TermPattern term, boolean quoted, int iln) {
    List<SearchKey> searched = withParts(key);
    if (searched.size() == 1 || !key.routine().hasWords()) {
      return Match.any(searched.stream().map(each -> alone(each, term, quoted, iln)).toList());
    }
    List<IndexField> wordy =
        searched.stream()
            .filter(each -> each.routine().hasWords())
            .flatMap(each -> indexFields(each, iln))
            .toList();
    if (searched.stream().allMatch(each -> each.routine().hasWords())) {
      return key.routine().matchAcross(term, quoted, wordy);
    }
    // Each word may stand under another key: a name, a title word, a year.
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
    return alike(key).flatMap(each -> indexFields(each, iln)).toList();
  }

  /** Where the terms stand that a scan of this key lists. */
  public List<IndexField> browsed(SearchKey key, int iln) {
    return alike(key).flatMap(each -> indexFields(each, iln).map(each.routine()::browsed)).toList();
  }

  /** The key and those of its parts that, like it, hold words or hold none. */
  private Stream<SearchKey> alike(SearchKey key) {
    return withParts(key).stream()
        .filter(each -> each.routine().hasWords() == key.routine().hasWords());
  }

  private List<SearchKey> withParts(SearchKey key) {
    return partsByName.computeIfAbsent(
        key.name(), name -> keys.stream().filter(each -> searches(key, each)).toList());
  }

  /** Whether a search under the first key looks at the terms of the second. */
  public static boolean searches(SearchKey key, SearchKey fed) {
    return fed.equals(key) || fed.isPartOf(key);
  }

  private static Match alone(SearchKey key, TermPattern term, boolean quoted, int iln) {
    return Match.any(
        indexFields(key, iln)
            .map(indexField -> key.routine().match(term, quoted, indexField))
            .toList());
  }

  private static Stream<IndexField> indexFields(SearchKey key, int iln) {
    // Copies in a block that names no library count as everyone's own.
    IndexField common = IndexField.of(key, "");
    return key.perLibrary()
        ? Stream.of(IndexField.of(key, Integer.toString(iln)), common)
        : Stream.of(common);
  }

  private static List<String> names(String cell) {
    return cell.equals("-") ? List.of() : List.of(cell.split(",", -1));
  }

  private static Routine routine(String name) {
    return switch (name) {
      case "W" -> new WordRoutine();
      case "Ph" -> new PhraseRoutine();
      case "Sy" -> new SymbolRoutine(' ');
      case "class-mark" -> new ClassMarkRoutine();
      case "heading" -> new HeadingRoutine();
      case "initial" -> new InitialRoutine();
      case "url" -> new AddressRoutine();
      case "stamp" -> new SymbolRoutine(':');
      case "person" -> new PersonRoutine();
      case "number" -> new NumberRoutine(false);
      case "isbn" -> new NumberRoutine(true);
      case "year" -> new YearRoutine(false);
      case "stated-year" -> new YearRoutine(true);
      case "date" -> new DateRoutine();
      case "field" -> new FieldRoutine();
      default -> throw new IllegalArgumentException("keys.tsv: unknown routine " + name);
    };
  }
}
