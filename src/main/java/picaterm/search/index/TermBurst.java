package picaterm.search.index;

import java.util.Arrays;
import org.apache.lucene.util.UnicodeUtil;

/** A few terms as UTF-8 with their hashes, for a {@link TermTable} to look up together. */
final class TermBurst {
  static final int MOST = 128;
  private static final int SPREAD = 0x9E3779B9;

  private final int[] hashes = new int[MOST];

  /** Term n lies between entries n and n + 1. */
  private final int[] bounds = new int[MOST + 1];

  private byte[] bytes = new byte[256];
  private int count;

  /** Adds the term that consists of the prefix and this stretch of the text. */
  void add(String prefix, String text, int from, int to) {
    int start = bounds[count];
    int longest = start + UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR * (prefix.length() + to - from);
    if (longest > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * longest);
    }
    int end =
        write(text, from, to, prefix.isEmpty() ? start : write(prefix, 0, prefix.length(), start));
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + bytes[i];
    }
    hashes[count] = hash * SPREAD;
    bounds[++count] = end;
  }

  private int write(String text, int from, int to, int start) {
    byte[] target = bytes;
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        return UnicodeUtil.UTF16toUTF8(text, i, to - i, target, at);
      }
      target[at++] = (byte) c;
    }
    return at;
  }

  boolean isFull() {
    return count == MOST;
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  int hash(int term) {
    return hashes[term];
  }

  int length(int term) {
    return bounds[term + 1] - bounds[term];
  }

  /** Whether the term is these bytes. A call to {@code Arrays.equals} costs more than a word. */
  boolean is(int term, byte[] other, int from, int to) {
    int shift = bounds[term] - from;
    if (to + shift != bounds[term + 1]) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (other[i] != bytes[i + shift]) {
        return false;
      }
    }
    return true;
  }

  void copy(int term, byte[] target, int at) {
    System.arraycopy(bytes, bounds[term], target, at, length(term));
  }
}
