package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.Stamps;
import picaterm.catalog.transfer.ConvertedBatch;
import picaterm.catalog.transfer.ImportLog;
import picaterm.exchange.io.Conversion;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.store.PackedRecord;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/**
 * One batch of an import, prepared as far as is possible without the store. The records are held as
 * bytes, because the garbage collector would spend more on copying objects than it costs to store
 * them. For one thread at a time.
 */
public final class Delivery {
  /** The approximate size of a full batch in bytes: a few thousand usual records. */
  private static final long FULL = 4_000_000;

  /** The same while others wait for each batch to be stored and indexed. */
  private static final long FULL_IN_COMPANY = 120_000;

  /**
   * The same for IDNs in no order. Each changes another page of their tree, and a commit writes a
   * page only once. Such a batch may change eight times its size in pages, all held in the heap.
   */
  private static final long FULL_IN_DISORDER =
      Math.max(FULL, Math.min(48_000_000, Runtime.getRuntime().maxMemory() / 24));

  private static final int BYTES_PER_OBJECT = 150;

  /**
   * One of the records.
   *
   * @param idn in canonical form, or ""
   * @param stamped with the stamps that it lacked
   * @param unstamped as it came, if that is not the same
   */
  @Internal
  public record Item(String idn, PackedRecord stamped, Optional<PackedRecord> unstamped) {
    @Internal
    public PicaRecord asItCame() {
      return unstamped.orElse(stamped).unpacked();
    }
  }

  private final Stamps stamps;
  private final List<Item> items = new ArrayList<>();
  private final List<String> numbers = new ArrayList<>();
  private final List<Message> warnings = new ArrayList<>();
  private final ConvertedBatch converted = new ConvertedBatch();
  private final ImportLog log;
  private long full = FULL;
  private long bytes;
  private int dropped;
  private String lastIdn = "";

  /** Ten for each IDN that was lower than the one before it, less one for each record. */
  private int disorder;

  /** The first batch of an import. */
  @Internal
  public Delivery(Stamps stamps, List<PicaRecord> records) {
    this.stamps = stamps;
    log = new ImportLog();
    records.forEach(this::add);
  }

  /** The next batch of the same import. */
  Delivery(Stamps stamps, Delivery previous) {
    this.stamps = stamps;
    log = previous.log;
    full = previous.full;
  }

  /** Makes this batch and those after it small, so that others can save in between. */
  void keepSmall() {
    full = FULL_IN_COMPANY;
  }

  public void add(PicaRecord record) {
    PicaRecord stamped = stamps.complete(record);
    Item item =
        new Item(
            Idn.canonical(record.idn().orElse("")),
            new PackedRecord(stamped),
            stamped.fields().size() == record.fields().size()
                ? Optional.empty()
                : Optional.of(new PackedRecord(record)));
    items.add(item);
    bytes +=
        BYTES_PER_OBJECT
            + item.stamped().size()
            + item.unstamped().map(PackedRecord::size).orElse(0);
    noteNumbers(record);
  }

  /** Adds a record that did not come as PICA. These are stored after the others. */
  @Internal
  public void add(PicaRecord record, Conversion conversion) {
    bytes += BYTES_PER_OBJECT + converted.add(record, conversion);
    noteNumbers(record);
  }

  @Internal
  public ConvertedBatch converted() {
    return converted;
  }

  public boolean isEmpty() {
    return items.isEmpty() && converted.isEmpty();
  }

  /** Whether it is large enough to be worth a commit, and should take no more of the heap. */
  public boolean isFull() {
    return bytes + (long) BYTES_PER_OBJECT * numbers.size()
        >= (full == FULL && disorder > 0 ? FULL_IN_DISORDER : full);
  }

  /** The warnings that arose while the batch was loaded. */
  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * How many copies from earlier imports went, because their library's block did not come again.
   */
  @Internal
  public int droppedCopies() {
    return dropped;
  }

  @Internal
  public void drop(int copies) {
    dropped += copies;
  }

  @Internal
  public ImportLog log() {
    return log;
  }

  @Internal
  public void warn(Message warning) {
    warnings.add(warning);
  }

  @Internal
  public Stamps stamps() {
    return stamps;
  }

  @Internal
  public List<Item> items() {
    return items;
  }

  /** The IDNs and EPNs in this batch that the catalogue must not issue to other records. */
  @Internal
  public List<String> numbers() {
    return numbers;
  }

  private void noteNumbers(PicaRecord record) {
    NumberIssuer.broughtBy(record, numbers::add);
    String idn = record.idn().orElse(lastIdn);
    disorder += (idn.compareTo(lastIdn) < 0 ? 10 : 0) - 1;
    lastIdn = idn;
  }
}
