package picaterm.catalog;

import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import picaterm.catalog.state.LongJob;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Verifies every version of every record, their links, the side tables and the index. Others may
 * work meanwhile.
 */
public final class Check {
  private final OpenCatalog openCatalog;
  private final Store store;
  private final Consumer<Message> findings;
  private final BitSet damaged = new BitSet();
  private long outsideLinks;
  private long faults;
  private int count;
  private boolean indexDiffers;
  private final Set<String> deletedTargets = new TreeSet<>();

  Check(OpenCatalog openCatalog, Consumer<Message> findings) {
    this.openCatalog = openCatalog;
    this.store = openCatalog.store();
    this.findings = findings;
  }

  public long faults() {
    return faults;
  }

  /** Links to records that never were in this catalogue, as in any extract of a larger one. */
  public long outsideLinks() {
    return outsideLinks;
  }

  /** How many records the catalogue has. */
  public int count() {
    return count;
  }

  boolean indexDiffers() {
    return indexDiffers;
  }

  /** The IDNs of the deleted records that others link to. */
  Set<String> deletedTargets() {
    return deletedTargets;
  }

  void run(boolean rebuildIndex, Progress progress) {
    Message job = Message.of("catalog.checking");
    long begun = store.sequence();
    int last = store.lastNumber();
    BitSet live = new BitSet();
    for (int number = 1; number <= last; number++) {
      live.set(number, checkRecord(number));
      progress.report(job, number, last);
    }
    store.damageBesideRecords(new SideTables()).forEach(this::found);
    count = store.count();
    if (rebuildIndex) {
      rebuildIndex(progress);
    }
    openCatalog.updateIndex(progress);
    BitSet differing = new BitSet();
    openCatalog.index().verified(progress).stream().forEach(differing::set);
    differing.xor(live);
    differing.andNot(damaged);
    for (int number : store.changedSince(begun)) {
      differing.clear(number);
    }
    indexDiffers = !differing.isEmpty();
    if (indexDiffers) {
      found(Message.of("catalog.index-differs", differing.cardinality()));
    }
  }

  /** In company the entries are replaced a few at a time, since each save needs the index. */
  private void rebuildIndex(Progress progress) {
    LongJob job = new LongJob(openCatalog, OpenCatalog.PROGRAM);
    if (!openCatalog.hasCompany()) {
      openCatalog.index().rebuild(progress);
      return;
    }
    int last = store.lastNumber();
    for (int done = 0; done < last; done += LongJob.RECORDS_PER_STEP) {
      int end = Math.min(last, done + LongJob.RECORDS_PER_STEP);
      int[] numbers = IntStream.rangeClosed(done + 1, end).toArray();
      job.run(() -> openCatalog.index().renew(numbers));
      progress.report(Message.of("search.indexing"), end, last);
    }
  }

  /** Whether the record is there and can be read. */
  private boolean checkRecord(int number) {
    store.damageOf(number).forEach(this::found);
    try {
      Optional<PicaRecord> record = store.get(number).map(StoredRecord::record);
      record.ifPresent(each -> checkLinks(number, each));
      return record.isPresent();
    } catch (DamagedData unreadable) {
      // A record that is unreadable but not itself damaged lies below a damaged tree node, which is
      // reported only once.
      damaged.set(number);
      return false;
    }
  }

  private void checkLinks(int number, PicaRecord record) {
    if (store.numberOf(OpenCatalog.idn(record)).orElse(0) != number) {
      found(Message.of("catalog.idn-astray", OpenCatalog.idn(record)));
    }
    for (Field field : record.fields()) {
      Links.targets(field).forEach(target -> checkLink(record, field, target));
    }
  }

  private void checkLink(PicaRecord record, Field field, String target) {
    if (openCatalog.find(target).isPresent() || openCatalog.damageOf(target).isPresent()) {
      return;
    }
    if (openCatalog.isDeleted(target)) {
      deletedTargets.add(target);
      found(Message.of("catalog.link-to-deleted", OpenCatalog.idn(record), field.tag(), target));
    } else {
      outsideLinks++;
    }
  }

  private void found(Message finding) {
    faults++;
    findings.accept(finding);
  }
}
