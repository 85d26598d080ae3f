package picaterm.exchange;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directories;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** Tells a file's format from its beginning, and names what it is when it cannot be read. */
final class FormatDetection {
  private record Foreign(Pattern sign, Message name) {
    Foreign(String sign, Message name) {
      this(Pattern.compile(sign), name);
    }
  }

  /** Checked first, because parts of these would pass for records of a format that is read. */
  private static final List<Foreign> FOREIGN =
      List.of(
          new Foreign("\\APK\\x03\\x04", Message.of("exchange.kind-zip")),
          new Foreign("\\A.{257}ustar", Message.verbatim("tar")),
          new Foreign("\\A[0-9]{5}[a-z ]{5}22[0-9]{5}", Message.verbatim("MARC (ISO 2709)")));

  private FormatDetection() {}

  /**
   * The format to read with. One that the user named is taken unless the content speaks against it.
   */
  static Format of(String file, TextInput input, Optional<Format> named) {
    String head = input.head();
    Optional<Format> likeliest =
        Arrays.stream(Format.values())
            .filter(Format::isReadable)
            .max(Comparator.comparingLong(format -> evidence(format, head)))
            .filter(format -> evidence(format, head) > 0);
    if (named.isPresent() && evidence(named.get(), head) == 0 && likeliest.isPresent()) {
      throw new Refusal("exchange.other-format", file, named.get(), likeliest.get());
    }
    for (Foreign foreign : FOREIGN) {
      if (foreign.sign().matcher(head).find()) {
        throw new Refusal("exchange.foreign", file, foreign.name(), Format.readableNames());
      }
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

  private static long evidence(Format format, String head) {
    return format.serialization(Directories.standard()).evidence(head);
  }
}
