package picaterm.tui.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.ParsedLine;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import picaterm.terminal.Glyphs;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.internal.SizeLimits;
import picaterm.tui.config.Action;
import picaterm.tui.config.Binding;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.ScreenController;

/**
 * The command line: JLine edits it, the workstation runs and completes it, and it is drawn here.
 */
public final class CommandLine {
  private final ScreenController controller;
  private final HeadlessReader reader;
  private final List<Message> historyFaults = new ArrayList<>();

  /** The command that has just failed, or "". Until the user goes on, Up brings it back. */
  private String failed = "";

  public CommandLine(ScreenController controller, Optional<Path> historyFile) {
    this.controller = controller;
    reader = HeadlessReader.create();
    reader.setCompleter(
        (ignored, line, candidates) ->
            controller.runReportingFailure(() -> complete(line, candidates)));
    reader.setHistory(new CommandHistory(reader, historyFile, historyFaults::add));
  }

  /** Each candidate gets its rank, or JLine would sort them by the alphabet. */
  private void complete(ParsedLine line, List<Candidate> candidates) {
    controller
        .workstation()
        .complete(line.line().substring(0, line.cursor()))
        .forEach(
            word ->
                candidates.add(
                    new Candidate(word, word, null, null, null, null, true, candidates.size())));
  }

  /** Reads and runs commands, calling {@code step} for input until that returns false. */
  public void run(BooleanSupplier step) {
    try {
      while (true) {
        String line = reader.read(step);
        if (!line.isBlank()) {
          controller.request(workstation -> workstation.execute(line));
          failed = controller.hasFailed() ? line : "";
          historyFaults.forEach(fault -> controller.tell(Severity.WARNING, fault));
          historyFaults.clear();
        }
      }
    } catch (EndOfFileException over) {
      // The only way out: step has said that the session is over.
    }
  }

  /** Whether the command line gets a key with this binding before the screen does. */
  public boolean claims(Binding binding) {
    return !reader.getBuffer().toString().isEmpty()
        || reader.getSearchTerm() != null
        || (binding == Action.HISTORY_PREVIOUS && offersFailed());
  }

  private boolean offersFailed() {
    failed = controller.hasFailed() ? failed : "";
    return !failed.isEmpty();
  }

  public boolean perform(Action action) {
    return reader.feed(action);
  }

  public void type(String text) {
    if (reader.getBuffer().length() + text.length() > SizeLimits.COMMAND) {
      controller.tell(Severity.ERROR, Message.of("tui.line-too-long", SizeLimits.COMMAND));
    } else {
      reader.feed(text);
    }
  }

  /** Pasted lines become one, which waits for Enter. */
  public void paste(String text) {
    type(text.replaceFirst("\n\\z", "").replace('\n', ' '));
  }

  void draw(Area row) {
    String term = reader.getSearchTerm();
    String prompt =
        term == null
            ? ">"
            : reader.searchFails()
                ? controller.language().say("tui.search-fails", term)
                : controller.language().say("tui.search", term);
    int x = row.put(0, 0, prompt + " ", ThemeRole.PROMPT);
    String text = reader.getBuffer().toString();
    if (text.isEmpty() && term == null && offersFailed()) {
      row.part(x, 0, row.width(), 1)
          .putShortened(" " + controller.language().say("tui.recall", failed), ThemeRole.FAINT);
    }
    int cursor = reader.getBuffer().upToCursor().length();
    int start = cursor;
    int column = 0;
    while (start > 0 && x + column + 3 < row.width()) {
      start = Glyphs.start(text, start);
      column += Glyphs.widthAt(text, start);
    }
    row.put(x, 0, text.substring(start), ThemeRole.PLAIN);
    row.cursor(x + column, 0);
  }

  /** The rows of JLine's list of completions: at most so many, with the chosen one among them. */
  List<Consumer<Area>> candidates(int width, int most) {
    List<AttributedString> lines = reader.listed(width);
    int first = 0;
    for (int i = 0; i < lines.size(); i++) {
      AttributedString line = lines.get(i);
      for (int at = 0; at < line.length(); at = line.runLimit(at)) {
        first = isChosen(line, at) ? Math.max(0, i - most + 1) : first;
      }
    }
    List<Consumer<Area>> rows = new ArrayList<>();
    lines.stream()
        .skip(first)
        .limit(most)
        .forEach(line -> rows.add(row -> drawCandidates(row, line)));
    return rows;
  }

  private static void drawCandidates(Area row, AttributedString line) {
    int x = 0;
    for (int at = 0; at < line.length(); at = line.runLimit(at)) {
      x =
          row.put(
              x,
              0,
              line.substring(at, line.runLimit(at)).toString(),
              isChosen(line, at) ? ThemeRole.SELECTED : ThemeRole.COMMAND);
    }
  }

  private static boolean isChosen(AttributedString line, int at) {
    AttributedStyle style = line.styleAt(at);
    return style.getStyle() == style.inverse().getStyle();
  }
}
