package picaterm.exchange.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.Format;
import picaterm.exchange.TextInput;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Goes through a workbook before its first row is read, and refuses one that would fill the memory
 * or take hours. The sizes that the archive declares give the quick answer, but are not believed.
 */
final class WorkbookLimits {
  private static final int MB = 1 << 20;
  private static final int FILE_MB = 50;
  private static final int UNPACKED_MB = 500;

  /** Shared texts are all held in memory, each with so many bytes beyond its own. */
  private static final int TEXTS_MB = 150;

  private static final int BYTES_PER_TEXT = 50;

  /** A row, a shared text, or a whole part that has neither, such as the styles. */
  private static final int PIECE_MB = 16;

  private static final int DEPTH = 64;
  private static final int LAST_COLUMN = 16_384;

  /** A row takes time for each column up to its last cell. */
  private static final long CELLS = 200_000_000;

  private final String name;
  private long unpacked;
  private long inPiece;
  private long texts;
  private long cells;

  private WorkbookLimits(String name) {
    this.name = name;
  }

  /** The bytes of a workbook that is within the limits. */
  static byte[] checked(TextInput input) throws IOException {
    WorkbookLimits limits = new WorkbookLimits(input.name());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    byte[] buffer = new byte[1 << 16];
    for (int count = input.readUndecoded(buffer); count > 0; count = input.readUndecoded(buffer)) {
      limits.require(file.size() + (long) count, FILE_MB, "exchange.table.file-too-large");
      file.write(buffer, 0, count);
    }
    input.checkIntact();
    byte[] bytes = file.toByteArray();
    limits.check(bytes);
    return bytes;
  }

  private void check(byte[] bytes) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.stream().noneMatch(part -> part.getName().matches("(?i)/?xl/.*\\.xml"))) {
        throw new Refusal(
            "exchange.foreign", name, Message.of("exchange.kind-zip"), Format.readableNames());
      }
      long declared = 0;
      for (ZipArchiveEntry part : parts) {
        declared += Math.min(Math.max(0, part.getSize()), Integer.MAX_VALUE);
        require(declared, UNPACKED_MB, "exchange.table.unpacked-too-large");
      }
      // The parser that the workbook's reader uses, so that both stop at the same fault.
      XMLInputFactory parsers = XMLInputFactory.newFactory();
      parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      for (ZipArchiveEntry part : parts) {
        try (InputStream in = new Counted(zip.getInputStream(part))) {
          inPiece = 0;
          scan(parsers.createXMLStreamReader(in));
        } catch (XMLStreamException notXml) {
          // A picture, or a damaged part, which is named when it is read.
        }
      }
    }
  }

  private void scan(XMLStreamReader xml) throws XMLStreamException {
    int depth = 0;
    int column = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new Refusal("exchange.table.doctype", name);
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        depth++;
        if (xml.getLocalName().equals("c")) {
          column = Math.max(column + 1, columnOf(xml.getAttributeValue(null, "r")));
        }
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
        if (xml.getLocalName().equals("row")) {
          if (column > LAST_COLUMN) {
            throw new Refusal("exchange.table.too-many-cells", name);
          }
          cells += column;
          column = 0;
          inPiece = 0;
        } else if (xml.getLocalName().equals("si")) {
          texts += inPiece + BYTES_PER_TEXT;
          inPiece = 0;
          require(texts, TEXTS_MB, "exchange.table.texts-too-large");
        }
      }
      if (depth > DEPTH || cells > CELLS || (depth > 3 && column > LAST_COLUMN)) {
        throw new Refusal("exchange.table.too-many-cells", name);
      }
    }
  }

  /** 28 for {@code AB7}. */
  private static int columnOf(@Nullable String address) {
    return Objects.requireNonNullElse(address, "")
        .chars()
        .filter(Character::isLetter)
        .limit(5)
        .reduce(0, (column, letter) -> 26 * column + (letter & 31));
  }

  private void require(long bytes, int megabytes, String fault) {
    if (bytes > (long) megabytes * MB) {
      throw new Refusal(fault, name, megabytes);
    }
  }

  private final class Counted extends ProxyInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    protected void afterRead(int count) {
      unpacked += Math.max(0, count);
      inPiece += Math.max(0, count);
      require(unpacked, UNPACKED_MB, "exchange.table.unpacked-too-large");
      require(inPiece, PIECE_MB, "exchange.table.piece-too-large");
    }
  }
}
