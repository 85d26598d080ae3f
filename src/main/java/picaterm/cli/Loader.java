package picaterm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picaterm.catalog.ImportCount;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** Gathers records into batches for the catalogue, and counts what is durable. */
final class Loader {
  /** Roughly the heap that a batch may take: some thousand usual records, fewer large ones. */
  private static final long BATCH_BYTES = 24_000_000;

  private static final int BYTES_PER_SUBFIELD = 150;

  private final Function<List<PicaRecord>, ImportCount> destination;
  private final List<PicaRecord> batch = new ArrayList<>();
  private long bytes;
  private long added;
  private long replaced;
  private long unchanged;

  Loader(Function<List<PicaRecord>, ImportCount> destination) {
    this.destination = destination;
  }

  void add(PicaRecord record) {
    batch.add(record);
    for (Field field : record.fields()) {
      for (Subfield subfield : field.subfields()) {
        bytes += BYTES_PER_SUBFIELD + 2L * subfield.value().length();
      }
    }
    if (bytes >= BATCH_BYTES) {
      flush();
    }
  }

  void flush() {
    if (batch.isEmpty()) {
      return;
    }
    ImportCount count = destination.apply(batch);
    added += count.added();
    replaced += count.replaced();
    unchanged += count.unchanged();
    batch.clear();
    bytes = 0;
  }

  long added() {
    return added;
  }

  long replaced() {
    return replaced;
  }

  long unchanged() {
    return unchanged;
  }
}
