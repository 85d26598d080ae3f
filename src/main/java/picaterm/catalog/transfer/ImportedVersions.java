package picaterm.catalog.transfer;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.Version;
import picaterm.text.Refusal;

/** The last import as its log has it: for each record, the first and last version that it wrote. */
public final class ImportedVersions {
  private final Store store;
  private final List<String> keys;
  private final int[] first;
  private final int[] last;
  private final BitSet numbers = new BitSet();
  private final BitSet editedBetween = new BitSet();
  private final Change change;

  /** Records from this number on entered the catalogue with the import, or after it. */
  private int firstNew = Integer.MAX_VALUE;

  public ImportedVersions(Store store) {
    this.store = store;
    keys = ImportLog.lastImport(store);
    if (keys.isEmpty()) {
      throw new Refusal("catalog.no-import");
    }
    first = new int[store.lastNumber() + 1];
    last = new int[first.length];
    keys.forEach(key -> ImportLog.read(store, key, this::add));
    change = firstChange();
  }

  private void add(int number, int version) {
    if (number >= first.length) {
      return;
    }
    if (!numbers.get(number)) {
      numbers.set(number);
      first[number] = version;
    } else if (version != last[number] + 1) {
      editedBetween.set(number);
    }
    last[number] = version;
    if (version == 1) {
      firstNew = Math.min(firstNew, number);
    }
  }

  private Change firstChange() {
    Refusal failure = new Refusal("catalog.no-import");
    for (int number = next(0); number > 0; number = next(number)) {
      try {
        for (Version version : store.versions(number)) {
          if (version.version() == first[number]) {
            return version.change();
          }
        }
      } catch (Refusal damage) {
        failure = damage;
      }
    }
    throw failure;
  }

  /** The keys of this import's entries in the {@link ImportLog}. */
  public List<String> keys() {
    return keys;
  }

  /** Who imported, and when. */
  public Change change() {
    return change;
  }

  public int count() {
    return numbers.cardinality();
  }

  /** The next of its records after this number, or -1. */
  public int next(int number) {
    return numbers.nextSetBit(number + 1);
  }

  /** The record as it was before the import; empty if it did not exist or was deleted. */
  public Optional<PicaRecord> before(int number) {
    return first[number] == 1 ? Optional.empty() : store.version(number, first[number] - 1);
  }

  /**
   * Whether nobody has changed the record since. Compared by content, because a later import or
   * batch change that was taken back has left newer versions.
   */
  public boolean isAsLeft(int number, int version, PicaRecord now) {
    return !editedBetween.get(number)
        && (version == last[number]
            || store
                .version(number, last[number])
                .map(Stamps::withoutChanges)
                .equals(Optional.of(Stamps.withoutChanges(now))));
  }

  /** Whether an earlier import brought this link, when it still led outside the catalogue. */
  public boolean isEarlierLink(int number, String target) {
    if (number >= firstNew) {
      return false;
    }
    for (Version version : store.versions(number)) {
      if (numbers.get(number) && version.version() >= first[number]) {
        break;
      }
      if (store.version(number, version.version()).orElse(PicaRecord.EMPTY).fields().stream()
          .anyMatch(field -> Links.targets(field).contains(target))) {
        return version.change().kind() == Change.Kind.IMPORTED
            && !version.change().time().isAfter(change.time());
      }
    }
    return false;
  }
}
