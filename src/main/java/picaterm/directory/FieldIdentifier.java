package picaterm.directory;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.Level;
import picaterm.record.Tag;
import picaterm.record.internal.CopyFields;

/**
 * Which PICA+ fields an Avram entry describes. Its key says so ({@code 028B/01-02}, {@code
 * 209A/$x00-09}, {@code 209Ax00}), and the entry's tag, occurrence and counter may repeat that, but
 * not contradict it.
 */
record FieldIdentifier(Tag tag, List<String> occurrences, List<String> counters) {
  private static final Pattern KEY =
      Pattern.compile("([012][0-9]{2}[A-Z@])(?:/([0-9-]+))?(?:(?:/?\\$)?x([0-9-]+))?");

  static FieldIdentifier of(String key, AvramNode entry) {
    Matcher parts = KEY.matcher(key);
    boolean keyed = parts.matches();
    Tag tag =
        Tag.parse(entry.text("tag", keyed ? parts.group(1) : ""))
            .filter(named -> !keyed || named.name().equals(parts.group(1)))
            .orElseThrow(() -> entry.has("tag") ? entry.fault("tag") : entry.fault("tag", key));
    List<String> occurrences =
        range(entry, "occurrence", keyed ? Objects.requireNonNullElse(parts.group(2), "") : "");
    List<String> counters =
        range(entry, "counter", keyed ? Objects.requireNonNullElse(parts.group(3), "") : "");
    // A copy's occurrence is its number, and tells no fields apart but the head lines.
    boolean ofAnyCopy = tag.level() == Level.COPY && !tag.name().equals(CopyFields.HEAD);
    return new FieldIdentifier(tag, ofAnyCopy ? List.of() : occurrences, counters);
  }

  /** How many fields the identifier tells apart. */
  int size() {
    return Math.max(1, Math.max(occurrences.size(), counters.size()));
  }

  int occurrence(int index) {
    return occurrences.isEmpty() ? 0 : Integer.parseInt(nth(occurrences, index));
  }

  String counter(int index) {
    return counters.isEmpty() ? "" : nth(counters, index);
  }

  /** The head lines of so many copies, where the entry leaves their occurrences unsaid. */
  FieldIdentifier withCopies(int count) {
    return tag.name().equals(CopyFields.HEAD) && occurrences.isEmpty()
        ? new FieldIdentifier(tag, AvramRange.members("1-" + count), counters)
        : this;
  }

  private static List<String> range(AvramNode entry, String name, String inKey) {
    String text = entry.text(name, inKey);
    List<String> members = AvramRange.members(text);
    if (!text.isEmpty()
        && (members.isEmpty()
            || text.startsWith("E")
            || (!inKey.isEmpty() && !members.equals(AvramRange.members(inKey))))) {
      throw entry.fault(name, text);
    }
    return members;
  }

  private static String nth(List<String> range, int index) {
    return range.get(Math.min(index, range.size() - 1));
  }
}
