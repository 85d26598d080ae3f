package picaterm.exchange.packing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** How a file is packed, told from its first bytes. An office document does not count as a zip. */
public enum Packing {
  GZIP,
  BZ2,
  ZIP;

  private static final int BUFFER = 1 << 16;
  private static final int ZIP_HEADER = 30;
  private static final int HEAD = 64;
  private static final Pattern OFFICE_PART =
      Pattern.compile("\\[Content_Types]\\.xml|mimetype|(_rels|docProps|xl|word|ppt|customXml)/");

  /** The file's content. Of a zip it is that of its one file, and a second one is a fault. */
  public static InputStream unpacked(InputStream raw) throws IOException {
    PushbackInputStream in = peekable(raw);
    Packing packing = of(in).orElse(null);
    if (packing == null) {
      return in;
    }
    PackedBytes packed = new PackedBytes(in);
    return packing == ZIP ? new ZipContents(packed).only() : packing.decompressed(packed);
  }

  static PushbackInputStream peekable(InputStream raw) {
    return new PushbackInputStream(raw, HEAD);
  }

  /** Waits for only two bytes of a text, since a program on a pipe may be waiting for an answer. */
  static Optional<Packing> of(PushbackInputStream in) throws IOException {
    String magic = peek(in, 2);
    if (magic.equals("\037\213")) {
      return Optional.of(GZIP);
    }
    if (magic.equals("BZ") && peek(in, 4).matches("BZh[1-9]")) {
      return Optional.of(BZ2);
    }
    if (magic.equals("PK") && peek(in, 4).matches("PK(\\x03\\x04|\\x05\\x06)")) {
      String head = peek(in, HEAD);
      boolean named = head.length() > ZIP_HEADER;
      boolean isZip =
          head.charAt(2) == 5
              || (named && !OFFICE_PART.matcher(head.substring(ZIP_HEADER)).lookingAt());
      return isZip ? Optional.of(ZIP) : Optional.empty();
    }
    return Optional.empty();
  }

  /** For gzip and bz2, whose members may follow each other. Gzip's growth is bounded by nature. */
  InputStream decompressed(PackedBytes packed) throws IOException {
    InputStream content =
        packed.attempt(
            this, () -> this == GZIP ? new GZIPInputStream(packed, BUFFER) : Bzip2.open(packed));
    return new ChunkStream(
        (buffer, offset, length) -> {
          int count = packed.attempt(this, () -> content.read(buffer, offset, length));
          return this == GZIP ? count : packed.yielded(count);
        });
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static String peek(PushbackInputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    in.unread(bytes);
    return new String(bytes, ISO_8859_1);
  }

  /** A class of its own, so that the library is loaded only for such a file. */
  private static final class Bzip2 {
    static InputStream open(InputStream packed) throws IOException {
      return new BZip2CompressorInputStream(new BufferedInputStream(packed, BUFFER), true);
    }
  }
}
