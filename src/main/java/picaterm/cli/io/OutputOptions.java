package picaterm.cli.io;

import java.io.IOException;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Format;
import picaterm.exchange.RecordReader;
import picaterm.exchange.RecordWriter;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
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

  /** Whether every record was written. An incomplete result never replaces an existing file. */
  public boolean write(Call call, Surroundings surroundings, Records records) {
    Console console = call.console();
    console.flush();
    try (OutputFile file = OutputFile.open(output, call.environment())) {
      try {
        RecordWriter writer = writer(file, surroundings, call.agency());
        boolean whole = records.handTo(new Sink(writer, file, console));
        if ((refused > 0 || !whole) && file.wouldReplace()) {
          throw new Refusal("cli.kept-old-file", output);
        }
        writer.finish().forEach(console::warn);
      } catch (IOException e) {
        throw file.fault(e);
      }
      file.finish();
    }
    if (toFile()) {
      console.tell(Message.of("cli.exported", written, output));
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
    private final OutputFile file;
    private final Console console;

    Sink(RecordWriter writer, OutputFile file, Console console) {
      this.writer = writer;
      this.file = file;
      this.console = console;
    }

    @Override
    public void accept(PicaRecord record) {
      try {
        writer.write(record);
        written++;
      } catch (Refusal unfit) {
        console.error(unfit.reason());
        refused++;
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
