package picaterm.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The file formats. A new one is a constant here and a {@link Serialization}. */
public enum Format {
  PLAIN,
  NORMALIZED;

  public static Optional<Format> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  /** All names, for help and messages: "plain, normalized". */
  public static String names() {
    return Arrays.stream(values()).map(Format::toString).collect(Collectors.joining(", "));
  }

  Serialization serialization() {
    return switch (this) {
      case PLAIN -> new Plain();
      case NORMALIZED -> new Normalized();
    };
  }

  /** The name that the user types. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
