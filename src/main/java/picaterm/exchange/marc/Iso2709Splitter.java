package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static picaterm.exchange.io.Separators.FIELD_END;
import static picaterm.exchange.io.Separators.RECORD_END;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.exchange.TextInput;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;

/**
 * Splits a file into ISO 2709 records by their end (1D), whatever length their leaders give. A
 * record that has lost its end stops where the next leader begins. Line ends, padding and byte
 * order marks between records are skipped.
 */
final class Iso2709Splitter {
  /**
   * A record's bytes. Of one over the size limit, only a little more than the limit.
   *
   * @param layout none if the record is broken
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Piece(byte[] bytes, long offset, Optional<Iso2709Layout> layout) {}

  /** A leader and the first entry of its directory. */
  static final Pattern START =
      Pattern.compile("[0-9 ]{5}[a-z ][a-z][ -~]{3}[2 ]{2}[0-9 ]{5}[ -~]{7}[0-9A-Z]{3}[0-9]{9}");

  private static final long ENDLESS = 50L * SizeLimits.CHARACTERS;

  private final TextInput input;
  private final byte[] buffer = new byte[1 << 16];
  private final Deque<Piece> ahead = new ArrayDeque<>();
  private int position;
  private int limit;
  private long before;

  Iso2709Splitter(TextInput input) {
    this.input = input;
  }

  Optional<Piece> next() {
    if (ahead.isEmpty()) {
      readPieces();
    }
    if (ahead.isEmpty()) {
      input.checkIntact();
    }
    return Optional.ofNullable(ahead.poll());
  }

  private void readPieces() {
    while (hasMore() && isPadding(buffer[position] & 0xFF)) {
      position++;
    }
    long offset = before + position;
    int first = Iso2709Layout.indexOf(buffer, RECORD_END, position, limit);
    if (first < limit) {
      split(Arrays.copyOfRange(buffer, position, first + 1), offset);
      position = first + 1;
    } else {
      readAcrossBuffers(offset);
    }
  }

  private void readAcrossBuffers(long offset) {
    ByteArrayOutputStream collected = new ByteArrayOutputStream(4096);
    boolean ended = false;
    while (!ended && hasMore()) {
      int end = Iso2709Layout.indexOf(buffer, RECORD_END, position, limit);
      ended = end < limit;
      end += ended ? 1 : 0;
      if (collected.size() <= SizeLimits.CHARACTERS) {
        collected.write(buffer, position, end - position);
      } else if (before - offset > ENDLESS) {
        throw new Refusal("exchange.endless-record", input.name(), SizeLimits.CHARACTERS);
      }
      position = end;
    }
    if (collected.size() > 0) {
      split(collected.toByteArray(), offset);
    }
  }

  private void split(byte[] bytes, long offset) {
    Piece whole = piece(bytes, offset);
    if (whole.layout().filter(Iso2709Layout::exact).isPresent()
        || bytes.length > SizeLimits.CHARACTERS) {
      ahead.add(whole);
      return;
    }
    Matcher leader = START.matcher(new String(bytes, ISO_8859_1));
    int start = 0;
    for (boolean found = leader.find(1); found; found = leader.find()) {
      ahead.add(piece(Arrays.copyOfRange(bytes, start, leader.start()), offset + start));
      start = leader.start();
    }
    ahead.add(piece(Arrays.copyOfRange(bytes, start, bytes.length), offset + start));
  }

  /** Without its own end, a record is whole only if its last field is. */
  private static Piece piece(byte[] bytes, long offset) {
    int end = bytes.length;
    boolean ended = bytes[end - 1] == RECORD_END;
    end -= ended ? 1 : 0;
    while (end > 0 && (bytes[end - 1] == '\n' || bytes[end - 1] == '\r')) {
      end--;
    }
    boolean whole = ended || (end > 0 && bytes[end - 1] == FIELD_END);
    return new Piece(bytes, offset, whole ? Iso2709Layout.of(bytes, end) : Optional.empty());
  }

  /** Blanks are kept if they stand for the leader's length, which is followed by letters. */
  private boolean isPadding(int value) {
    if (value == ' ') {
      return position + 5 >= limit || buffer[position + 5] < 'a';
    }
    return value < ' ' || value == 0xEF || value == 0xBB || value == 0xBF;
  }

  private boolean hasMore() {
    if (position == limit) {
      before += limit;
      position = 0;
      limit = input.readUndecoded(buffer);
    }
    return position < limit;
  }
}
