package picaterm.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.exchange.io.ForeignFormats;
import picaterm.exchange.table.TableOptions;
import picaterm.exchange.table.TableReader;
import picaterm.marc.Agency;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Tells a file's format from its beginning, and names what it is when it cannot be read. */
final class FormatDetection {
  private static final String BACKUP = "PICATERM\0";
  private static final String ZIP = "PK\003\004";

  /** Binary data, PICA+ with its separators, XML or JSON. */
  private static final Pattern NO_TABLE =
      Pattern.compile("[\\x00\\x1D-\\x1F]|\\A\\s*+(?:<[?!\\w]|[\\[{]\\s*+[\\[{\"])");

  private static final Pattern WORDS_IN_CELLS = Pattern.compile("\"?\\p{L}[^:;,\t\\n]*+[;,\t]");

  private FormatDetection() {}

  /** The format to read with: the one that the user named, else the likeliest. */
  static Format of(String file, TextInput input, Optional<Format> named, TableOptions table) {
    String head = input.head();
    if (head.startsWith(BACKUP)) {
      throw new Refusal("exchange.is-backup", file);
    }
    Optional<Message> foreign =
        ForeignFormats.ofContainer(file, head)
            .or(() -> named.isPresent() ? Optional.empty() : ForeignFormats.ofText(file, head));
    if (foreign.isPresent()) {
      throw new Refusal(foreign.get(), null);
    }
    Optional<Format> likeliest = byEvidence(head);
    if (head.startsWith(ZIP) && !likeliest.equals(Optional.of(Format.XLSX))) {
      throw new Refusal(
          "exchange.foreign", file, Message.of("exchange.kind-zip"), Format.readableNames());
    }
    if (named.isEmpty() && isCsv(head, likeliest, table)) {
      return Format.CSV;
    }
    if (likeliest.isPresent()) {
      return named.orElse(likeliest.get());
    }
    input.checkIntact();
    if (head.indexOf(0) >= 0) {
      throw new Refusal(
          "exchange.foreign", file, Message.of("exchange.kind-binary"), Format.readableNames());
    }
    return named
        .or(() -> head.isBlank() ? Optional.of(Format.PLAIN) : Optional.empty())
        .orElseThrow(() -> new Refusal("exchange.unknown-format", file, Format.readableNames()));
  }

  /**
   * Text with columns is a table if it is nothing else. Some of a table's rows may look like
   * fields, such as those that begin with a year, and then it must have known headers.
   */
  private static boolean isCsv(String head, Optional<Format> other, TableOptions table) {
    if (head.isBlank() || NO_TABLE.matcher(head).find()) {
      return false;
    }
    TableReader reader = new TableReader(false, Directories.standard(), table);
    if (other.isEmpty()) {
      return !table.equals(TableOptions.NONE)
          || reader.hasHeader(head, 1)
          || reader.hasColumns(head);
    }
    return (WORDS_IN_CELLS.matcher(head).lookingAt()
            || 2 * evidence(other.get(), head)
                <= head.lines().filter(line -> !line.isBlank()).count())
        && reader.hasHeader(head, 2);
  }

  /** What the file seems to be instead, to be said if the named format reads nothing from it. */
  static Optional<Message> doubt(String file, TextInput input, Format named) {
    String head = input.head();
    return ForeignFormats.ofText(file, head)
        .or(
            () ->
                evidence(named, head) > 0
                        || (named == Format.CSV && isCsv(head, byEvidence(head), TableOptions.NONE))
                    ? Optional.empty()
                    : byEvidence(head)
                        .map(other -> Message.of("exchange.other-format", file, named, other)));
  }

  private static Optional<Format> byEvidence(String head) {
    return Arrays.stream(Format.values())
        .filter(Format::isReadable)
        .max(Comparator.comparingLong(format -> evidence(format, head)))
        .filter(format -> evidence(format, head) > 0);
  }

  private static long evidence(Format format, String head) {
    return format.serialization(Directories.standard(), Agency.UNNAMED).evidence(head);
  }
}
