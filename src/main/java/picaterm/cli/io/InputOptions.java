package picaterm.cli.io;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Format;
import picaterm.exchange.ReadOptions;
import picaterm.text.Message;
import picocli.CommandLine.Option;

/** The options of the subcommands that read record files. */
public final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      descriptionKey = "option.from",
      completionCandidates = FormatNames.ToRead.class)
  public @Nullable String from;

  @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "option.encoding")
  public @Nullable String encoding;

  @Option(names = "--rejects", paramLabel = "FILE", descriptionKey = "option.rejects")
  public @Nullable String rejects;

  ReadOptions reading(Call call) {
    Optional<Format> format = Optional.ofNullable(from).map(Call::format);
    if (format.isPresent() && !format.get().isReadable()) {
      throw new WrongCall(Message.of("cli.only-written", format.get(), Format.readableNames()));
    }
    return new ReadOptions(
        format, Optional.ofNullable(encoding).map(InputOptions::charset), call.directories());
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(Message.of("cli.unknown-encoding", name));
    }
  }
}
