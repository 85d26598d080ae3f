package picaterm.store.tree;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Version;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.DamageReport;

/**
 * What is left of a record's versions.
 *
 * @param idn "" if that is lost too
 * @param sound the versions that can be read, by their number; stand-ins are among them
 * @param count how many versions there were, at least
 */
public record RecordHistory(
    int number, String idn, NavigableMap<Integer, VersionEntry> sound, int count) {
  /** A version as it is to be written. A deletion has no content. */
  public record Step(Version version, Optional<PicaRecord> content) {}

  /** The IDN, or else words that stand for it. */
  public Object name() {
    return idn.isEmpty() ? DamageReport.unnamed(number) : idn;
  }

  /** The numbers of the versions that cannot be read. */
  public IntStream damaged() {
    return IntStream.rangeClosed(1, count).filter(version -> !sound.containsKey(version));
  }

  /** Whether this version is there as it was saved. */
  public boolean has(int version) {
    VersionEntry entry = sound.get(version);
    return entry != null && !entry.head().version().change().isStandIn();
  }

  /** Whether no version with fields is left. */
  public boolean isLost() {
    return sound.values().stream().allMatch(VersionEntry::isDeletion);
  }

  /** The version whose fields stand in for this one's: the nearest before, else the next. */
  public Optional<VersionEntry> substitute(int version) {
    List<VersionEntry> near =
        new ArrayList<>(sound.headMap(version, true).descendingMap().values());
    near.addAll(sound.tailMap(version, false).values());
    near.removeIf(VersionEntry::isDeletion);
    return near.stream()
        .filter(entry -> has(entry.version()))
        .findFirst()
        .or(() -> near.stream().findFirst());
  }

  /** All versions. Keeping their numbers keeps drafts and batch changes valid, which name them. */
  public List<Step> withStandIns() {
    return IntStream.rangeClosed(1, count).mapToObj(this::step).toList();
  }

  private Step step(int version) {
    VersionEntry entry = sound.get(version);
    if (entry != null && has(version)) {
      return new Step(entry.head().version(), entry.record());
    }
    Optional<VersionEntry> substitute = substitute(version);
    Instant time =
        substitute.map(each -> each.head().version().change().time()).orElse(Instant.EPOCH);
    return new Step(
        new Version(version, Change.standIn(time)), substitute.flatMap(VersionEntry::record));
  }

  /** With these fields for all stand-ins, if it has none of its own. */
  public RecordHistory orElse(PicaRecord content) {
    if (!isLost()) {
      return this;
    }
    VersionEntry.Head head =
        new VersionEntry.Head(number, idn, VersionEntry.NONE, step(1).version());
    NavigableMap<Integer, VersionEntry> more = new TreeMap<>(sound);
    more.put(1, VersionEntry.read(VersionEntry.ofRecord(head, new PackedRecord(content))));
    return new RecordHistory(number, idn, more, count);
  }

  /**
   * With the versions that it lacks from a backup's history of the same number. A backup from
   * before a restore may have another record or other versions there, and then gives nothing.
   */
  public RecordHistory completedFrom(RecordHistory backup) {
    NavigableMap<Integer, VersionEntry> more = new TreeMap<>(sound);
    boolean same = idn.isEmpty() || idn.equals(backup.idn);
    for (VersionEntry entry : backup.sound.headMap(count, true).values()) {
      VersionEntry own = sound.get(entry.version());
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
