package picaterm.settings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** A small text file, and its name for messages about it. */
public record TextFile(String name, String text) {
  private static final int LARGEST_MB = 8;

  /** Reads UTF-8, and what Windows editors write: a byte order mark, UTF-16 or code page 1252. */
  public static TextFile read(Path file) {
    return read(file, warning -> {});
  }

  /** The same, with a warning if the encoding is a guess. */
  @Internal
  public static TextFile read(Path file, Consumer<Message> warnings) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((LARGEST_MB << 20) + 1);
      if (bytes.length > LARGEST_MB << 20) {
        throw new Refusal("settings.too-large", file, LARGEST_MB);
      }
      return new TextFile(file.toString(), decode(file, bytes, warnings));
    } catch (IOException e) {
      throw Refusal.ofFile(file, e);
    }
  }

  private static String decode(Path file, byte[] bytes, Consumer<Message> warnings) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return new String(bytes, UTF_16);
    }
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (CharacterCodingException notUtf8) {
      String text = new String(bytes, UTF_8);
      long invalid = text.chars().filter(c -> c == '\uFFFD').count();
      if (text.chars().filter(c -> c > 0x7F).count() > 2 * invalid) {
        long line = text.substring(0, text.indexOf('\uFFFD') + 1).lines().count();
        throw new Refusal(
            Message.of("settings.at-line", file, line, Message.of("settings.invalid-byte")),
            notUtf8);
      }
      warnings.accept(Message.of("settings.guessed-encoding", file));
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
