package picaterm.marc.reading;

import java.util.Arrays;
import java.util.List;
import picaterm.record.Field;
import picaterm.record.Tag;

/** Puts fields into the order of their tags. Those with the same tag keep theirs. */
final class TagOrder {
  private static final int PLACE_BITS = 24;

  private TagOrder() {}

  /** Sorts numbers that hold tag and place, which is much cheaper than comparing the tags. */
  static List<Field> sorted(List<Field> fields) {
    long[] keys = new long[fields.size()];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (rank(fields.get(i).tag()) << PLACE_BITS) + i;
    }
    Arrays.sort(keys);
    Field[] sorted = new Field[keys.length];
    for (int i = 0; i < keys.length; i++) {
      sorted[i] = fields.get((int) keys[i] & ((1 << PLACE_BITS) - 1));
    }
    return List.of(sorted);
  }

  private static long rank(Tag tag) {
    long name = 0;
    for (int i = 0; i < 4; i++) {
      name = 128 * name + tag.name().charAt(i);
    }
    return 1000 * name + tag.number();
  }
}
