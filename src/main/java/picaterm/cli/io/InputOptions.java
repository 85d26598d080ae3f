package picaterm.cli.io;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.cli.call.Call;
import picaterm.cli.call.WrongCall;
import picaterm.exchange.Format;
import picaterm.exchange.ReadOptions;
import picaterm.exchange.table.TableOptions;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine.Option;

/** The options of the subcommands that read record files. */
public final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      descriptionKey = "option.from",
      completionCandidates = FormatNames.ToRead.class)
  @Nullable String from;

  @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "option.encoding")
  @Nullable String encoding;

  @Option(names = "--rejects", paramLabel = "FILE", descriptionKey = "option.rejects")
  @Nullable String rejects;

  @Option(names = "--map", paramLabel = "MAP", descriptionKey = "option.map")
  List<String> maps = new ArrayList<>();

  @Option(names = "--set", paramLabel = "LINE", descriptionKey = "option.set")
  List<String> lines = new ArrayList<>();

  /** Whether any of them is given. */
  public boolean isAnyGiven() {
    return from != null
        || encoding != null
        || rejects != null
        || !maps.isEmpty()
        || !lines.isEmpty();
  }

  TableOptions table(Call call, boolean update) {
    try {
      return TableOptions.parse(
          maps.stream()
              .map(
                  map ->
                      map.startsWith("@")
                          ? TextFile.read(call.environment().path(map.substring(1))).text()
                          : map)
              .toList(),
          lines,
          update,
          call.directories());
    } catch (Refusal fault) {
      throw new WrongCall(fault.reason());
    }
  }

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
