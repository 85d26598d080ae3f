package picaterm.tui.frame;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jline.keymap.KeyMap;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;
import org.jline.utils.AttributedString;
import org.jline.utils.NonBlockingReader;
import picaterm.tui.config.Action;

/**
 * JLine's line reader with no display and no keyboard of its own. It is fed text and actions; each
 * action has a code that is bound to a JLine widget, so the keymap alone decides about keys.
 */
public final class HeadlessReader extends LineReaderImpl {
  private static final String CLEAR_LINE = "clear-line";
  private static final Map<Action, String> WIDGETS =
      Map.ofEntries(
          entry(Action.ENTER, ACCEPT_LINE),
          entry(Action.COMPLETE, COMPLETE_WORD),
          entry(Action.HISTORY_PREVIOUS, UP_LINE_OR_HISTORY),
          entry(Action.HISTORY_NEXT, DOWN_LINE_OR_HISTORY),
          entry(Action.HISTORY_SEARCH, HISTORY_INCREMENTAL_SEARCH_BACKWARD),
          entry(Action.CLEAR, CLEAR_LINE),
          entry(Action.LEFT, BACKWARD_CHAR),
          entry(Action.RIGHT, FORWARD_CHAR),
          entry(Action.WORD_LEFT, BACKWARD_WORD),
          entry(Action.WORD_RIGHT, FORWARD_WORD),
          entry(Action.LINE_START, BEGINNING_OF_LINE),
          entry(Action.LINE_END, END_OF_LINE),
          entry(Action.BACKSPACE, BACKWARD_DELETE_CHAR),
          entry(Action.DELETE, DELETE_CHAR),
          entry(Action.DELETE_WORD, BACKWARD_KILL_WORD),
          entry(Action.DELETE_TO_END, KILL_LINE),
          entry(Action.DELETE_LINE, KILL_WHOLE_LINE),
          entry(Action.UNDO, UNDO),
          entry(Action.REDO, REDO));

  private final Feed feed;

  private HeadlessReader(Feed feed) throws IOException {
    super(terminal(feed), "picaterm", null);
    this.feed = feed;
    KeyMap<org.jline.reader.Binding> keys = new KeyMap<>();
    keys.setUnicode(new Reference(SELF_INSERT));
    keys.bind(new Reference(SELF_INSERT), KeyMap.range(" -~"));
    WIDGETS.forEach((action, widget) -> keys.bind(new Reference(widget), code(action)));
    getKeyMaps().put(MAIN, keys);
    getWidgets().put(CLEAR_LINE, this::clearLine);
    setParser((line, cursor, context) -> LastWord.of(line, cursor));
    setVariable(LIST_MAX, 0);
    setVariable(ERRORS, 0);
    // "!" and "\" are PICA syntax.
    setOpt(Option.DISABLE_EVENT_EXPANSION);
    setOpt(Option.CASE_INSENSITIVE);
    setOpt(Option.CASE_INSENSITIVE_SEARCH);
    setOpt(Option.LIST_ROWS_FIRST);
    unsetOpt(Option.COMPLETE_MATCHER_TYPO);
    unsetOpt(Option.INSERT_TAB);
  }

  public static HeadlessReader create() {
    try {
      return new HeadlessReader(new Feed());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DumbTerminal terminal(Feed feed) throws IOException {
    DumbTerminal terminal =
        new DumbTerminal(
            "picaterm",
            "xterm",
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            UTF_8) {
          @Override
          public NonBlockingReader reader() {
            return feed;
          }
        };
    // So high that JLine never pages its candidates; the screen picks the rows that it has room
    // for.
    terminal.setSize(new Size(80, 10_000));
    return terminal;
  }

  /**
   * The input code for an action. Completion must be a literal Tab, which JLine needs to move from
   * its list of candidates to its menu.
   */
  private static String code(Action action) {
    return action == Action.COMPLETE ? "\t" : "\001" + action.name() + ";";
  }

  /** Reads a line, calling {@code step} whenever all that was fed is used up. */
  String read(BooleanSupplier step) {
    feed.step = step;
    return readLine();
  }

  void feed(String text) {
    text.chars().forEach(feed.pending::add);
  }

  /** Returns false if the action means nothing on a command line. */
  boolean feed(Action action) {
    if (WIDGETS.containsKey(action)) {
      feed(code(action));
    }
    return WIDGETS.containsKey(action);
  }

  boolean searchFails() {
    return searchFailing;
  }

  /** The completions that JLine would show under the line, laid out for this width. */
  List<AttributedString> listed(int width) {
    size.setColumns(Math.max(20, width));
    return post == null || searchTerm != null
        ? List.of()
        : post.get().columnSplitLength(Integer.MAX_VALUE);
  }

  private boolean clearLine() {
    buf.clear();
    history.moveToEnd();
    modifiedHistory.clear();
    post = null;
    return true;
  }

  @Override
  protected void redisplay(boolean flush) {}

  private static final class Feed extends NonBlockingReader {
    private final Deque<Integer> pending = new ArrayDeque<>();
    private BooleanSupplier step = () -> false;
    private boolean over;

    @Override
    protected int read(long timeout, boolean peek) {
      while (pending.isEmpty() && !peek && !over) {
        over = !step.getAsBoolean();
      }
      if (pending.isEmpty()) {
        return over ? EOF : READ_EXPIRED;
      }
      return peek ? pending.element() : pending.remove();
    }

    @Override
    public int readBuffered(char[] buffer, int offset, int length, long timeout) {
      int c = read(timeout, false);
      buffer[offset] = (char) c;
      return c < 0 ? c : 1;
    }
  }

  /** A line as completion needs it: the word before the cursor, with no quoting or escaping. */
  private record LastWord(String line, int cursor, String word) implements CompletingParsedLine {
    static LastWord of(String line, int codePoints) {
      int cursor =
          line.offsetByCodePoints(0, Math.min(codePoints, line.codePointCount(0, line.length())));
      int start =
          Math.max(line.lastIndexOf(' ', cursor - 1), line.lastIndexOf(';', cursor - 1)) + 1;
      return new LastWord(line, cursor, line.substring(start, cursor));
    }

    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return rawWordLength();
    }

    @Override
    public int rawWordLength() {
      return word.codePointCount(0, word.length());
    }
  }
}
