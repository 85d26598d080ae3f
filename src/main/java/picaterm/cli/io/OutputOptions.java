package picaterm.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Format;
import picaterm.exchange.RecordReader;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.exchange.io.OrderedWork;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.RecordSize;
import picaterm.marc.Agency;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picocli.CommandLine.Option;

/** The options of the subcommands that write records, and the writing. */
public final class OutputOptions {
  /** Hands over the records to write, and tells whether it got through all that it should. */
  public interface Records {
    boolean handTo(RecordSink receiver);
  }

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      descriptionKey = "option.to",
      completionCandidates = FormatNames.class)
  String to = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "option.output")
  String output = OutputFile.STDOUT;

  @Option(names = "--columns", paramLabel = "LIST", descriptionKey = "option.columns")
  String columns = Table.USUAL_COLUMNS;

  @Option(names = "--rows", paramLabel = "title|copy", descriptionKey = "option.rows")
  String rows = "title";

  @Option(names = "--delimiter", paramLabel = "CHAR", descriptionKey = "option.delimiter")
  String delimiter = ",";

  private long written;
  private long refused;

  /** Refuses wrong options before any work is done. */
  public Format check() {
    if (!rows.matches("title|copy")) {
      throw new WrongCall(Message.of("cli.bad-value", "--rows", rows, "title, copy"));
    }
    if (!delimiter.matches("[,;\\t]|tab")) {
      throw new WrongCall(Message.of("cli.bad-value", "--delimiter", delimiter, ", ; tab"));
    }
    return Call.format(to);
  }

  /** No progress bar while the records go to a terminal, where it would be drawn among them. */
  public Progress progress(Call call) {
    return toFile() || !call.environment().outIsTerminal()
        ? call.console().progress()
        : Progress.NONE;
  }

  /**
   * The folder for files that are named after their content: an existing one, one that ends in a
   * slash, or for several files any name that is not an XML file's. It need not exist yet.
   */
  public Optional<Path> folder(Call call, int files) {
    Optional<Path> named =
        toFile() ? Optional.of(call.environment().path(output)) : Optional.empty();
    Optional<Path> folder =
        named.filter(
            path ->
                Files.isDirectory(path)
                    || output.endsWith("/")
                    || (files > 1 && !Files.exists(path) && !output.matches("(?i).*\\.(xml|gz)")));
    if (folder.isEmpty() && files > 1) {
      throw new WrongCall(Message.of("cli.needs-folder", files));
    }
    return folder;
  }

  /** Whether every record was written. An incomplete result never replaces an existing file. */
  public boolean write(Call call, Surroundings surroundings, Records records) {
    return write(call, surroundings, records, output);
  }

  /** Likewise, into this file in place of the one that {@code -o} names. */
  public boolean write(Call call, Surroundings surroundings, Records records, String target) {
    written = 0;
    refused = 0;
    Console console = call.console();
    console.flush();
    try (OutputFile file = OutputFile.open(target, call.environment());
        OrderedWork work = new OrderedWork()) {
      try {
        RecordWriter writer = writer(file, surroundings, call.agency());
        boolean whole = records.handTo(new Sink(writer, work, file, console));
        work.catchUp();
        if ((refused > 0 || !whole) && file.wouldReplace()) {
          throw new Refusal("cli.kept-old-file", target);
        }
        writer.finish().forEach(console::warn);
      } catch (IOException e) {
        throw file.fault(e);
      }
      file.finish();
    }
    if (toFile()) {
      console.tell(Message.of("cli.exported", written, target));
    }
    return refused == 0;
  }

  private RecordWriter writer(OutputFile file, Surroundings surroundings, Agency agency) {
    Table table = new Table(columns, rows.equals("copy"), delimiter.replace("tab", "\t").charAt(0));
    try {
      return new RecordWriter(check(), file.stream(), surroundings, table, agency);
    } catch (Refusal badColumn) {
      throw new WrongCall(badColumn.reason());
    }
  }

  private final class Sink implements RecordSink {
    private final RecordWriter writer;
    private final OrderedWork work;
    private final OutputFile file;
    private final Console console;

    Sink(RecordWriter writer, OrderedWork work, OutputFile file, Console console) {
      this.work = work;
      this.writer = writer;
      this.file = file;
      this.console = console;
    }

    @Override
    public void accept(PicaRecord record) {
      if (writer.encodesInParallel()) {
        work.add(RecordSize.length(record), () -> encode(record));
      } else {
        encode(record).run();
      }
    }

    @Override
    public void catchUp() {
      work.catchUp();
    }

    @Override
    public void finish(BiConsumer<Message, Original> refuse) {
      work.catchUp();
    }

    /** Returns what is left to do when it is the record's turn. */
    private Runnable encode(PicaRecord record) {
      try {
        byte[] encoded = writer.encode(record);
        return () -> append(record, encoded);
      } catch (Refusal unfit) {
        return () -> {
          console.error(unfit.reason());
          refused++;
        };
      }
    }

    private void append(PicaRecord record, byte[] encoded) {
      try {
        writer.append(record, encoded);
        written++;
      } catch (IOException e) {
        throw file.fault(e);
      }
    }

    @Override
    public int takeDirectly(RecordReader reader) {
      try {
        int copied = reader.copyTo(writer);
        written += copied;
        return copied;
      } catch (IOException e) {
        throw file.fault(e);
      }
    }
  }

  private boolean toFile() {
    return !output.equals(OutputFile.STDOUT);
  }
}
