package picaterm.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.exchange.io.ForeignFormats;
import picaterm.marc.Agency;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Tells a file's format from its beginning, and names what it is when it cannot be read. */
final class FormatDetection {
  private static final String ZIP = "PK\003\004";

  private FormatDetection() {}

  /** The format to read with: the one that the user named, else the likeliest. */
  static Format of(String file, TextInput input, Optional<Format> named) {
    String head = input.head();
    Optional<Message> foreign =
        ForeignFormats.ofContainer(file, head)
            .or(() -> named.isPresent() ? Optional.empty() : ForeignFormats.ofText(file, head));
    if (foreign.isPresent()) {
      throw new Refusal(foreign.get(), null);
    }
    Optional<Format> likeliest = byEvidence(head);
    if (head.startsWith(ZIP) && likeliest.filter(format -> !format.isPica()).isEmpty()) {
      throw new Refusal(
          "exchange.foreign", file, Message.of("exchange.kind-zip"), Format.readableNames());
    }
    if (likeliest.isPresent()) {
      return named.orElse(likeliest.get());
    }
    input.checkIntact();
    if (head.indexOf(0) >= 0) {
      throw new Refusal(
          "exchange.foreign", file, Message.of("exchange.kind-binary"), Format.readableNames());
    }
    return named
        .or(() -> head.isBlank() ? Optional.of(Format.PLAIN) : Optional.empty())
        .orElseThrow(() -> new Refusal("exchange.unknown-format", file, Format.readableNames()));
  }

  /** What the file seems to be instead, to be said if the named format reads nothing from it. */
  static Optional<Message> doubt(String file, TextInput input, Format named) {
    String head = input.head();
    return ForeignFormats.ofText(file, head)
        .or(
            () ->
                evidence(named, head) > 0
                    ? Optional.empty()
                    : byEvidence(head)
                        .map(other -> Message.of("exchange.other-format", file, named, other)));
  }

  private static Optional<Format> byEvidence(String head) {
    return Arrays.stream(Format.values())
        .filter(Format::isReadable)
        .max(Comparator.comparingLong(format -> evidence(format, head)))
        .filter(format -> evidence(format, head) > 0);
  }

  private static long evidence(Format format, String head) {
    return format.serialization(Directories.standard(), Agency.UNNAMED).evidence(head);
  }
}
