package picaterm.validation;

import java.util.List;
import java.util.regex.Pattern;
import picaterm.directory.PackedTable;
import picaterm.text.Message;

/** The breaches that the real system holds in numbers, from {@code old-data.tsv}. */
final class OldData {
  /** For a typed text, in which nothing counts as old. */
  static final OldData NONE = new OldData(List.of());

  private record Kind(Pattern types, Pattern tags, Pattern keys, Pattern values) {}

  private final List<Kind> kinds;

  private OldData(List<Kind> kinds) {
    this.kinds = kinds;
  }

  static OldData packed() {
    return new OldData(
        PackedTable.rows("validation/old-data.tsv", 4).stream()
            .map(
                row ->
                    new Kind(
                        Pattern.compile(row.get(0)),
                        Pattern.compile(row.get(1)),
                        Pattern.compile("validation\\.(?:" + row.get(2) + ")"),
                        Pattern.compile(row.get(3), Pattern.DOTALL)))
            .toList());
  }

  boolean covers(String type, String tagName, Message breach, String value) {
    for (Kind kind : kinds) {
      if (kind.tags().matcher(tagName).matches()
          && kind.types().matcher(type).matches()
          && kind.keys().matcher(breach.key()).matches()
          && kind.values().matcher(value).matches()) {
        return true;
      }
    }
    return false;
  }
}
