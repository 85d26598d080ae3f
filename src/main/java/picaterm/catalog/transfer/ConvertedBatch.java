package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import picaterm.exchange.io.Conversion;
import picaterm.record.PicaRecord;
import picaterm.record.internal.LibraryBlocks.Outcome;
import picaterm.store.PackedRecord;

/** The records of a delivery that did not come as PICA, and what has become of them. */
public final class ConvertedBatch {
  /** One of the records. */
  record Incoming(PackedRecord record, Conversion conversion) {}

  /** Why a holdings record was not loaded. */
  public enum Obstacle {
    NO_TITLE,
    NO_ROOM
  }

  private final List<Incoming> records = new ArrayList<>();
  private final Map<Outcome, Integer> copies = new EnumMap<>(Outcome.class);
  private final SortedMap<Integer, Obstacle> refused = new TreeMap<>();
  private final Set<String> owners = new TreeSet<>();
  private boolean replacing;
  private boolean needsIndex;
  private int skipped;

  /** Returns the bytes of the heap that the record takes, about. */
  public int add(PicaRecord record, Conversion conversion) {
    PackedRecord packed = new PackedRecord(record);
    records.add(
        new Incoming(
            packed,
            new Conversion(
                conversion.number(),
                conversion.distinction(),
                conversion.holdings(),
                List.of(),
                conversion.unit())));
    needsIndex = needsIndex || GndLinks.areNeededFor(record);
    return packed.size() + 2 * conversion.number().length();
  }

  /** Lets the records replace those that came as PICA or were edited here. */
  public void replaceAny() {
    replacing = true;
  }

  public boolean isEmpty() {
    return records.isEmpty();
  }

  /** Whether authority records will be looked up by their GND number. */
  public boolean needsIndex() {
    return needsIndex;
  }

  /** How many titles and authority records were left out, so as not to replace others. */
  public int skipped() {
    return skipped;
  }

  /** How many copies of holdings records had each outcome. */
  public Map<Outcome, Integer> copies() {
    return copies;
  }

  /** The holdings records that were not loaded, by their place in the batch. */
  public SortedMap<Integer, Obstacle> refused() {
    return refused;
  }

  /** The ISILs that the new copies from holdings records name as their owners. */
  public Set<String> owners() {
    return owners;
  }

  List<Incoming> records() {
    return records;
  }

  boolean isReplacing() {
    return replacing;
  }

  void skip() {
    skipped++;
  }
}
