package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.packing.Packing;

/**
 * The one place where bytes become characters: unpacks them, and tells UTF-8 from UTF-16, UTF-32
 * and Windows-1252.
 *
 * <p>A byte that cannot be decoded comes out as a lone surrogate, which no decoded text holds, so
 * that it can be reported at its place while reading goes on.
 */
public final class Decoder {
  private static final int BUFFER = 1 << 16;
  private static final int SLICE = 96;
  private static final int DECLARATION = 200;

  /** An undecodable byte comes out as this plus its value. */
  public static final char UNDECODED = 0xDC00;

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);

  /** The bytes that the format was told from, for a format that decodes them itself. */
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();

  private @Nullable InputStream replay;
  private CharsetDecoder decoder;

  /** Whether the file may still turn out to be Windows-1252: so far it is all ASCII. */
  private boolean open;

  private boolean guessed;
  private boolean ended;
  private boolean damaged;
  private boolean lineByLine;

  /** Without an encoding, a byte order mark decides; failing that, the first bytes beyond ASCII. */
  public Decoder(InputStream raw, Optional<Charset> encoding) throws IOException {
    in = Packing.unpacked(raw);
    bytes.put(in.readNBytes(2));
    // A program that sent one short line through a pipe may now be waiting for the answer.
    if (bytes.get(0) <= 0 || bytes.get(1) <= 0) {
      bytes.put(in.readNBytes(2));
    } else if (bytes.get(0) == '<') {
      bytes.put(in.readNBytes(DECLARATION));
    }
    Charset marked = bytes.position() < 4 ? UTF_8 : charsetOf(bytes.getInt(0));
    decoder = encoding.orElse(marked).newDecoder();
    open = encoding.isEmpty() && marked.equals(UTF_8);
    bytes.flip();
    start.write(bytes.array(), 0, bytes.limit());
  }

  /** The byte for which this code point stands, or -1 if it is a character. */
  public static int undecodedByte(int codePoint) {
    return (codePoint & ~0xFF) == UNDECODED ? codePoint & 0xFF : -1;
  }

  /** Whether it is read as Windows-1252 only because it is not UTF-8. */
  public boolean isGuessed() {
    return guessed;
  }

  private void choose() {
    Optional<Charset> declared = EncodingGuess.declared(bytes);
    declared
        .or(() -> EncodingGuess.of(bytes, ended))
        .ifPresent(
            charset -> {
              decoder = charset.newDecoder();
              guessed = declared.isEmpty() && charset.equals(EncodingGuess.WINDOWS);
              open = false;
            });
  }

  public Charset charset() {
    return decoder.charset();
  }

  /** Whether any byte so far could not be decoded. */
  public boolean isDamaged() {
    return damaged;
  }

  /** Appends what is at hand to a buffer with room to spare; false at the end of the input. */
  public boolean read(CharBuffer chars) throws IOException {
    int before = chars.position();
    while (true) {
      if (open) {
        choose();
      }
      CoderResult result = decode(lineByLine ? lineEnd() : bytes.limit(), chars);
      if (chars.position() > before) {
        return true;
      }
      if (result.isError()) {
        damaged = true;
        chars.put((char) (UNDECODED | (bytes.get(bytes.position()) & 0xFF)));
        bytes.position(bytes.position() + result.length());
        return true;
      }
      if (ended) {
        return false;
      }
      fill();
    }
  }

  /** In slices, because Java's UTF-8 decoder is quick only until a call meets its first umlaut. */
  private CoderResult decode(int end, CharBuffer chars) {
    int limit = bytes.limit();
    CoderResult result;
    do {
      bytes.limit(ended ? end : Math.min(end, bytes.position() + SLICE));
      result = decoder.decode(bytes, chars, ended);
    } while (result.isUnderflow() && bytes.limit() < end);
    bytes.limit(limit);
    return result;
  }

  /** From now on, {@link #read} stops after each line, to leave the next to {@link #copyLines}. */
  public void readLineByLine() {
    lineByLine = charset().equals(UTF_8);
  }

  /** Lets the shortcut take lines from the bytes at hand, and returns how many it took. */
  public int copyLines(PlainShortcut shortcut, OutputStream out) throws IOException {
    return charset().equals(UTF_8) ? shortcut.copy(bytes, open, out) : 0;
  }

  /** The next bytes at hand as characters, undecoded. */
  public String upcoming(int count) {
    return new String(
        bytes.array(), bytes.position(), Math.min(count, bytes.remaining()), ISO_8859_1);
  }

  /** Fetches more bytes if those at hand are not a whole line. */
  public void completeLine() throws IOException {
    boolean whole = bytes.hasRemaining() && bytes.get(lineEnd() - 1) == '\n';
    if (!whole && !ended && bytes.remaining() < BUFFER) {
      fill();
    }
  }

  /** After the next LF, or at the end of the bytes at hand. */
  private int lineEnd() {
    int at = bytes.position();
    while (at < bytes.limit() && bytes.array()[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, bytes.limit());
  }

  /**
   * Reads the bytes again from the beginning, for which no more than the head of the text may have
   * been decoded. Returns -1 at their end, or, unless {@code more}, at the end of those read
   * before.
   */
  public int readUndecoded(byte[] buffer, boolean more) throws IOException {
    if (replay == null) {
      replay = new ByteArrayInputStream(start.toByteArray());
      guessed = false;
    }
    int count = replay.read(buffer);
    return count > 0 || ended || !more ? count : in.read(buffer);
  }

  private void fill() throws IOException {
    bytes.compact();
    try {
      int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      if (count > 0 && start.size() < 2 * BUFFER) {
        start.write(bytes.array(), bytes.position(), count);
      }
      bytes.position(bytes.position() + Math.max(count, 0));
    } finally {
      bytes.flip();
    }
  }

  /**
   * Judges by the byte order mark, or by the zero bytes of the ASCII that every format starts with.
   */
  private static Charset charsetOf(int firstFour) {
    if (firstFour == 0xFFFE0000) {
      return Charset.forName("UTF-32LE");
    }
    if (firstFour == 0x0000FEFF) {
      return Charset.forName("UTF-32BE");
    }
    if (firstFour >>> 16 == 0xFFFE || (firstFour & 0x00FF00FF) == 0) {
      return UTF_16LE;
    }
    return firstFour >>> 16 == 0xFEFF || (firstFour & 0xFF00FF00) == 0 ? UTF_16BE : UTF_8;
  }
}
