package picaterm.workstation.command.exchange;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picaterm.catalog.archive.FindingAidOrder;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/** {@code dow [sN] [n-m] format}: writes records into a new file in the download folder. */
public record DownloadCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation,
    Optional<Path> downloads)
    implements Command {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);

  @Override
  public List<String> names() {
    return List.of("dow", "download", "\\dow");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<String> columns = arguments.takeAfter("csv").or(() -> arguments.takeAfter("k"));
    RecordSet set = arguments.takeRecords(sets, selection).orElseGet(() -> shown());
    Format format = arguments.take(Format::forDownload).orElse(Format.PICA3);
    boolean perCopy = format.isTable() && arguments.takeWord("exemplare", "copies");
    char delimiter = format.isTable() && arguments.takeWord("semikolon", "semicolon") ? ';' : ',';
    arguments.end();

    int[] numbers =
        format.isFindingAid()
            ? FindingAidOrder.of(access.catalog(), set.records().toArray())
            : set.records().toArray();
    if (numbers.length == 0) {
      throw new Refusal("workstation.download.nothing");
    }
    Surroundings surroundings =
        new Surroundings(
            access.catalog().directories(),
            access.catalog().targets(),
            replies.language(),
            set.number(),
            numbers.length);
    Path file = newFile("s" + set.number(), format);
    boolean whole = false;
    try {
      Files.createDirectories(file.resolveSibling(""));
      int written;
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, CREATE_NEW))) {
        written =
            write(
                numbers,
                new RecordWriter(
                    format,
                    out,
                    surroundings,
                    new Table(columns.orElse(Table.USUAL_COLUMNS), perCopy, delimiter),
                    access.agency()));
      }
      whole = true;
      replies.inform(Message.of("workstation.download.done", written, file));
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    } catch (UncheckedIOException e) {
      throw Refusal.ofFile(file, new IOException(e.getMessage(), e));
    } finally {
      if (!whole) {
        discard(file);
      }
    }
  }

  private void discard(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      replies.warn(Refusal.ofFile(file, e).reason());
    }
  }

  /** The record if one is shown in full, else the whole list. */
  private RecordSet shown() {
    return backStack.place() instanceof RecordPlace place
        ? place.at().set().part(place.at().position(), place.at().position() + 1)
        : selection.cursorInSet().set();
  }

  private Path newFile(String stem, Format format) {
    Path folder = downloads.orElseThrow(() -> new Refusal("workstation.download.no-folder"));
    String name = stem + "-" + TIME.format(LocalDateTime.now(access.catalog().clock()));
    Path file = folder.resolve(name + "." + format.ending());
    for (int count = 2; Files.exists(file); count++) {
      file = folder.resolve(name + "-" + count + "." + format.ending());
    }
    return file;
  }

  private int write(int[] numbers, RecordWriter writer) throws IOException {
    int[] written = {0};
    access
        .catalog()
        .export(
            numbers,
            record -> written[0] += write(record, writer) ? 1 : 0,
            replies::error,
            cancellation.progress());
    writer.finish().forEach(replies::warn);
    return written[0];
  }

  private boolean write(PicaRecord record, RecordWriter writer) {
    try {
      writer.write(record);
      return true;
    } catch (Refusal unfit) {
      replies.error(unfit.reason());
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments, Arrays.stream(Format.values()).map(Format::toString).toList());
  }
}
