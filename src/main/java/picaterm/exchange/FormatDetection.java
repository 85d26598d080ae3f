package picaterm.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.exchange.io.Signature;
import picaterm.marc.Agency;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Tells a file's format from its beginning, and names what it is when it cannot be read. */
final class FormatDetection {
  /** These are refused by name, even though a file in an archive may show through as records. */
  private static final List<Signature> FOREIGN =
      List.of(
          new Signature("\\APK\\x03\\x04", Message.of("exchange.kind-zip")),
          new Signature("\\A.{257}ustar", Message.verbatim("tar")),
          new Signature(
              "\\A(<\\?xml[^>]*+>)?\\s*+<(\\w+:)?dc[\\s>]", Message.verbatim("Dublin Core")));

  private FormatDetection() {}

  /**
   * The format to read with. One that the user named is taken unless the content speaks against it.
   */
  static Format of(String file, TextInput input, Optional<Format> named) {
    String head = input.head();
    Optional<Format> likeliest = byEvidence(head);
    if (named.isPresent() && evidence(named.get(), head) == 0 && likeliest.isPresent()) {
      throw new Refusal("exchange.other-format", file, named.get(), likeliest.get());
    }
    Optional<Signature> foreign = FOREIGN.stream().filter(sign -> sign.isIn(head)).findFirst();
    if (foreign.isPresent()) {
      throw new Refusal("exchange.foreign", file, foreign.get().name(), Format.readableNames());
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
