package picaterm.catalog.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.SystemFields;
import picaterm.text.Message;

/**
 * The shelfmarks of one library while many records are shelved in a row. Each stem is searched for
 * once, and what is given out afterwards is noted, so the next number takes no longer to find with
 * 100,000 items than with ten.
 */
public final class RunningShelfmarks {
  private static final Pattern NUMBERED = Pattern.compile("(.*)\\.(\\d{4,9})");

  /** The record that has a shelfmark. */
  private record Owner(String idn, String type) {}

  private final OpenCatalog catalog;
  private final User user;
  private final NavigableMap<String, Owner> owners = new TreeMap<>();
  private final Map<String, String> estates = new HashMap<>();

  /** For each stem, its shelfmark with the highest running number. */
  private final Map<String, String> highest = new HashMap<>();

  private final Set<String> searched = new HashSet<>();
  private boolean estatesAreWhole = true;

  public RunningShelfmarks(OpenCatalog catalog, User user) {
    this.catalog = catalog;
    this.user = user;
  }

  /** Notes a record that has been stored since the first question. */
  public void note(PicaRecord record) {
    CopyFields.shelfmarks(record.seenBy(user.iln()))
        .map(CopyFields::comparable)
        .forEach(
            mark -> {
              owners.put(mark, new Owner(OpenCatalog.idn(record), record.type()));
              if (ShelfmarkLookup.isEstate(record)) {
                estates.putIfAbsent(mark, OpenCatalog.idn(record));
              }
              Matcher numbered = NUMBERED.matcher(mark);
              if (numbered.matches()) {
                highest.merge(
                    numbered.group(1),
                    mark,
                    (one, other) -> number(one) > number(other) ? one : other);
              }
            });
  }

  /** Whether a record that was noted has this shelfmark. The catalogue is not searched. */
  public boolean hasNoted(String shelfmark) {
    return owners.containsKey(CopyFields.comparable(shelfmark));
  }

  /** The 4180 for a whole shelfmark, if it goes on from that of a Nachlass. */
  public Optional<Field> placeOf(String shelfmark) {
    String mark = CopyFields.comparable(shelfmark);
    return new ShelfmarkLookup(catalog, user, PicaRecord.EMPTY, Optional.of(this))
        .estateOf(mark)
        .map(estate -> ArchiveWorkflow.place(mark, estate));
  }

  /**
   * Stands for all records whose shelfmarks begin so, as far as shelving asks: the one with this
   * very shelfmark, the first below it, and the one with the highest running number.
   */
  List<PicaRecord> shelvedLike(String beginning, String query) {
    search(query);
    String stem = beginning.replaceFirst("\\.$", "");
    return Stream.of(beginning, stem, owners.ceilingKey(stem + "."), highest.get(stem))
        .filter(Objects::nonNull)
        .flatMap(
            mark ->
                Optional.ofNullable(owners.get(mark)).map(owner -> standIn(mark, owner)).stream())
        .toList();
  }

  /** Whether every Nachlass could be read, so that {@link #estateOf} knows them all. */
  boolean knowsEstates(String query) {
    estatesAreWhole &= search(query);
    return estatesAreWhole;
  }

  Optional<String> estateOf(String mark, Predicate<String> eligible) {
    for (int end = mark.length() - 1; end > 0; end--) {
      String beginning = mark.substring(0, end);
      String idn = estates.get(beginning);
      if (idn != null && Shelfmark.begins(beginning, mark) && eligible.test(idn)) {
        return Optional.of(idn);
      }
    }
    return Optional.empty();
  }

  /** False if a hit is damaged. */
  private boolean search(String query) {
    List<Message> damage = new ArrayList<>();
    if (searched.add(query)) {
      catalog.search(query, user).stream()
          .forEach(
              number ->
                  catalog.get(number, damage::add).ifPresent(stored -> note(stored.record())));
    }
    return damage.isEmpty();
  }

  private PicaRecord standIn(String mark, Owner owner) {
    return PicaRecord.of(
        List.of(SystemFields.type(owner.type()), SystemFields.idn(owner.idn())),
        List.of(
            Holding.of(
                user.iln(),
                List.of(Field.of(CopyFields.SHELFMARK, 'a', mark).withOccurrence("01")))));
  }

  private static int number(String mark) {
    return Integer.parseInt(mark.substring(mark.lastIndexOf('.') + 1));
  }
}
