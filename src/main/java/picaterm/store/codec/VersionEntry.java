package picaterm.store.codec;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Optional;
import picaterm.record.PicaRecord;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.StoredRecord;
import picaterm.store.Version;
import picaterm.store.file.Damage;

/**
 * One version of a record as it is stored: written once, and pointing to the version before. It
 * names its number and IDN, so that a damaged tree cannot pass off one record as another.
 */
public final class VersionEntry {
  /** The {@code previous} of a first version. */
  public static final long NONE = 0;

  /** What an entry says besides the fields; {@code previous} is a MapDB record id. */
  public record Head(int number, String idn, long previous, Version version) {}

  private final Head head;
  private final byte[] body;

  private VersionEntry(Head head, byte[] body) {
    this.head = head;
    this.body = body;
  }

  public static byte[] ofRecord(Head head, PackedRecord record) {
    return pack(head, record.bytes().length).raw(record.bytes()).toBytes();
  }

  public static byte[] ofDeletion(Head head) {
    return pack(head, 0).toBytes();
  }

  private static Packer pack(Head head, int bodySize) {
    Change change = head.version().change();
    Instant time = change.time();
    return new Packer(64 + bodySize)
        .number(head.number())
        .text(head.idn())
        .number(head.previous())
        .number(head.version().version())
        .octet(change.kind().letter)
        .text(change.user())
        .text(change.code())
        .signed(time.getEpochSecond())
        .number(time.getNano());
  }

  public static VersionEntry read(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    Head head = new Head(in.integer(), in.text(), in.number(), unpackVersion(in));
    return new VersionEntry(head, in.rest());
  }

  private static Version unpackVersion(Unpacker in) {
    int version = in.integer();
    Change.Kind kind = Change.Kind.of(in.octet());
    try {
      return new Version(
          version,
          new Change(kind, in.text(), in.text(), Instant.ofEpochSecond(in.signed(), in.number())));
    } catch (DateTimeException | ArithmeticException e) {
      throw new Damage("time out of range");
    }
  }

  /** The same version, following the entry with this record id. */
  public VersionEntry after(long previous) {
    return new VersionEntry(new Head(head.number(), head.idn(), previous, head.version()), body);
  }

  public byte[] toBytes() {
    return pack(head, body.length).raw(body).toBytes();
  }

  public Head head() {
    return head;
  }

  public int version() {
    return head.version().version();
  }

  public boolean isDeletion() {
    return body.length == 0;
  }

  public Optional<PicaRecord> record() {
    return isDeletion() ? Optional.empty() : Optional.of(RecordCodec.read(body));
  }

  public Optional<StoredRecord> stored() {
    return record().map(record -> new StoredRecord(head.number(), version(), record));
  }
}
