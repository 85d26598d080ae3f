package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static picaterm.exchange.io.Separators.FIELD_END;
import static picaterm.exchange.marc.MarcRecordBuilder.LEADER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the fields of an ISO 2709 record are. The directory's lengths and positions count if they
 * agree with the field ends (1E). If not, as after a change of encoding, the fields are taken in
 * the directory's order, provided that there are as many of them as it has tags.
 *
 * @param exact whether the directory was right
 */
record Iso2709Layout(List<Span> fields, boolean exact) {
  /** A field's bytes, without its end. */
  record Span(String tag, int start, int end) {}

  private static final int ENTRY = 12;

  /** For the bytes before {@code end}, which do not include the record's end (1D). */
  static Optional<Iso2709Layout> of(byte[] bytes, int end) {
    int directoryEnd = indexOf(bytes, FIELD_END, LEADER, end);
    if (directoryEnd >= end || (directoryEnd - LEADER) % ENTRY != 0) {
      return Optional.empty();
    }
    List<Span> found = new ArrayList<>((directoryEnd - LEADER) / ENTRY);
    int base = directoryEnd + 1;
    int start = base;
    boolean exact = true;
    for (int entry = LEADER; entry < directoryEnd; entry += ENTRY) {
      if (start >= end) {
        return Optional.empty();
      }
      int fieldEnd = indexOf(bytes, FIELD_END, start, end);
      found.add(new Span(tag(bytes, entry), start, fieldEnd));
      exact &=
          number(bytes, entry + 3, 4) == fieldEnd + 1 - start
              && number(bytes, entry + 7, 5) == start - base;
      start = fieldEnd + 1;
    }
    if (start < end) {
      return Optional.empty();
    }
    return Optional.of(
        exact
            ? new Iso2709Layout(found, true)
            : reordered(bytes, found, base).orElse(new Iso2709Layout(found, false)));
  }

  private static String tag(byte[] bytes, int entry) {
    int number = number(bytes, entry, 3);
    return number < 0 ? new String(bytes, entry, 3, ISO_8859_1) : MarcRecordBuilder.tag(number);
  }

  /** The standard lets the fields stand in another order than their entries. */
  private static Optional<Iso2709Layout> reordered(byte[] bytes, List<Span> found, int base) {
    List<Span> listed = new ArrayList<>();
    for (Span span : found) {
      int entry = LEADER + ENTRY * listed.size();
      int start = base + number(bytes, entry + 7, 5);
      listed.add(new Span(span.tag(), start, start + number(bytes, entry + 3, 4) - 1));
    }
    return places(listed).equals(places(found))
        ? Optional.of(new Iso2709Layout(listed, true))
        : Optional.empty();
  }

  private static List<Long> places(List<Span> spans) {
    return spans.stream().map(span -> ((long) span.start() << 32) + span.end()).sorted().toList();
  }

  /** -1 if these are not digits. */
  static int number(byte[] bytes, int start, int digits) {
    int number = 0;
    for (int at = start; at < start + digits; at++) {
      if (bytes[at] < '0' || bytes[at] > '9') {
        return -1;
      }
      number = 10 * number + bytes[at] - '0';
    }
    return number;
  }

  /** The first place of this character, or {@code end}. */
  static int indexOf(byte[] bytes, char wanted, int start, int end) {
    int at = Math.min(start, end);
    while (at < end && bytes[at] != wanted) {
      at++;
    }
    return at;
  }
}
