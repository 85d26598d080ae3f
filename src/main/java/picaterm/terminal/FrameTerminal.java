package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.terminal.ansi.ANSITerminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lanterna's terminal with no input and a size that it is told, so that it never asks or waits.
 *
 * <p>Lanterna misjudges the width of combining marks and of many wide characters. So its buffer
 * holds one private-use stand-in per column, which is replaced by the real glyph on the way out.
 */
final class FrameTerminal extends ANSITerminal {
  /** Stands in the right column of a wide glyph, and sends nothing. */
  static final char RIGHT_HALF = '\uE000';

  private static final int CAPACITY = '\uF8FF' - RIGHT_HALF;

  private final List<String> glyphs = new ArrayList<>();
  private final Map<String, Character> standIns = new HashMap<>();
  private TerminalSize size;

  FrameTerminal(OutputStream frame, Size size) {
    super(InputStream.nullInputStream(), frame, UTF_8);
    this.size = new TerminalSize(size.columns(), size.rows());
  }

  void resize(Size next) {
    size = new TerminalSize(next.columns(), next.rows());
    onResized(size);
  }

  /** The character that stands for this glyph in the buffer. */
  char standIn(String glyph) {
    if (glyphs.size() == CAPACITY && !standIns.containsKey(glyph)) {
      return '?';
    }
    return standIns.computeIfAbsent(
        glyph,
        added -> {
          glyphs.add(Glyphs.shown(added));
          return (char) (RIGHT_HALF + glyphs.size());
        });
  }

  /** Frees the stand-ins if they run short. If so, the whole screen must be sent again. */
  boolean reclaimStandIns() {
    if (glyphs.size() < CAPACITY / 2) {
      return false;
    }
    glyphs.clear();
    standIns.clear();
    return true;
  }

  @Override
  protected TerminalSize findTerminalSize() {
    return size;
  }

  @Override
  public void putString(String cell) throws IOException {
    writeToTerminal(shown(cell).getBytes(UTF_8));
  }

  /** What a cell of the buffer stands for. */
  String shown(String cell) {
    int index = cell.charAt(0) - RIGHT_HALF;
    return index < 0 ? cell : index == 0 ? "" : glyphs.get(index - 1);
  }
}
