package picaterm.exchange.io;

import java.util.function.Supplier;
import picaterm.exchange.Entry;

/**
 * A record that has been cut from its file.
 *
 * @param entry does what is left, once, on any thread
 * @param length of the record in its file
 * @param costly whether what is left is worth another thread
 */
public record PendingEntry(Supplier<Entry> entry, long length, boolean costly) {
  public static PendingEntry of(Entry finished) {
    return new PendingEntry(() -> finished, 0, false);
  }
}
