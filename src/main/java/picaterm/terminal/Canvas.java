package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.googlecode.lanterna.TerminalPosition;
import com.googlecode.lanterna.TextCharacter;
import com.googlecode.lanterna.screen.Screen.RefreshType;
import com.googlecode.lanterna.screen.TerminalScreen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cells of a connection's alternate screen. Any text may be put on it: none reaches the
 * terminal as a command. A frame goes out in one piece and holds only the cells that changed.
 */
public final class Canvas implements AutoCloseable {
  /** Bracketed paste off, plain colours, cursor on, and back to the normal screen. */
  static final String LEAVE = "\033>\033[?2004l\033[0m\033[?25h\033[?1049l";

  /** Bracketed paste, and the keypad mode in which its Enter has a code of its own. */
  private static final String INPUT_MODES = "\033[?2004h\033=";

  private final Connection connection;
  private final ByteArrayOutputStream frame = new ByteArrayOutputStream();
  private final FrameTerminal terminal;
  private final TerminalScreen screen;
  private Size size;
  private boolean stale;

  /** The frame, row after row. Lanterna's buffer is slow to fill, so it gets only what changes. */
  private TextCharacter[] cells = new TextCharacter[0];

  public Canvas(Connection connection) {
    this.connection = connection;
    size = connection.size();
    terminal = new FrameTerminal(frame, size);
    try {
      screen = new TerminalScreen(terminal);
      screen.startScreen();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    frame.writeBytes(INPUT_MODES.getBytes(UTF_8));
    fitCells();
  }

  public Size size() {
    return size;
  }

  /** Takes on the connection's present size. */
  public void resize() {
    size = connection.size();
    terminal.resize(size);
    stale |= screen.doResizeIfNecessary() != null;
    fitCells();
  }

  private void fitCells() {
    if (cells.length != size.columns() * size.rows()) {
      cells = new TextCharacter[size.columns() * size.rows()];
      Arrays.fill(cells, TextCharacter.DEFAULT_CHARACTER);
    }
  }

  /** Has the next frame sent whole, in case something else wrote on the terminal. */
  public void invalidate() {
    stale = true;
  }

  /** Begins a frame: blank, and without a cursor. */
  public void clear(Look look) {
    stale |= terminal.reclaimStandIns();
    Arrays.fill(cells, look.cell(' '));
    screen.setCursorPosition(null);
  }

  /**
   * Writes the glyphs that fit before the column {@code limit}, and returns the column after them.
   */
  public int put(int column, int row, String text, Look look, int limit) {
    int x = column;
    for (int at = 0, end; at < text.length(); at = end) {
      end = Glyphs.end(text, at);
      int width = Glyphs.widthAt(text, at);
      if (x + width > Math.min(limit, size.columns())) {
        break;
      }
      char first = text.charAt(at);
      boolean ascii = end == at + 1 && first >= ' ' && first <= '~';
      char cell = ascii ? first : terminal.standIn(text.substring(at, end));
      blankWideGlyphAcross(x, row);
      blankWideGlyphAcross(x + width, row);
      set(x, row, look.cell(cell));
      if (width == 2) {
        set(x + 1, row, look.cell(cell == '?' ? ' ' : FrameTerminal.RIGHT_HALF));
      }
      x += width;
    }
    return x;
  }

  /** Half a glyph cannot be shown, so one that is partly overwritten goes altogether. */
  private void blankWideGlyphAcross(int column, int row) {
    if (isInside(column, row) && cell(column, row).is(FrameTerminal.RIGHT_HALF)) {
      TextCharacter blank = cell(column, row).withCharacter(' ');
      set(column - 1, row, blank);
      set(column, row, blank);
    }
  }

  private boolean isInside(int column, int row) {
    return column >= 0 && column < size.columns() && row >= 0 && row < size.rows();
  }

  private TextCharacter cell(int column, int row) {
    return cells[row * size.columns() + column];
  }

  private void set(int column, int row, TextCharacter cell) {
    if (isInside(column, row)) {
      cells[row * size.columns() + column] = cell;
    }
  }

  /** The text of the frame that is being drawn. */
  public List<String> rows() {
    return IntStream.range(0, size.rows())
        .mapToObj(
            row ->
                IntStream.range(0, size.columns())
                    .mapToObj(column -> terminal.shown(cell(column, row).getCharacterString()))
                    .collect(Collectors.joining()))
        .toList();
  }

  public void cursor(int column, int row) {
    screen.setCursorPosition(new TerminalPosition(column, row));
  }

  /** Sends the frame. Returns false if the connection is gone. */
  public boolean show() {
    for (int row = 0; row < size.rows(); row++) {
      for (int column = 0; column < size.columns(); column++) {
        if (!cell(column, row).equals(screen.getBackCharacter(column, row))) {
          screen.setCharacter(column, row, cell(column, row));
        }
      }
    }
    try {
      screen.refresh(stale ? RefreshType.COMPLETE : RefreshType.DELTA);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    stale = false;
    return send();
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
