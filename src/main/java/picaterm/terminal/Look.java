package picaterm.terminal;

import com.googlecode.lanterna.SGR;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picaterm.text.Refusal;

/** The colours and attributes of a cell. */
public final class Look {
  private static final Look PLAIN = new Look(TextCharacter.DEFAULT_CHARACTER);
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

  /** Filled on use. A cell is immutable, so threads that race only make it twice. */
  private final TextCharacter[] ascii = new TextCharacter[128];

  private Look(TextCharacter blank) {
    this.blank = blank;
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

  TextCharacter cell(char c) {
    if (c >= ascii.length) {
      return new Cell(c, blank);
    }
    if (ascii[c] == null) {
      ascii[c] = new Cell(c, blank);
    }
    return ascii[c];
  }

  /**
   * Lanterna asks every cell of every frame for its width, which is slow, and here always one
   * column.
   */
  private static final class Cell extends TextCharacter {
    private static final long serialVersionUID = 1;

    private final EnumSet<SGR> attributes;

    @SuppressWarnings("deprecation") // The factories that replace it cannot make a subclass.
    Cell(char c, TextCharacter look) {
      super(c, look.getForegroundColor(), look.getBackgroundColor(), look.getModifiers());
      attributes = look.getModifiers();
    }

    /**
     * A copy, as Lanterna expects. Its own way to make one is slow, and it asks for every
     * attribute.
     */
    @Override
    public EnumSet<SGR> getModifiers() {
      EnumSet<SGR> copy = EnumSet.noneOf(SGR.class);
      copy.addAll(attributes);
      return copy;
    }

    @Override
    public boolean isDoubleWidth() {
      return false;
    }

    /** Most cells of two frames are the same object, which Lanterna compares field by field. */
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other || super.equals(other);
    }

    @Override
    public int hashCode() {
      return super.hashCode();
    }
  }
}
