package picaterm.cli;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.record.PicaRecord;
import picaterm.search.Hits;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm export}: writes records in the order in which they entered the catalogue. */
@CommandLine.Command(name = "export")
final class ExportCommand implements Command {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      descriptionKey = "option.to",
      completionCandidates = FormatNames.class)
  String to = "";

  @Option(names = "--query", paramLabel = "QUERY", descriptionKey = "option.query")
  @Nullable String query;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      descriptionKey = "option.output")
  String output = OutputFile.STDOUT;

  private long written;
  private long refused;

  @Override
  public boolean run(Call call) {
    Format format = Call.format(to);
    Console console = call.console();
    boolean toFile = !output.equals(OutputFile.STDOUT);
    try (Catalog catalog = call.openCatalog(Call.IfMissing.REFUSE)) {
      Optional<Hits> hits = Optional.ofNullable(query).map(text -> catalog.find(text, call.user()));
      console.flush();
      try (OutputFile file = OutputFile.open(output, call.environment())) {
        RecordWriter writer = new RecordWriter(format, file.stream());
        // On stdout the records may be going to the very terminal that the bar would be drawn on.
        Progress progress =
            toFile || !call.environment().outIsTerminal() ? console.progress() : Progress.NONE;
        catalog.export(hits, record -> write(record, writer, file, console), progress);
        if (refused > 0 && file.wouldReplace()) {
          throw new Refusal("cli.kept-old-file", output);
        }
        file.finish();
      }
    }
    if (toFile) {
      console.tell(Message.of("cli.exported", written, output));
    }
    return refused == 0;
  }

  private void write(PicaRecord record, RecordWriter writer, OutputFile file, Console console) {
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
}
