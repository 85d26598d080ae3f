package picaterm.catalog;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * Verifies every version of every record, their links, and the index. Others may work meanwhile.
 */
public final class Check {
  private final Contents contents;
  private final Store store;
  private final Consumer<Message> findings;
  private final BitSet damaged = new BitSet();
  private long outsideLinks;
  private long faults;

  Check(Contents contents, Consumer<Message> findings) {
    this.contents = contents;
    this.store = contents.store();
    this.findings = findings;
  }

  public long faults() {
    return faults;
  }

  /** Links to records that never were in this catalogue, as in any extract of a larger one. */
  public long outsideLinks() {
    return outsideLinks;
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
    if (rebuildIndex) {
      contents.index().rebuild(progress);
    }
    synchronized (contents) {
      BitSet differing = new BitSet();
      contents.index().verified(progress).stream().forEach(differing::set);
      differing.xor(live);
      differing.andNot(damaged);
      for (int number : store.changedSince(begun)) {
        differing.clear(number);
      }
      if (!differing.isEmpty()) {
        found(Message.of("catalog.index-differs", differing.cardinality()));
      }
    }
  }

  /** Whether the record is there and can be read. */
  private boolean checkRecord(int number) {
    try {
      Optional<PicaRecord> record = store.get(number).map(StoredRecord::record);
      store.versions(number).forEach(version -> store.version(number, version.version()));
      record.ifPresent(each -> checkLinks(number, each));
      return record.isPresent();
    } catch (Refusal damage) {
      damaged.set(number);
      found(damage.reason());
      return false;
    }
  }

  private void checkLinks(int number, PicaRecord record) {
    if (store.numberOf(Contents.idn(record)).orElse(0) != number) {
      found(Message.of("catalog.idn-astray", Contents.idn(record)));
    }
    for (Field field : record.fields()) {
      Links.target(field).ifPresent(target -> checkLink(record, field, target));
    }
  }

  private void checkLink(PicaRecord record, Field field, String target) {
    try {
      if (contents.find(target).isPresent()) {
        return;
      }
    } catch (Refusal namedInItsOwnTurn) {
      return;
    }
    if (contents.isDeleted(target)) {
      found(Message.of("catalog.link-to-deleted", Contents.idn(record), field.tag(), target));
    } else {
      outsideLinks++;
    }
  }

  private void found(Message finding) {
    faults++;
    findings.accept(finding);
  }
}
