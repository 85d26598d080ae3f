package picaterm.exchange.io;

import java.util.ArrayList;
import java.util.List;
import picaterm.text.Message;

/** Counts what is told once for a whole file, and keeps the first few cases to name. */
public final class Occurrences {
  private static final int NAMED = 5;

  private final String key;
  private final List<String> first = new ArrayList<>();
  private long count;

  /** The message of this key takes the count and the named cases. */
  public Occurrences(String key) {
    this.key = key;
  }

  public void add(String which) {
    if (count++ < NAMED) {
      first.add(FieldParser.quote(which));
    }
  }

  /** None if there was no case. */
  public List<Message> remarks() {
    // Names such as "Amsel, Ida" have commas of their own.
    String between = first.stream().anyMatch(each -> each.contains(",")) ? "; " : ", ";
    return count == 0
        ? List.of()
        : List.of(
            Message.of(
                key, count, String.join(between, first) + (count > NAMED ? between + "…" : "")));
  }
}
