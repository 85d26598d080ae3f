package picaterm.cli.subcommand;

import java.util.List;
import picaterm.cli.call.Call;
import picaterm.exchange.Sample;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code picaterm init}: makes a catalogue. */
@CommandLine.Command(name = "init")
final class InitCommand implements Subcommand {
  @Option(names = "--sample", descriptionKey = "option.sample")
  boolean sample;

  @Override
  public boolean run(Call call) {
    call.createCatalog(sample ? Sample.records() : List.of());
    return true;
  }
}
