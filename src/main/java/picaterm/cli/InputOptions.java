package picaterm.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.Format;
import picocli.CommandLine.Option;

/** The options of the calls that read record files. */
final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      descriptionKey = "option.from",
      completionCandidates = FormatNames.class)
  @Nullable String from;

  Optional<Format> format() {
    return Optional.ofNullable(from).map(Call::format);
  }
}
