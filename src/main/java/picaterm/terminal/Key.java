package picaterm.terminal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A key by the name that keymaps use: the character that it types, or a name in lower case such as
 * {@code f7}, {@code page-up}, {@code ctrl+s} or {@code ctrl+shift+left}.
 */
public record Key(String name) implements Event {
  private static final Pattern NAME =
      Pattern.compile(
          "(ctrl\\+)?(alt\\+)?(shift\\+)?(?:(f[1-9]|f1[0-9]|up|down|left|right|home|end|page-up"
              + "|page-down|insert|delete|backspace|tab|enter|keypad-enter|esc)|(\\S))");

  /** The key of this name, if a terminal can send it and it does not just type a character. */
  public static Optional<Key> named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    List<Key> strokes = new Key(lower).strokes();
    if (strokes.size() == 2) {
      Key second = strokes.get(1);
      return named(strokes.get(0).name)
          .filter(
              first ->
                  second.isCharacter()
                      || (second.strokes().size() == 1 && named(second.name).isPresent()))
          .map(first -> first.then(second));
    }
    Matcher parts = NAME.matcher(lower);
    // Ctrl+H, I, J and M arrive as Backspace, Tab and Enter.
    boolean known =
        parts.matches()
            && (parts.group(4) != null || lower.matches("alt\\+.|ctrl\\+[a-gkln-z\\\\\\]^_@]"));
    return known ? Optional.of(new Key(lower)) : Optional.empty();
  }

  /** Whether the key types its name. */
  public boolean isCharacter() {
    return name.codePointCount(0, name.length()) == 1;
  }

  /** This key and another after it, as one: {@code ctrl+x,ctrl+s}. */
  public Key then(Key second) {
    return new Key(name + "," + second.name);
  }

  public boolean follows(Key first) {
    return name.startsWith(first.name + ",");
  }

  /** The one or two keys that are pressed for this one. */
  public List<Key> strokes() {
    return Arrays.stream(name.split("(?<=[^+]),(?=.)", 2)).map(Key::new).toList();
  }
}
