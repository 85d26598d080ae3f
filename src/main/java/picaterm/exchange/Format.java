package picaterm.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.pica3.Notation;

/**
 * The file formats. A new one is a constant here, a {@link Serialization} and a {@link Writing}.
 */
public enum Format {
  PLAIN,
  NORMALIZED,
  PICA3,
  WINIBW;

  public static Optional<Format> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** All names, for help and messages: "plain, normalized". */
  public static String names() {
    return Arrays.stream(values()).map(Format::toString).collect(Collectors.joining(", "));
  }

  Serialization serialization(Directories directories) {
    return switch (this) {
      case PLAIN -> new Plain();
      case NORMALIZED -> new Normalized();
      case PICA3 -> new DownloadReader(Notation.PICA3, directories);
      case WINIBW -> new DownloadReader(Notation.PICA_PLUS, directories);
    };
  }

  Writing writing(Surroundings surroundings) {
    return switch (this) {
      case PLAIN -> new Plain();
      case NORMALIZED -> new Normalized();
      case PICA3 -> new DownloadWriter(Notation.PICA3, surroundings);
      case WINIBW -> new DownloadWriter(Notation.PICA_PLUS, surroundings);
    };
  }

  /** The name that the user types. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
