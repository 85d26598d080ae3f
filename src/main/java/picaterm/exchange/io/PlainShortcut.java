package picaterm.exchange.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import picaterm.record.Subfield;

/**
 * Turns normalized PICA+ into PICA Plain byte by byte, for the commonest conversion of large dumps.
 * It takes only lines that are beyond doubt, and stops before any other: {@code Normalized} alone
 * decides what is a fault. For the lines that it takes, it writes what {@code Plain} would.
 */
public final class PlainShortcut {
  /** In place of a line's end: it is doubtful, or not all there. */
  private static final int NONE = -1;

  private static final int TAG = 4;

  private byte[] in = {};
  private byte[] out = {};
  private int limit;
  private int written;
  private boolean asciiOnly;

  /**
   * Moves over the lines that it can take, writes each after an empty line, and returns how many.
   *
   * @param onlyAscii whether other bytes are in doubt, because the encoding is not known yet
   */
  @SuppressWarnings("ByteBufferBackingArray") // The decoder allocates it.
  int copy(ByteBuffer bytes, boolean onlyAscii, OutputStream target) throws IOException {
    in = bytes.array();
    limit = bytes.limit();
    asciiOnly = onlyAscii;
    if (out.length < 2 * in.length) {
      out = new byte[2 * in.length];
    }
    written = 0;
    int whole = 0;
    int lines = 0;
    for (int end; (end = line(bytes.position())) != NONE; lines++) {
      bytes.position(end);
      whole = written;
    }
    target.write(out, 0, whole);
    return lines;
  }

  private int line(int start) {
    out[written++] = '\n';
    boolean hasIdn = false;
    int at = start;
    do {
      int tag = at;
      at = field(at);
      if (at == NONE || at == limit) {
        return NONE;
      }
      if (in[tag] == '0' && in[tag + 1] == '0' && in[tag + 2] == '3' && in[tag + 3] == '@') {
        if (hasIdn) {
          return NONE;
        }
        hasIdn = true;
      }
    } while (in[at] != '\n');
    // The record may go on in the next line, unless that begins with a title's field.
    return peek(at + 1) == '0' && tagEnd(at + 1) != NONE ? at + 1 : NONE;
  }

  private int field(int start) {
    int at = tagEnd(start);
    if (at == NONE || peek(at) != ' ' || peek(at + 1) != Separators.SUBFIELD) {
      return NONE;
    }
    at++;
    System.arraycopy(in, start, out, written, at - start);
    written += at - start;
    return subfields(at);
  }

  private int tagEnd(int start) {
    if (!within(start, '0', '2')
        || !within(start + 1, '0', '9')
        || !within(start + 2, '0', '9')
        || !within(start + 3, '@', 'Z')) {
      return NONE;
    }
    int at = start + TAG;
    if (peek(at) != '/') {
      return at;
    }
    if (!within(at + 1, '0', '9') || !within(at + 2, '0', '9')) {
      return NONE;
    }
    return within(at + 3, '0', '9') ? at + 4 : at + 3;
  }

  private int subfields(int start) {
    byte[] from = in;
    byte[] to = out;
    int size = written;
    for (int at = start; at < limit; at++) {
      byte next = from[at];
      if (next >= ' ' && next != '$') {
        to[size++] = next;
      } else if (next == Separators.SUBFIELD && Subfield.isCode(peek(at + 1))) {
        to[size++] = '$';
      } else if (next == Separators.FIELD_END) {
        to[size] = '\n';
        written = size + 1;
        return at + 1;
      } else if (next == '$') {
        to[size++] = '$';
        to[size++] = '$';
      } else {
        int length = asciiOnly ? 0 : characterLength(at);
        if (length == 0) {
          return NONE;
        }
        System.arraycopy(from, at, to, size, length);
        size += length;
        at += length - 1;
      }
    }
    return NONE;
  }

  /** Of a well-formed character beyond ASCII, by table 3-7 of the Unicode Standard; else 0. */
  private int characterLength(int at) {
    int first = peek(at);
    int length = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    int low = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    int high = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    boolean sound = within(at + 1, low, high);
    for (int i = 2; i < length; i++) {
      sound &= within(at + i, 0x80, 0xBF);
    }
    return sound ? length : 0;
  }

  private boolean within(int at, int low, int high) {
    int value = peek(at);
    return value >= low && value <= high;
  }

  private int peek(int at) {
    return at < limit ? in[at] & 0xFF : NONE;
  }
}
