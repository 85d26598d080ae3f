package picaterm.cli.subcommand;

import java.util.List;
import picaterm.cli.call.Call;
import picaterm.cli.io.HoldingsJoiner;
import picaterm.cli.io.InputFile;
import picaterm.cli.io.InputOptions;
import picaterm.cli.io.OutputOptions;
import picaterm.cli.io.RecordFiles;
import picaterm.exchange.Surroundings;
import picaterm.text.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code picaterm convert}: writes files' records in another format, without a catalogue. */
@CommandLine.Command(name = "convert")
final class ConvertCommand implements Subcommand {
  @Mixin final InputOptions input = new InputOptions();
  @Mixin final OutputOptions output = new OutputOptions();

  @Parameters(paramLabel = "FILE", descriptionKey = "option.files")
  List<String> files = List.of(InputFile.STDIN);

  @Override
  public boolean run(Call call) {
    output.check();
    RecordFiles records = new RecordFiles(files, input, call);
    Progress progress = output.progress(call);
    boolean written =
        output.write(
            call,
            Surroundings.withoutCatalog(call.directories(), call.settings().language()),
            receiver -> {
              records.forEach(new HoldingsJoiner(receiver, call.console()), progress);
              return records.wereWhole();
            });
    return written && records.wereSound();
  }
}
