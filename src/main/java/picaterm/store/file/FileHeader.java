package picaterm.store.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import picaterm.store.DamagedData;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The data file's first page: whose file it is, how many commits it has seen, and its length. */
public record FileHeader(UUID identity, long commits, long length) {
  static final int FORMAT = 1;

  private static final byte[] MAGIC = "PICATERM".getBytes(US_ASCII);
  private static final int FORMAT_END = MAGIC.length + Integer.BYTES;
  private static final int SIZE = FORMAT_END + 4 * Long.BYTES;

  public static FileHeader read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(Pages.SIZE), file);
    }
  }

  /** Whether the file begins as a store or a backup does, whatever its format and state. */
  public static boolean begins(Path file) throws IOException {
    // The first byte of the format version is 0, which tells it from a text that begins alike.
    byte[] start = Arrays.copyOf(MAGIC, MAGIC.length + 1);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(start.length), start);
    }
  }

  /** Judges the format version before all else, since a later format may change all else. */
  public static FileHeader parse(byte[] page, Path file) {
    int compared = Math.min(page.length, MAGIC.length);
    if (!Arrays.equals(page, 0, compared, MAGIC, 0, compared)) {
      throw hasOneWrongByte(page) ? unusable(file) : new Refusal("store.foreign", file);
    }
    ByteBuffer in = ByteBuffer.wrap(page);
    if (page.length >= FORMAT_END && in.getInt(MAGIC.length) > FORMAT) {
      Message newer = Message.of("store.newer", file, in.getInt(MAGIC.length), FORMAT);
      throw new Refusal(
          hasOneWrongByte(page) ? Message.of("store.newer-or-damaged", newer) : newer, null);
    }
    if (page.length < Pages.SIZE) {
      throw new Refusal("store.truncated", file, page.length, Pages.SIZE);
    }
    if (DamageReport.ifSound(() -> Checksummed.open(sealed(page))).isEmpty()) {
      throw unusable(file);
    }
    in.position(FORMAT_END);
    return new FileHeader(new UUID(in.getLong(), in.getLong()), in.getLong(), in.getLong());
  }

  /** For damage to a part of the file without which nothing in it can be found. */
  public static DamagedData unusable(Path file) {
    return new DamagedData(Message.of("store.unusable", file), null);
  }

  private static boolean hasOneWrongByte(byte[] page) {
    return DamageReport.ifSound(() -> Checksummed.corrected(sealed(page))).isPresent();
  }

  private static byte[] sealed(byte[] page) {
    return Arrays.copyOf(page, SIZE + Checksummed.SIZE);
  }

  FileHeader next(long newLength) {
    return new FileHeader(identity, commits + 1, newLength);
  }

  /** Whether this is the commit that the file is at, perhaps in part, or the one after it. */
  boolean continues(FileHeader onFile) {
    return identity.equals(onFile.identity)
        && (commits == onFile.commits || commits == onFile.commits + 1);
  }

  public byte[] toPage() {
    ByteBuffer out =
        ByteBuffer.allocate(SIZE)
            .put(MAGIC)
            .putInt(FORMAT)
            .putLong(identity.getMostSignificantBits())
            .putLong(identity.getLeastSignificantBits())
            .putLong(commits)
            .putLong(length);
    return Arrays.copyOf(Checksummed.close(out.array(), SIZE), Pages.SIZE);
  }
}
