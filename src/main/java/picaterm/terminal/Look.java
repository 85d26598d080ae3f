package picaterm.terminal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import picaterm.text.Refusal;

/** The colours and attributes of a cell. */
public final class Look {
  static final Look PLAIN = new Look(TextCharacter.DEFAULT_CHARACTER);
  private static final Map<String, SGR> ATTRIBUTES =
      Map.of(
          "bold",
          SGR.BOLD,
          "italic",
          SGR.ITALIC,
          "underline",
          SGR.UNDERLINE,
          "reverse",
          SGR.REVERSE);

  private final TextCharacter blank;

  /** What makes a terminal write in this look, whatever it wrote in before. */
  private final String sequence;

  private Look(TextCharacter blank) {
    this.blank = blank;
    StringBuilder codes = new StringBuilder("\033[0m");
    if (!blank.getForegroundColor().equals(TextColor.ANSI.DEFAULT)) {
      codes.append(sequence(blank.getForegroundColor().getForegroundSGRSequence()));
    }
    if (!blank.getBackgroundColor().equals(TextColor.ANSI.DEFAULT)) {
      codes.append(sequence(blank.getBackgroundColor().getBackgroundSGRSequence()));
    }
    codes.append(blank.isBold() ? "\033[1m" : "").append(blank.isItalic() ? "\033[3m" : "");
    codes.append(blank.isUnderlined() ? "\033[4m" : "").append(blank.isReversed() ? "\033[7m" : "");
    sequence = codes.toString();
  }

  private static String sequence(byte[] parameters) {
    return "\033[" + new String(parameters, US_ASCII) + "m";
  }

  /**
   * Reads words such as {@code bold bright-white on blue}. A colour is one of the eight names, with
   * or without {@code bright-}, a number up to 255, or {@code default}.
   */
  public static Look parse(String words) {
    TextCharacter cell = PLAIN.blank;
    for (String word :
        words.toLowerCase(Locale.ROOT).replaceAll("\\bon\\s+", "on:").split("\\s+", -1)) {
      SGR attribute = ATTRIBUTES.get(word);
      if (attribute != null) {
        cell = cell.withModifier(attribute);
      } else if (word.startsWith("on:")) {
        cell = cell.withBackgroundColor(colour(word.substring(3)));
      } else if (!word.isEmpty()) {
        cell = cell.withForegroundColor(colour(word));
      }
    }
    return new Look(cell);
  }

  private static TextColor colour(String word) {
    if (word.matches("[0-9]{1,3}") && Integer.parseInt(word) < 256) {
      return new TextColor.Indexed(Integer.parseInt(word));
    }
    String name = word.replaceFirst("^bright-(.*)", "$1_bright");
    for (TextColor.ANSI colour : TextColor.ANSI.values()) {
      if (colour.name().equalsIgnoreCase(name)) {
        return colour;
      }
    }
    throw new Refusal("terminal.unknown-look", word);
  }

  /** This look on top of another, whose colours show where this one has the default. */
  public Look over(Look ground) {
    EnumSet<SGR> attributes = blank.getModifiers();
    attributes.addAll(ground.blank.getModifiers());
    return new Look(
        blank
            .withForegroundColor(
                either(blank.getForegroundColor(), ground.blank.getForegroundColor()))
            .withBackgroundColor(
                either(blank.getBackgroundColor(), ground.blank.getBackgroundColor()))
            .withModifiers(attributes));
  }

  private static TextColor either(TextColor own, TextColor ground) {
    return own.equals(TextColor.ANSI.DEFAULT) ? ground : own;
  }

  String sequence() {
    return sequence;
  }

  boolean isLike(Look other) {
    return sequence.equals(other.sequence);
  }
}
