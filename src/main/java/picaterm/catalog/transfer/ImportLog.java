package picaterm.catalog.transfer;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.List;
import java.util.Locale;
import picaterm.store.Store;
import picaterm.store.Transaction;

/**
 * Notes the versions that one import writes, so that it can be taken back. Each batch adds one
 * entry in its own transaction: the key {@code 0000000002 0000000001} is the first batch of the
 * second import, and a line {@code 7 3000 1} stands for version 1 of the records 7 to 3000.
 */
public final class ImportLog {
  public static final String TABLE = "imports";

  private static final int DIGITS = 10;

  /** Hears of a version that an import wrote. */
  interface Reader {
    void written(int number, int version);
  }

  private final StringBuilder lines = new StringBuilder();

  /** The import's part of the key; empty until it has written something. */
  private String prefix = "";

  private int first;
  private int last;
  private int version;

  /** The keys of the last import's batches, in their order; none if there is no import. */
  static List<String> lastImport(Store store) {
    List<String> keys = store.table(TABLE).keys("");
    if (keys.isEmpty()) {
      return keys;
    }
    String prefix = keys.get(keys.size() - 1).substring(0, DIGITS);
    return keys.stream().filter(key -> key.startsWith(prefix)).toList();
  }

  static void read(Store store, String key, Reader reader) {
    new String(store.table(TABLE).get(key).orElse(new byte[0]), US_ASCII)
        .lines()
        .map(line -> line.split(" ", 3))
        .forEach(
            run -> {
              int end = Integer.parseInt(run[1]);
              int version = Integer.parseInt(run[2]);
              for (int number = Integer.parseInt(run[0]); number <= end; number++) {
                reader.written(number, version);
              }
            });
  }

  /** Forgets what a batch has noted that was never stored. */
  void beginBatch() {
    lines.setLength(0);
    version = 0;
  }

  void note(int number, int written) {
    if (written != version || number != last + 1) {
      endRun();
      first = number;
      version = written;
    }
    last = number;
  }

  /** A batch that changed nothing leaves no entry. */
  void endBatch(Store store, Transaction transaction) {
    endRun();
    if (lines.isEmpty()) {
      return;
    }
    if (prefix.isEmpty()) {
      prefix = after(store.table(TABLE).keys(""), 0) + " ";
    }
    transaction.put(
        TABLE,
        prefix + after(store.table(TABLE).keys(prefix), prefix.length()),
        lines.toString().getBytes(US_ASCII));
  }

  private void endRun() {
    if (version > 0) {
      lines.append(first).append(' ').append(last).append(' ').append(version).append('\n');
    }
    version = 0;
  }

  /** One more than the count that stands at this place in the last key. */
  private static String after(List<String> keys, int place) {
    long count =
        keys.isEmpty() ? 0 : Long.parseLong(keys.get(keys.size() - 1), place, place + DIGITS, 10);
    return String.format(Locale.ROOT, "%0" + DIGITS + "d", count + 1);
  }
}
