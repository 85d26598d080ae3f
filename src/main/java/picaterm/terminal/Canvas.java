package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a connection's alternate screen. Any text may be put on it: none reaches the
 * terminal as a command. A frame goes out in one piece and holds only the cells that changed.
 */
public final class Canvas implements AutoCloseable {
  /** Bracketed paste off, plain colours, cursor on, and back to the normal screen. */
  static final String LEAVE = "\033>\033[?2004l\033[0m\033[?25h\033[?1049l";

  /** Bracketed paste, and the keypad mode in which its Enter has a code of its own. */
  private static final String INPUT_MODES = "\033[?2004h\033=";

  /** So many unchanged cells are written again, which is no longer than moving the cursor. */
  private static final int SHORT_GAP = 6;

  private static final int MOST_GLYPHS = 4096;
  private static final int NO_CURSOR = -1;

  private final Connection connection;
  private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
  private final FrameTerminal terminal = new FrameTerminal(frame);

  /** What is sent for each glyph beyond ASCII that has been drawn lately. */
  private final Map<String, String> harmless = new HashMap<>();

  private Size size;
  private Cells drawn;
  private Cells shown;
  private boolean stale = true;
  private int cursorColumn;
  private int cursorRow = NO_CURSOR;

  /** The look in which the terminal writes, if that is known. */
  private @Nullable Look pen;

  private boolean cursorVisible = true;

  public Canvas(Connection connection) {
    this.connection = connection;
    size = connection.size();
    drawn = cells();
    shown = cells();
    try {
      terminal.enterPrivateMode();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    frame.writeBytes(INPUT_MODES.getBytes(UTF_8));
  }

  private Cells cells() {
    return new Cells(size.columns() * size.rows());
  }

  public Size size() {
    return size;
  }

  /** Takes on the connection's present size. */
  public void resize() {
    Size next = connection.size();
    if (!next.equals(size)) {
      size = next;
      drawn = cells();
      stale = true;
    }
  }

  /** Has the next frame sent whole, in case something else wrote on the terminal. */
  public void invalidate() {
    stale = true;
  }

  /** Begins a frame: blank, and without a cursor. */
  public void clear(Look look) {
    drawn.clear(look);
    cursorRow = NO_CURSOR;
  }

  /**
   * Writes the glyphs that fit before the column {@code limit}, and returns the column after them.
   */
  public int put(int column, int row, String text, Look look, int limit) {
    int edge = Math.min(limit, size.columns());
    boolean inside = row >= 0 && row < size.rows();
    int first = row * size.columns();
    int length = text.length();
    int x = column;
    for (int at = 0, end; at < length; at = end) {
      char c = text.charAt(at);
      boolean ascii = c >= ' ' && c <= '~' && (at + 1 == length || text.charAt(at + 1) <= '~');
      end = ascii ? at + 1 : Glyphs.end(text, at);
      int width = ascii ? 1 : Glyphs.widthAt(text, at);
      if (x + width > edge) {
        break;
      }
      if (inside && x >= 0) {
        if (at == 0 && drawn.isRightHalf(first + x)) {
          blank(first + x - 1);
        }
        if (ascii) {
          drawn.set(first + x, c, look);
        } else {
          drawn.set(first + x, harmless(text.substring(at, end)), look);
          if (width == 2) {
            drawn.setRightHalf(first + x + 1, look);
          }
        }
      }
      x += width;
    }
    if (inside && x > Math.max(0, column) && drawn.isRightHalf(first + x)) {
      blank(first + x);
    }
    return x;
  }

  /** Half a glyph cannot be shown, so one that is partly overwritten goes altogether. */
  private void blank(int cell) {
    drawn.set(cell, ' ', drawn.look(cell));
  }

  private String harmless(String glyph) {
    if (harmless.size() > MOST_GLYPHS) {
      harmless.clear();
    }
    return harmless.computeIfAbsent(glyph, Glyphs::shown);
  }

  /** The text of the frame that is being drawn. */
  public List<String> rows() {
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < size.rows(); row++) {
      StringBuilder text = new StringBuilder();
      for (int column = 0; column < size.columns(); column++) {
        drawn.appendTo(text, row * size.columns() + column);
      }
      rows.add(text.toString());
    }
    return List.copyOf(rows);
  }

  public void cursor(int column, int row) {
    cursorColumn = Math.max(0, Math.min(column, size.columns() - 1));
    cursorRow = Math.max(0, Math.min(row, size.rows() - 1));
  }

  /** Sends the frame. Returns false if the connection is gone. */
  public boolean show() {
    try {
      if (stale) {
        terminal.resetColorAndSGR();
        terminal.clearScreen();
        shown = cells();
        pen = null;
      }
      for (int row = 0; row < size.rows(); row++) {
        writeChanges(row);
      }
      shown.copyFrom(drawn);
      if (cursorRow != NO_CURSOR) {
        terminal.setCursorPosition(cursorColumn, cursorRow);
      }
      if (stale || cursorVisible != (cursorRow != NO_CURSOR)) {
        cursorVisible = cursorRow != NO_CURSOR;
        terminal.setCursorVisible(cursorVisible);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stale = false;
    return send();
  }

  private void writeChanges(int row) throws IOException {
    int first = row * size.columns();
    int end = first + size.columns();
    for (int change = drawn.nextChange(shown, first, end); change < end; ) {
      int cell = drawn.isRightHalf(change) ? change - 1 : change;
      terminal.setCursorPosition(cell - first, row);
      StringBuilder text = new StringBuilder();
      while (change < end && change - cell <= SHORT_GAP) {
        for (; cell <= change; cell++) {
          Look look = drawn.look(cell);
          if (look != pen) {
            text.append(look.sequence());
            pen = look;
          }
          drawn.appendTo(text, cell);
        }
        change = drawn.nextChange(shown, cell, end);
      }
      frame.writeBytes(text.toString().getBytes(UTF_8));
    }
  }

  @Override
  public void close() {
    frame.writeBytes(LEAVE.getBytes(UTF_8));
    send();
  }

  private boolean send() {
    try {
      frame.writeTo(connection.output());
      connection.output().flush();
      return true;
    } catch (IOException dropped) {
      return false;
    } finally {
      frame.reset();
    }
  }
}
