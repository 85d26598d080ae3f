package picaterm.record;

import java.util.Optional;

/**
 * A PICA+ tag with its occurrence, such as {@code 021A} or {@code 028C/01}.
 *
 * <p>The occurrence is kept as it was written ("", "00", "001"), so that a record goes out as it
 * came in. {@link #equals} tells those spellings apart; {@link #sameAs} and the order do not.
 */
public record Tag(String name, String occurrence) implements Comparable<Tag> {
  public Tag {
    if (!isName(name) || !isOccurrence(occurrence)) {
      throw new IllegalArgumentException("not a PICA+ tag: " + name + "/" + occurrence);
    }
  }

  /** For tags written in the code; {@link #parse} is for input. */
  public static Tag of(String text) {
    return parse(text).orElseThrow(() -> new IllegalArgumentException("not a PICA+ tag: " + text));
  }

  public static Optional<Tag> parse(String text) {
    if (isName(text)) {
      return Optional.of(new Tag(text, ""));
    }
    if (text.length() < 7 || text.charAt(4) != '/') {
      return Optional.empty();
    }
    String name = text.substring(0, 4);
    String occurrence = text.substring(5);
    return isName(name) && isOccurrence(occurrence)
        ? Optional.of(new Tag(name, occurrence))
        : Optional.empty();
  }

  public Level level() {
    return switch (name.charAt(0)) {
      case '0' -> Level.TITLE;
      case '1' -> Level.LOCAL;
      default -> Level.COPY;
    };
  }

  /** The occurrence as a number; 0 for none. */
  public int number() {
    int number = 0;
    for (int i = 0; i < occurrence.length(); i++) {
      number = 10 * number + occurrence.charAt(i) - '0';
    }
    return number;
  }

  public Tag withNumber(int number) {
    return new Tag(name, number == 0 ? "" : (number < 10 ? "0" : "") + number);
  }

  /** Whether both name the same field: {@code 041A/00} is {@code 041A}. */
  public boolean sameAs(Tag other) {
    return compareTo(other) == 0;
  }

  @Override
  public int compareTo(Tag other) {
    int byName = name.compareTo(other.name);
    return byName != 0 ? byName : Integer.compare(number(), other.number());
  }

  @Override
  public String toString() {
    return occurrence.isEmpty() ? name : name + "/" + occurrence;
  }

  private static boolean isName(String name) {
    return name.length() == 4
        && within(name.charAt(0), '0', '2')
        && within(name.charAt(1), '0', '9')
        && within(name.charAt(2), '0', '9')
        && within(name.charAt(3), '@', 'Z');
  }

  private static boolean isOccurrence(String occurrence) {
    for (int i = 0; i < occurrence.length(); i++) {
      if (!within(occurrence.charAt(i), '0', '9')) {
        return false;
      }
    }
    return occurrence.length() != 1 && occurrence.length() <= 3;
  }

  private static boolean within(char c, char first, char last) {
    return c >= first && c <= last;
  }
}
