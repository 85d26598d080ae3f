package picaterm.exchange.io;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.record.Tag;

/**
 * The tags that a file has had lately. Its fields share them, which spares parsing each, and
 * hashing it wherever it is looked up.
 */
final class KnownTags {
  /** What stands in the place of a tag, and the tag if it is one. */
  record Written(String text, Optional<Tag> tag) {}

  private static final int BITS = 10;
  private static final int GOLDEN_RATIO = 0x9E3779B9;

  private final @Nullable Written[] slots = new Written[1 << BITS];

  Written at(String line, int start, int end) {
    int hash = 0;
    for (int at = start; at < end; at++) {
      hash = 131 * hash + line.charAt(at);
    }
    int slot = (hash * GOLDEN_RATIO) >>> (Integer.SIZE - BITS);
    Written known = slots[slot];
    if (known != null
        && known.text().length() == end - start
        && line.startsWith(known.text(), start)) {
      return known;
    }
    String text = line.substring(start, end);
    Written read = new Written(text, Tag.parse(text));
    if (read.tag().isPresent()) {
      slots[slot] = read;
    }
    return read;
  }
}
