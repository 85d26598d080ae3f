package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.io.Decoder;
import picaterm.exchange.io.EncodingGuess;
import picaterm.exchange.io.PlainShortcut;
import picaterm.exchange.packing.PackingFault;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;
import picaterm.text.internal.SizeLimits;

/**
 * A file as numbered lines of bounded length.
 *
 * <p>Lines end with LF, CRLF or CR. Only in a record file that has LF is a lone CR text, as U+0085
 * and U+2028 always are. Byte order marks are dropped at the start of any line, because files get
 * joined.
 */
public final class TextInput {
  @Internal public static final int LONGEST = SizeLimits.CHARACTERS;

  private static final long ENDLESS = 50L * LONGEST;
  @Internal public static final int HEAD = 1 << 14;
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final String DOS_END_OF_FILE = "\u001A";

  private final String name;
  private final Optional<Charset> encoding;
  private final Decoder decoder;
  private final CharBuffer chars = CharBuffer.allocate(4 * HEAD);
  private char lineEnd = '\n';
  private @Nullable IOException failure;
  private int lineNumber;
  private char otherLineEnd = '\r';
  private boolean afterCr;
  private long unbroken;

  /** Waits for no more input than each line needs. The caller closes the stream. */
  public TextInput(String name, InputStream in, Optional<Charset> encoding) {
    this.name = name;
    this.encoding = encoding;
    try {
      decoder = new Decoder(in, encoding);
    } catch (IOException e) {
      throw PackingFault.refusal(name, 1, e);
    }
    chars.flip();
    lookAhead(1);
  }

  @Internal
  public String name() {
    return name;
  }

  /** Whether the encoding is a guess, which the user should be told of. */
  public boolean isGuessed() {
    return decoder.isGuessed();
  }

  /**
   * Makes this character end lines too, as 1D does in binary PICA+. A lone CR is then text, even if
   * the file has no LF.
   */
  @Internal
  public void endLinesAlsoAt(char end) {
    lineEnd = '\n';
    otherLineEnd = end;
  }

  /**
   * The text for a parser of XML or JSON. That parser must call {@link #allowMore} as it gets on,
   * so that no single field, comment or name can fill the memory.
   */
  @Internal
  public Reader asReader() {
    return asReader(true);
  }

  /** Unless {@code checked}, the caller asks for each record's {@link #decodingFault}. */
  @Internal
  public Reader asReader(boolean checked) {
    while (chars.hasRemaining()
        && (chars.get(chars.position()) == BYTE_ORDER_MARK
            || Character.isWhitespace(chars.get(chars.position())))) {
      chars.get();
    }
    return new Reader() {
      private int line = 1;
      private int column = 1;

      @Override
      public int read(char[] buffer, int offset, int length) {
        if (!chars.hasRemaining() && !refill()) {
          return -1;
        }
        int count = Math.min(length, chars.remaining());
        count = checked ? decodable(count) : count;
        chars.get(buffer, offset, count);
        unbroken += count;
        if (unbroken > SizeLimits.MARKED_UP_FIELD) {
          throw new Refusal("exchange.endless-field", name, LONGEST);
        }
        return count;
      }

      /** How many of the next characters come before a fault, which is refused once it is next. */
      private int decodable(int count) {
        String text = chars.subSequence(0, count).toString();
        Optional<Diagnostic> fault = faultIn(text);
        int sound = fault.map(at -> text.offsetByCodePoints(0, at.column() - 1)).orElse(count);
        if (fault.isPresent() && sound == 0) {
          throw new Refusal("exchange.ends-at", name, line, column, fault.get().message());
        }
        for (int at = 0; at < sound; at++) {
          line += text.charAt(at) == '\n' ? 1 : 0;
          column = text.charAt(at) == '\n' ? 1 : column + 1;
        }
        return sound;
      }

      @Override
      public void close() {}
    };
  }

  /** Why a part of the text is not what the file holds, if so. */
  @Internal
  public Optional<Message> decodingFault(CharSequence text) {
    return faultIn(text).map(Diagnostic::message);
  }

  /** The same, with its column in that text. */
  @Internal
  public Optional<Diagnostic> faultIn(CharSequence text) {
    return decoder.isDamaged() || decoder.isGuessed()
        ? undecoded(text.toString())
        : Optional.empty();
  }

  /** The encoding that the user has named. */
  @Internal
  public Optional<Charset> namedEncoding() {
    return encoding.filter(any -> !isWide());
  }

  /**
   * Reads the file's bytes from its beginning, unpacked, in place of its text. Returns 0 at their
   * end, where {@link #checkIntact} is due. A file in UTF-16 or UTF-32 is given as UTF-8.
   */
  @Internal
  public int readUndecoded(byte[] buffer) {
    if (isWide()) {
      ByteBuffer bytes = ByteBuffer.wrap(buffer);
      if (chars.hasRemaining() || refill()) {
        if (UTF_8.newEncoder().encode(chars, bytes, true).isError() && bytes.position() == 0) {
          // What could not be decoded becomes a byte that is valid in no encoding of MARC.
          chars.get();
          bytes.put((byte) 0xFF);
        }
      }
      return bytes.position();
    }
    try {
      return Math.max(0, decoder.readUndecoded(buffer, failure == null));
    } catch (IOException e) {
      failure = e;
      return 0;
    }
  }

  @Internal
  public void allowMore() {
    unbroken = 0;
  }

  /** The beginning of the text, to tell its format by. */
  String head() {
    String text = lookAhead(HEAD);
    lineEnd = text.indexOf('\n') < 0 && text.stripTrailing().indexOf('\r') >= 0 ? '\r' : '\n';
    otherLineEnd = '\n';
    return text.replace(String.valueOf(BYTE_ORDER_MARK), "");
  }

  /** The next characters if so many are at hand, else fewer. Those beyond ASCII may be wrong. */
  String upcoming(int count) {
    return chars.hasRemaining()
        ? new String(chars.array(), chars.position(), Math.min(count, chars.remaining()))
        : decoder.upcoming(count);
  }

  private String lookAhead(int length) {
    chars.compact();
    boolean more = true;
    while (more && chars.position() < length) {
      more = decodeMore();
    }
    return chars.flip().toString();
  }

  /** Refuses if the input broke off, once all that came before has been read. */
  @Internal
  public void checkIntact() {
    if (failure != null) {
      throw PackingFault.refusal(name, lineNumber + 1, failure);
    }
  }

  /** The next line that is not blank, or null at the end. */
  @Internal
  public @Nullable TextLine nextFilledLine() {
    TextLine line = nextLine();
    while (line != null && line.isBlank()) {
      line = nextLine();
    }
    return line;
  }

  /** The next line, or null at the end. A line beyond the limit is cut, and has a fault. */
  public @Nullable TextLine nextLine() {
    return nextLine(piece -> {});
  }

  /** Likewise, and hands the whole of a line beyond the limit to {@code overlong}, in pieces. */
  @Internal
  public @Nullable TextLine nextLine(Consumer<String> overlong) {
    StringBuilder earlier = new StringBuilder(0);
    long length = 0;
    char[] array = chars.array();
    do {
      if (afterCr && chars.hasRemaining()) {
        // Skipped only now, because waiting for it would keep a program on a pipe from its answer.
        chars.position(chars.position() + (array[chars.position()] == '\n' ? 1 : 0));
        afterCr = false;
      }
      int start = chars.position();
      int limit = chars.limit();
      int end = start;
      while (end < limit && array[end] != lineEnd && array[end] != otherLineEnd) {
        end++;
      }
      String piece = new String(array, start, end - start);
      if (length + piece.length() > LONGEST) {
        overlong.accept(length > LONGEST ? piece : earlier + piece);
        piece = length > LONGEST ? "" : piece;
      }
      if (end < limit) {
        chars.position(end + 1);
        afterCr = otherLineEnd == '\r' && array[end] == '\r';
        return line(length == 0 ? piece : earlier.append(piece).toString());
      }
      earlier.append(piece);
      length += end - start;
      if (length > ENDLESS) {
        throw new Refusal("exchange.endless-line", name, lineNumber + 1, LONGEST);
      }
    } while (refill());
    checkIntact();
    return length == 0 || DOS_END_OF_FILE.contentEquals(earlier) ? null : line(earlier.toString());
  }

  /** Lets the shortcut take some of the next lines undecoded, and returns how many it took. */
  @Internal
  public int copyLines(PlainShortcut shortcut, OutputStream out) throws IOException {
    if (lineEnd != '\n' || failure != null) {
      return 0;
    }
    decoder.readLineByLine();
    if (chars.hasRemaining()) {
      return 0;
    }
    try {
      decoder.completeLine();
    } catch (IOException e) {
      failure = e;
      return 0;
    }
    int lines = decoder.copyLines(shortcut, out);
    lineNumber += lines;
    return lines;
  }

  private TextLine line(String raw) {
    int start = 0;
    int end = raw.length();
    while (start < end
        && (raw.charAt(start) == BYTE_ORDER_MARK
            || (raw.charAt(start) == '\r' && otherLineEnd != '\n'))) {
      start++;
    }
    while (start < end && raw.charAt(end - 1) == '\r') {
      end--;
    }
    lineNumber++;
    if (raw.length() > LONGEST) {
      Message message = Message.of("exchange.line-too-long", LONGEST);
      return new TextLine(lineNumber, raw, Optional.of(Diagnostic.error(lineNumber, 1, message)));
    }
    String text = raw.substring(start, end);
    return new TextLine(lineNumber, text, faultIn(text));
  }

  private Optional<Diagnostic> undecoded(String text) {
    Matcher mixed = EncodingGuess.UTF8_AS_WINDOWS.matcher(decoder.isGuessed() ? text : "");
    if (mixed.find()) {
      return Optional.of(
          Diagnostic.error(
              lineNumber,
              text.codePointCount(0, mixed.start()) + 1,
              Message.of("exchange.mixed-encodings")));
    }
    int column = 1;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1), column++) {
      int value = Decoder.undecodedByte(text.codePointAt(at));
      if (value >= 0) {
        Message message =
            Message.of("exchange.undecodable", "%02X".formatted(value), decoder.charset().name());
        return Optional.of(Diagnostic.error(lineNumber, column, message));
      }
    }
    return Optional.empty();
  }

  private boolean isWide() {
    String charset = decoder.charset().name();
    return charset.startsWith("UTF-16") || charset.startsWith("UTF-32");
  }

  private boolean refill() {
    chars.clear();
    boolean more = decodeMore();
    chars.flip();
    return more;
  }

  private boolean decodeMore() {
    try {
      return failure == null && decoder.read(chars);
    } catch (IOException e) {
      failure = e;
      return false;
    }
  }
}
