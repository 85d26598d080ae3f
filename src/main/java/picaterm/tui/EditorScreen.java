package picaterm.tui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.record.Diagnostic;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.PickList;

/** The full-screen editor: joins text and view to the workstation's styling, help and saving. */
final class EditorScreen implements Screen {
  private static final int STYLED_LINES_KEPT = 2000;

  private final Front front;
  private final Editing opened;
  private final EditorLines lines;
  private final EditorText text;
  private final EditorView view;
  private final Map<String, Line> styled = new HashMap<>();
  private String recordType;

  EditorScreen(Front front, Editing opened) {
    this.front = front;
    this.opened = opened;
    recordType = Workstation.typeOf(opened.text());
    lines = new EditorLines(opened.text());
    text = new EditorText(lines, this::style);
    view = new EditorView(lines, text, this::style);
    if (lines.get(0).matches("\\S+ ")) {
      // A form to fill in: start behind its first field number.
      text.perform(Action.LINE_END);
    }
  }

  /** Whether this is the draft that is open here, come back from a save that failed. */
  boolean holds(Editing editing) {
    return editing.caption().equals(opened.caption())
        && (!editing.faults().isEmpty() || editing.text().equals(lines.text()));
  }

  /** Marks the faults and goes to the first error. The undo history stays. */
  void reject(Editing editing) {
    text.setText(editing.text());
    lines.mark(editing.faults());
    List<Diagnostic> faults = lines.faults();
    faults.stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .or(() -> faults.stream().findFirst())
        .ifPresent(this::goTo);
  }

  private void goTo(Diagnostic fault) {
    String line = lines.get(fault.line() - 1);
    int column = Math.max(0, Math.min(fault.column() - 1, line.codePointCount(0, line.length())));
    text.moveTo(new Position(fault.line() - 1, line.offsetByCodePoints(0, column)), false);
  }

  private Line style(String line) {
    if (styled.size() > STYLED_LINES_KEPT) {
      styled.clear();
    }
    return styled.computeIfAbsent(line, this::highlight);
  }

  private Line highlight(String line) {
    try {
      return front.workstation().highlight(line, recordType);
    } catch (RuntimeException e) {
      // A link to a damaged record, say. The draft must stay in reach; saving will name the cause.
      return Line.plain(line);
    }
  }

  @Override
  public Scope scope() {
    return Scope.EDITOR;
  }

  @Override
  public boolean takesCommands() {
    return false;
  }

  @Override
  public String caption() {
    return opened.caption();
  }

  @Override
  public void draw(Area body) {
    String type = Workstation.typeOf(lines.text());
    if (!type.equals(recordType)) {
      recordType = type;
      styled.clear();
    }
    view.draw(body.belowFirstRow());
  }

  @Override
  public void drawStatus(Area row) {
    Language language = front.language();
    Position cursor = text.cursor();
    int column = text.line().codePointCount(0, cursor.offset()) + 1;
    row.putRight(
        language.say("tui.position", cursor.line() + 1, lines.count(), column) + " ", Role.FAINT);
    int x = isChanged() ? row.put(0, 0, language.say("tui.changed") + "  ", Role.FAINT) : 0;
    if (!lines.faults().isEmpty()) {
      long marked = lines.faults().stream().map(Diagnostic::line).distinct().count();
      row.put(x, 0, language.say("tui.marked", marked), Role.ERROR);
    }
  }

  @Override
  public List<Notice> remarks() {
    return lines.faults().stream()
        .filter(fault -> fault.line() == text.cursor().line() + 1)
        .map(fault -> new Notice(fault.severity(), front.language().say(fault.inText())))
        .toList();
  }

  @Override
  public List<Action> offers() {
    return List.of(
        Action.HELP,
        Action.SAVE,
        Action.BACK,
        Action.CODE_TABLE,
        lines.faults().isEmpty() ? Action.UNDO : Action.NEXT_FAULT);
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case UP -> view.moveRows(-1);
      case DOWN -> view.moveRows(1);
      case PAGE_UP -> view.movePages(-1);
      case PAGE_DOWN -> view.movePages(1);
      case SAVE -> front.request(workstation -> workstation.save(lines.text()));
      case BACK -> cancel();
      case HELP -> help();
      case CODE_TABLE -> pick(front.workstation().codeTable(text.line(), recordType));
      case NEXT_FAULT -> nextFault();
      default -> {
        return text.perform(action);
      }
    }
    return true;
  }

  @Override
  public void type(String character) {
    text.type(character);
  }

  @Override
  public void paste(String pasted) {
    text.insert(pasted);
  }

  private boolean isChanged() {
    return !lines.text().equals(opened.text());
  }

  private void cancel() {
    if (!isChanged()) {
      front.request(Workstation::cancel);
      return;
    }
    front.ask(
        front.language().say("tui.drop-changes"),
        yes -> {
          if (yes) {
            front.request(Workstation::cancel);
          }
        });
  }

  private void help() {
    Page field = front.workstation().fieldHelp(text.line(), recordType);
    List<Line> help = new ArrayList<>(field.lines());
    help.add(Line.EMPTY);
    help.addAll(front.keyHelp().lines(this));
    front.open(PageScreen.overlay(front, field.caption(), help));
  }

  private void pick(PickList list) {
    front.open(new PickScreen(front, list, entry -> text.setLine(entry.line().get())));
  }

  private void nextFault() {
    List<Diagnostic> faults = lines.faults();
    faults.stream()
        .filter(fault -> fault.line() > text.cursor().line() + 1)
        .findFirst()
        .or(() -> faults.stream().findFirst())
        .ifPresent(this::goTo);
  }
}
