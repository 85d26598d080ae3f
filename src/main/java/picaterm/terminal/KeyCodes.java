package picaterm.terminal;

import com.googlecode.lanterna.input.DefaultKeyDecodingProfile;
import com.googlecode.lanterna.input.InputDecoder;
import com.googlecode.lanterna.input.KeyStroke;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;

/** Names the key behind one whole code of xterm, tmux, PuTTY or the Linux console. */
final class KeyCodes {
  static final char ESC = 0x1B;

  private KeyCodes() {}

  /** Empty for a code that means no key, such as a terminal's report. */
  static Optional<Key> key(String code) {
    return name(code).map(Key::new);
  }

  private static Optional<String> name(String code) {
    if (code.charAt(0) != ESC || code.length() == 1) {
      return single(code.codePointAt(0));
    }
    if (code.codePointCount(0, code.length()) == 2) {
      return single(code.codePointAt(1)).map(name -> "alt+" + name.toLowerCase(Locale.ROOT));
    }
    // The keypad's signs and digits, * to 9, come as ESC O j to ESC O y.
    if (code.matches("\\eO[j-y]")) {
      return single(code.charAt(2) - 'j' + '*');
    }
    // Lanterna lacks some codes, and reads ESC O A as PuTTY's Ctrl+Up. For most it is the arrow.
    return switch (code.substring(1)) {
      case "OM" -> Optional.of("keypad-enter");
      case "OX" -> Optional.of("=");
      case "[7~" -> Optional.of("home");
      case "[8~" -> Optional.of("end");
      case "OA", "OB", "OC", "OD" -> sequence(code.replace('O', '['));
      default -> sequence(code);
    };
  }

  private static Optional<String> single(int c) {
    return switch (c) {
      case ESC -> Optional.of("esc");
      case '\r', '\n' -> Optional.of("enter");
      case '\t' -> Optional.of("tab");
      case '\b', 0x7F -> Optional.of("backspace");
      default -> {
        if (c < ' ') {
          yield Optional.of("ctrl+" + Character.toLowerCase((char) (c + '@')));
        }
        yield Character.isISOControl(c) ? Optional.empty() : Optional.of(Character.toString(c));
      }
    };
  }

  private static Optional<String> sequence(String code) {
    InputDecoder decoder = new InputDecoder(new StringReader(code));
    decoder.addProfile(new DefaultKeyDecodingProfile());
    try {
      return Optional.ofNullable(decoder.getNextCharacter(true)).flatMap(KeyCodes::name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (NumberFormatException absurdParameter) {
      return Optional.empty();
    }
  }

  private static Optional<String> name(KeyStroke stroke) {
    String modifiers =
        (stroke.isCtrlDown() ? "ctrl+" : "")
            + (stroke.isAltDown() ? "alt+" : "")
            + (stroke.isShiftDown() ? "shift+" : "");
    String type = stroke.getKeyType().name().toLowerCase(Locale.ROOT);
    return switch (stroke.getKeyType()) {
      case Character, Escape, Unknown, CursorLocation, MouseEvent, EOF -> Optional.empty();
      case ReverseTab -> Optional.of("shift+tab");
      default -> Optional.of(modifiers + type.replace("arrow", "").replace("page", "page-"));
    };
  }
}
