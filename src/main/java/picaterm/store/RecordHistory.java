package picaterm.store;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import picaterm.record.PicaRecord;

/**
 * What is left of a record's versions.
 *
 * @param idn "" if that is lost too
 * @param sound the versions that can be read, by their number; stand-ins are among them
 * @param count how many versions there were, at least
 */
record RecordHistory(int number, String idn, NavigableMap<Integer, Entry> sound, int count) {
  /** A version as it is to be written. A deletion has no content. */
  record Step(Version version, Optional<PicaRecord> content) {}

  /** The IDN, or else words that stand for it. */
  Object name() {
    return idn.isEmpty() ? DamageReport.unnamed(number) : idn;
  }

  /** The numbers of the versions that cannot be read. */
  IntStream damaged() {
    return IntStream.rangeClosed(1, count).filter(version -> !sound.containsKey(version));
  }

  /** Whether this version is there as it was saved. */
  boolean has(int version) {
    Entry entry = sound.get(version);
    return entry != null && !entry.head().version().change().isStandIn();
  }

  /** Whether no version with fields is left. */
  boolean isLost() {
    return sound.values().stream().allMatch(Entry::isDeletion);
  }

  /** The version whose fields stand in for this one's: the nearest before, else the next. */
  Optional<Entry> substitute(int version) {
    List<Entry> near = new ArrayList<>(sound.headMap(version, true).descendingMap().values());
    near.addAll(sound.tailMap(version, false).values());
    near.removeIf(Entry::isDeletion);
    return near.stream()
        .filter(entry -> has(entry.version()))
        .findFirst()
        .or(() -> near.stream().findFirst());
  }

  /** All versions. Keeping their numbers keeps drafts and batch changes valid, which name them. */
  List<Step> withStandIns() {
    return IntStream.rangeClosed(1, count).mapToObj(this::step).toList();
  }

  private Step step(int version) {
    Entry entry = sound.get(version);
    if (entry != null && has(version)) {
      return new Step(entry.head().version(), entry.record());
    }
    Optional<Entry> substitute = substitute(version);
    Instant time =
        substitute.map(each -> each.head().version().change().time()).orElse(Instant.EPOCH);
    return new Step(new Version(version, Change.standIn(time)), substitute.flatMap(Entry::record));
  }

  /** With these fields for all stand-ins, if it has none of its own. */
  RecordHistory orElse(PicaRecord content) {
    if (!isLost()) {
      return this;
    }
    Entry.Head head = new Entry.Head(number, idn, Entry.NONE, step(1).version());
    NavigableMap<Integer, Entry> more = new TreeMap<>(sound);
    more.put(1, Entry.read(Entry.ofRecord(head, new PackedRecord(content))));
    return new RecordHistory(number, idn, more, count);
  }

  /**
   * With the versions that it lacks from a backup's history of the same number. A backup from
   * before a restore may have another record or other versions there, and then gives nothing.
   */
  RecordHistory completedFrom(RecordHistory backup) {
    NavigableMap<Integer, Entry> more = new TreeMap<>(sound);
    boolean same = idn.isEmpty() || idn.equals(backup.idn);
    for (Entry entry : backup.sound.headMap(count, true).values()) {
      Entry own = sound.get(entry.version());
      if (backup.has(entry.version())) {
        if (own != null && has(entry.version())) {
          same &=
              own.head().version().equals(entry.head().version())
                  && own.record().equals(entry.record());
        } else {
          more.put(entry.version(), entry);
        }
      }
    }
    return same ? new RecordHistory(number, backup.idn, more, count) : this;
  }
}
