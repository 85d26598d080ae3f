package picaterm.exchange.packing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import picaterm.text.Unicode;

/**
 * The files of a zip in their order, read as a stream. Nothing is written to disk, so a name such
 * as {@code ../x} is only text. A file in it may be gzip or bz2, but not packed any deeper.
 */
final class ZipContents {
  private static final int MOST_ENTRIES = 100_000;
  private static final int LONGEST_NAME = 200;

  /** Folders, and what file managers add unasked. */
  private static final Pattern NO_FILE =
      Pattern.compile("(?s)__MACOSX/.*|(.*/)?(\\.DS_Store|Thumbs\\.db|desktop\\.ini)|.*/");

  private final PackedBytes packed;
  private final ZipArchiveInputStream zip;
  private final CRC32 checksum = new CRC32();
  private final InputStream stored = new ChunkStream(this::read);
  private @Nullable ZipArchiveEntry entry;
  private int entries;

  /** Whether {@link #entry} is the one being read, and not the one after it. */
  private boolean open;

  private boolean failed;

  ZipContents(PackedBytes packed) {
    this.packed = packed;
    zip = new ZipArchiveInputStream(packed, UTF_8.name(), true, true);
  }

  /** Moves to the next file and gives its name. After a fault of the zip there is none. */
  Optional<String> next() throws IOException {
    if (entries == 0 && !failed) {
      advance();
    }
    while (!failed) {
      stored.transferTo(OutputStream.nullOutputStream());
      if (entry == null) {
        break;
      }
      open = true;
      checksum.reset();
      if (!NO_FILE.matcher(entry.getName()).matches()) {
        return Optional.of(name(entry));
      }
    }
    return Optional.empty();
  }

  /** The content of the file that {@link #next} has named. */
  InputStream content() throws IOException {
    PushbackInputStream in = Packing.peekable(stored);
    Packing inner = Packing.of(in).orElse(null);
    if (inner != null && inner != Packing.ZIP) {
      InputStream content = inner.decompressed(new PackedBytes(in));
      in =
          Packing.peekable(
              new ChunkStream(
                  (buffer, offset, length) ->
                      packed.yielded(content.read(buffer, offset, length))));
    }
    if (Packing.of(in).isPresent()) {
      throw new PackingFault("exchange.zip-nested", "", null);
    }
    return in;
  }

  /** Moves to the first file, of which there must be one. */
  String first() throws IOException {
    return next().orElseThrow(() -> new PackingFault("exchange.zip-empty", "", null));
  }

  /** The content of the first file, which ends with a fault if there is a second. */
  InputStream only() throws IOException {
    first();
    InputStream content = content();
    return new ChunkStream(
        (buffer, offset, length) -> {
          int count = content.read(buffer, offset, length);
          Optional<String> further = count < 0 ? next() : Optional.empty();
          if (further.isPresent()) {
            throw new PackingFault("exchange.zip-several", further.get(), null);
          }
          return count;
        });
  }

  /** The library does not compare checksums, and may learn one only on moving past its file. */
  private int read(byte[] buffer, int offset, int length) throws IOException {
    if (!open) {
      return -1;
    }
    ZipArchiveEntry current = Objects.requireNonNull(entry);
    failed = true;
    if (!zip.canReadEntryData(current)) {
      throw new PackingFault("exchange.zip-unreadable", "", null);
    }
    int count = packed.yielded(packed.attempt(Packing.ZIP, () -> zip.read(buffer, offset, length)));
    if (count >= 0) {
      checksum.update(buffer, offset, count);
    } else {
      open = false;
      advance();
      if (current.getCrc() != checksum.getValue()) {
        throw new PackingFault("exchange.packed-damaged", Packing.ZIP, null);
      }
    }
    failed = false;
    return count;
  }

  private void advance() throws IOException {
    if (entries++ > MOST_ENTRIES) {
      throw new PackingFault("exchange.zip-too-many", MOST_ENTRIES, null);
    }
    try {
      entry = packed.<@Nullable ZipArchiveEntry>attempt(Packing.ZIP, zip::getNextEntry);
    } catch (NoClassDefFoundError methodNeedsAnotherLibrary) {
      throw new PackingFault("exchange.zip-unreadable", "", methodNeedsAnotherLibrary);
    }
    // The library takes the end of the bytes between two files for the end of the zip.
    if (entry == null && packed.isCutOff()) {
      throw new PackingFault("exchange.packed-truncated", Packing.ZIP, null);
    }
  }

  /** Windows writes names in its DOS code page. */
  private static String name(ZipArchiveEntry entry) {
    String name = new String(entry.getRawName(), UTF_8);
    name =
        name.contains("\uFFFD") ? new String(entry.getRawName(), Charset.forName("IBM850")) : name;
    return Unicode.printable(
        name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name);
  }
}
