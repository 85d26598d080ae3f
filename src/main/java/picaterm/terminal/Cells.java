package picaterm.terminal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What each column of a screen shows, row after row. Lanterna's own buffer misjudges the width of
 * combining marks and of many wide characters, and comparing two of them takes a millisecond.
 */
final class Cells {
  /** Stands for a glyph that is more than one character. */
  private static final char SEVERAL = 0;

  /** Stands in the right column of a wide glyph. */
  private static final char RIGHT_HALF = 1;

  private final char[] characters;
  private final @Nullable String[] glyphs;
  private final Look[] looks;

  Cells(int count) {
    characters = new char[count];
    glyphs = new String[count];
    looks = new Look[count];
    clear(Look.PLAIN);
  }

  void clear(Look look) {
    Arrays.fill(characters, ' ');
    if (looks.length > 0) {
      // Copying spares the collector's note for each reference that is stored.
      looks[0] = look;
      for (int filled = 1; filled < looks.length; filled *= 2) {
        System.arraycopy(looks, 0, looks, filled, Math.min(filled, looks.length - filled));
      }
    }
  }

  void copyFrom(Cells other) {
    System.arraycopy(other.characters, 0, characters, 0, characters.length);
    System.arraycopy(other.glyphs, 0, glyphs, 0, glyphs.length);
    System.arraycopy(other.looks, 0, looks, 0, looks.length);
  }

  void set(int cell, char character, Look look) {
    characters[cell] = character;
    looks[cell] = look;
  }

  /** The glyph has no control character. */
  void set(int cell, String glyph, Look look) {
    set(cell, glyph.length() == 1 ? glyph.charAt(0) : SEVERAL, look);
    glyphs[cell] = glyph;
  }

  void setRightHalf(int cell, Look look) {
    set(cell, RIGHT_HALF, look);
  }

  boolean isRightHalf(int cell) {
    return cell < characters.length && characters[cell] == RIGHT_HALF;
  }

  Look look(int cell) {
    return looks[cell];
  }

  void appendTo(StringBuilder text, int cell) {
    if (characters[cell] == SEVERAL) {
      text.append(glyphs[cell]);
    } else if (characters[cell] != RIGHT_HALF) {
      text.append(characters[cell]);
    }
  }

  /** The first cell from this one on that the other shows differently, or else {@code end}. */
  int nextChange(Cells other, int from, int end) {
    for (int cell = from; cell < end; cell++) {
      char character = characters[cell];
      if (character != other.characters[cell]
          || (looks[cell] != other.looks[cell] && !looks[cell].isLike(other.looks[cell]))
          || (character == SEVERAL && !Objects.equals(glyphs[cell], other.glyphs[cell]))) {
        return cell;
      }
    }
    return end;
  }
}
