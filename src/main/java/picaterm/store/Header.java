package picaterm.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;
import picaterm.text.Refusal;

/** The data file's first page: whose file it is, how many commits it has seen, and its length. */
record Header(UUID identity, long commits, long length) {
  static final int FORMAT = 1;

  private static final byte[] MAGIC = "PICATERM".getBytes(US_ASCII);
  private static final int FORMAT_END = MAGIC.length + Integer.BYTES;
  private static final int SIZE = FORMAT_END + 4 * Long.BYTES;

  static Header read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(Pages.SIZE), file);
    }
  }

  /** Judges the format version before all else, since a later format may change all else. */
  static Header parse(byte[] page, Path file) {
    int compared = Math.min(page.length, MAGIC.length);
    if (!Arrays.equals(page, 0, compared, MAGIC, 0, compared)) {
      throw new Refusal("store.foreign", file);
    }
    ByteBuffer in = ByteBuffer.wrap(page);
    if (page.length >= FORMAT_END && in.getInt(MAGIC.length) > FORMAT) {
      throw new Refusal("store.newer", file, in.getInt(MAGIC.length), FORMAT);
    }
    if (page.length < Pages.SIZE) {
      throw new Refusal("store.truncated", file, page.length, Pages.SIZE);
    }
    new DamageReport(file).inFile(() -> Seal.open(Arrays.copyOf(page, SIZE + Seal.SIZE)));
    in.position(FORMAT_END);
    return new Header(new UUID(in.getLong(), in.getLong()), in.getLong(), in.getLong());
  }

  Header next(long newLength) {
    return new Header(identity, commits + 1, newLength);
  }

  /** Whether this is the commit that the file is at, perhaps in part, or the one after it. */
  boolean continues(Header onFile) {
    return identity.equals(onFile.identity)
        && (commits == onFile.commits || commits == onFile.commits + 1);
  }

  byte[] toPage() {
    ByteBuffer out =
        ByteBuffer.allocate(SIZE)
            .put(MAGIC)
            .putInt(FORMAT)
            .putLong(identity.getMostSignificantBits())
            .putLong(identity.getLeastSignificantBits())
            .putLong(commits)
            .putLong(length);
    return Arrays.copyOf(Seal.close(out.array(), SIZE), Pages.SIZE);
  }
}
