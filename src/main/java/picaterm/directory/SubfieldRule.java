package picaterm.directory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.text.Message;
import picaterm.text.internal.Internal;

/** What Avram demands of a subfield: that it is there, and its pattern, codes and positions. */
@Internal
public final class SubfieldRule {
  private static final int LISTED_CODES = 15;

  /** The characters from {@code first} to {@code last}, counted in code points from 0. */
  private record Position(int first, int last, SubfieldRule rule) {}

  private final boolean required;
  private final boolean deprecated;
  private final boolean warnsOnly;
  private final Optional<Pattern> pattern;
  private final List<String> codes;
  private final List<Position> positions = new ArrayList<>();

  /** A code list that is named, but that the file does not hold, checks nothing. */
  SubfieldRule(AvramNode entry, AvramNode codeLists) {
    required = entry.flag("required");
    deprecated = entry.flag("deprecated");
    warnsOnly = entry.flag("_warn");
    pattern = entry.pattern("pattern");
    codes = entry.has("codes") ? codes(entry, codeLists).keys() : List.of();
    if (entry.has("positions")) {
      AvramNode all = entry.child("positions");
      for (String key : all.keys()) {
        List<String> range = AvramRange.members(key);
        if (range.isEmpty() || key.startsWith("E")) {
          throw entry.fault("positions", key);
        }
        int first = Integer.parseInt(range.get(0));
        positions.add(
            new Position(
                first, first + range.size() - 1, new SubfieldRule(all.child(key), codeLists)));
      }
    }
  }

  private static AvramNode codes(AvramNode entry, AvramNode codeLists) {
    if (!entry.isText("codes")) {
      return entry.child("codes");
    }
    // Before Avram 0.9.2 a named list held its codes directly.
    AvramNode list = codeLists.child(entry.text("codes"));
    return list.has("codes") ? list.child("codes") : list;
  }

  public boolean required() {
    return required;
  }

  public boolean deprecated() {
    return deprecated;
  }

  /** Whether a value that breaks the rule is only unusual. */
  public boolean warnsOnly() {
    return warnsOnly;
  }

  /** What is wrong with this value. A pattern may match anywhere, unless it is anchored. */
  public Optional<Message> fault(String value) {
    if (pattern.isPresent() && !pattern.get().matcher(value).find()) {
      return Optional.of(Message.of("directory.breaks-pattern", value, pattern.get().pattern()));
    }
    if (!codes.isEmpty() && !codes.contains(value)) {
      String listed = String.join(", ", codes.subList(0, Math.min(codes.size(), LISTED_CODES)));
      return Optional.of(
          Message.of(
              "directory.no-code", value, codes.size() > LISTED_CODES ? listed + " …" : listed));
    }
    for (Position position : positions) {
      int[] characters = value.codePoints().toArray();
      Optional<Message> fault =
          characters.length <= position.last()
              ? Optional.of(Message.of("directory.too-short", value))
              : position
                  .rule()
                  .fault(
                      new String(
                          characters, position.first(), position.last() - position.first() + 1));
      if (fault.isPresent()) {
        return Optional.of(Message.of("directory.at-position", position.first() + 1, fault.get()));
      }
    }
    return Optional.empty();
  }
}
