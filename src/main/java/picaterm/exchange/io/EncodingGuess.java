package picaterm.exchange.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells UTF-8 from Windows-1252 in a file that has no byte order mark. */
public final class EncodingGuess {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  /** What German UTF-8 looks like in Windows-1252, composed or decomposed. */
  public static final Pattern UTF8_AS_WINDOWS = Pattern.compile("Ã[¤¶¼„–œŸ©¨]|Ìˆ|Æ’|â€");

  private static final Pattern DECLARATION =
      Pattern.compile("\\A<\\?xml[^>]{0,80}encoding=[\"']([A-Za-z][\\w.-]*)");

  private EncodingGuess() {}

  /** An eight-bit encoding that an XML declaration at the start of these bytes names. */
  static Optional<Charset> declared(ByteBuffer bytes) {
    Matcher declaration =
        DECLARATION.matcher(
            ISO_8859_1.decode(bytes.slice(bytes.position(), Math.min(bytes.remaining(), 200))));
    return Optional.of(declaration)
        .filter(Matcher::find)
        .map(found -> found.group(1))
        .filter(name -> !name.matches("(?i)utf.*") && Charset.isSupported(name))
        .map(Charset::forName);
  }

  /** Whichever fits more of the bytes beyond ASCII; none while there are no such bytes. */
  static Optional<Charset> of(ByteBuffer bytes, boolean ended) {
    ByteBuffer rest = bytes.duplicate();
    CharBuffer chars = CharBuffer.allocate(rest.remaining());
    CharsetDecoder decoder = UTF_8.newDecoder();
    int invalid = 0;
    for (CoderResult result = decoder.decode(rest, chars, ended);
        result.isError();
        result = decoder.decode(rest, chars, ended)) {
      invalid++;
      rest.position(rest.position() + result.length());
    }
    long valid = chars.flip().chars().filter(c -> c > 0x7F).count();
    return valid + invalid == 0 ? Optional.empty() : Optional.of(invalid > valid ? WINDOWS : UTF_8);
  }
}
