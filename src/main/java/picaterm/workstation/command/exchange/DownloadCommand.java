package picaterm.workstation.command.exchange;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import picaterm.catalog.archive.Estates;
import picaterm.catalog.archive.FindingAidOrder;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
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
    Selection selection,
    Cancellation cancellation,
    Optional<Path> downloads)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("dow", "download", "\\dow");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<String> columns =
        arguments
            .takeAfter("csv")
            .or(() -> arguments.takeAfter("k"))
            .or(() -> arguments.takeAfter("xlsx"));
    RecordSet set = arguments.takeRecords(sets, selection).orElseGet(selection::shown);
    Optional<Format> named = arguments.take(Format::forDownload);
    Format format = named.orElse(Format.PICA3);
    boolean perCopy = format.isTable() && arguments.takeWord("exemplare", "copies");
    char delimiter = format.isTable() && arguments.takeWord("semikolon", "semicolon") ? ';' : ',';
    arguments.end(
        named.isEmpty()
            ? Message.of("workstation.download.expected-format", Format.names())
            : format.isTable()
                ? Message.of("workstation.download.expected-columns", format.toString())
                : Message.of("workstation.download.expected-records"));

    int[] numbers = FindingAidOrder.forFormat(format, access.catalog(), set.records().toArray());
    if (numbers.length == 0) {
      throw new Refusal("workstation.download.nothing");
    }
    DownloadFolder folder = new DownloadFolder(access, replies, cancellation, downloads);
    Surroundings surroundings = folder.surroundings(set.number(), numbers.length);
    Table table = new Table(columns.orElse(Table.USUAL_COLUMNS), perCopy, delimiter);
    Function<OutputStream, RecordWriter> writers =
        out -> new RecordWriter(format, out, surroundings, table, access.agency());
    BiConsumer<String, int[]> download =
        (stem, chosen) ->
            folder.create(
                stem,
                format.ending(),
                (out, file) -> {
                  RecordWriter writer = writers.apply(out);
                  int written = folder.export(chosen, writer::write);
                  writer.finish().forEach(replies::warn);
                  return Message.of("workstation.download.done", written, file);
                });
    if (format.isOneEstate()) {
      Estates estates = Estates.of(access.catalog(), numbers, replies::error);
      estates.rehearse(access.catalog(), writers, cancellation.progress());
      estates.remark().ifPresent(replies::warn);
      estates.all().forEach(estate -> download.accept(estate.fileName(), estate.numbers()));
    } else {
      download.accept("s" + set.number(), numbers);
    }
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments, Arrays.stream(Format.values()).map(Format::toString).toList());
  }
}
