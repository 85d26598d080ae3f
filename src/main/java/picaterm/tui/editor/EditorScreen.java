package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picaterm.record.Diagnostic;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Severity;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.InputScreen;
import picaterm.tui.screen.PageScreen;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.DraftAssistant;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Page;

/** The full-screen editor: hands each key to the part that it is for, and lays the parts out. */
final class EditorScreen implements Screen {
  /** From this width on the preview stands beside the text, otherwise below it. */
  private static final int WIDE = 120;

  private final ScreenController controller;
  private final OpenEditors editors;
  private final DraftAssistant assistant;
  private final Editing opened;
  private final EditorLines lines;
  private final EditorStyling styling;
  private final EditorText text;
  private final EditorView view;
  private final DraftChecker checker;
  private final EditorPicks picks;
  private final EditorSearch search;

  /**
   * The text's revision after the last cut to the end of a line, if no other action has followed.
   */
  private long cutAt = -1;

  EditorScreen(ScreenController controller, OpenEditors editors, Editing opened) {
    this.editors = editors;
    this.controller = controller;
    this.opened = opened;
    assistant = controller.workstation().assistant();
    lines = new EditorLines(opened.text());
    styling = new EditorStyling(assistant, lines);
    text = new EditorText(lines, styling);
    view = new EditorView(lines, text, styling);
    checker = new DraftChecker(controller, lines, text);
    picks = new EditorPicks(controller, lines, text, styling, checker);
    search = new EditorSearch(controller, lines, text, styling);
    String before = opened.text().substring(0, opened.cursor());
    text.moveTo(
        new TextPosition(
            EditorLines.split(before).size() - 1, before.length() - before.lastIndexOf('\n') - 1),
        true);
  }

  boolean holds(Editing editing) {
    return editing.id().equals(opened.id());
  }

  /** Takes the draft back, marks its faults and goes to the first error. The undo history stays. */
  void resume(Editing editing) {
    boolean linked = !editing.text().equals(lines.text());
    text.setText(editing.text());
    if (linked) {
      text.perform(Action.LINE_END);
    }
    if (!editing.faults().isEmpty()) {
      checker.rejected(editing.faults());
      lines.faults().stream().filter(Diagnostic::isError).findFirst().ifPresent(this::goTo);
    }
  }

  private void goTo(Diagnostic fault) {
    String line = lines.get(fault.line() - 1);
    int column = Math.max(0, Math.min(fault.column() - 1, line.codePointCount(0, line.length())));
    text.moveTo(new TextPosition(fault.line() - 1, line.offsetByCodePoints(0, column)), false);
  }

  DraftChecker checker() {
    return checker;
  }

  @Override
  public KeyScope scope() {
    return KeyScope.EDITOR;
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
  public void draw(Area whole) {
    Area body = whole.belowFirstRow();
    int width = body.width();
    int height = body.height() - 1;
    if (!checker.showsPreview()) {
      view.draw(body.part(0, 0, width, height));
    } else if (width >= WIDE) {
      view.draw(body.part(0, 0, width / 2, height));
      checker.drawPreview(body.part(width / 2 + 1, 0, width, height));
    } else {
      view.draw(body.part(0, 0, width, height / 2));
      checker.drawPreview(body.part(0, height / 2, width, height - height / 2));
    }
    body.row(height).putShortened(assistant.hint(text.line(), styling.recordType()));
  }

  @Override
  public void drawStatus(Area row) {
    Language language = controller.language();
    TextPosition cursor = text.cursor();
    int column = text.line().codePointCount(0, cursor.offset()) + 1;
    row.putRight(
        language.say("tui.position", cursor.line() + 1, lines.count(), column) + " ",
        ThemeRole.FAINT);
    int x = isChanged() ? row.put(0, 0, language.say("tui.changed") + "  ", ThemeRole.FAINT) : 0;
    long marked =
        lines.faults().stream()
            .filter(Diagnostic::isError)
            .map(Diagnostic::line)
            .distinct()
            .count();
    if (marked > 0) {
      row.put(
          x,
          0,
          checker.isRejected()
              ? language.say("tui.marked", marked)
              : language.say("tui.faulty", marked),
          ThemeRole.ERROR);
    }
  }

  @Override
  public List<Notice> remarks() {
    return Stream.concat(
            lines.faults().stream()
                .filter(fault -> fault.line() == text.cursor().line() + 1)
                .map(
                    fault ->
                        new Notice(fault.severity(), controller.language().say(fault.inText()))),
            picks.links().remark().stream())
        .toList();
  }

  @Override
  public List<Action> offers() {
    return List.of(
        Action.HELP,
        Action.SAVE,
        Action.BACK,
        Action.CODE_TABLE,
        Action.LINK,
        checker.isRejected() ? Action.NEXT_FAULT : Action.SPECIAL_CHARACTER);
  }

  @Override
  public boolean perform(Action action) {
    if (action != Action.CUT_TO_END) {
      cutAt = -1;
    }
    if (action.selects().isPresent()) {
      text.select(() -> perform(action.selects().get()));
      return true;
    }
    switch (action) {
      case UP -> view.moveRows(-1);
      case DOWN -> view.moveRows(1);
      case PAGE_UP -> view.movePages(-1);
      case PAGE_DOWN -> view.movePages(1);
      case SAVE -> controller.request(workstation -> workstation.save(lines.text()));
      case BACK -> cancel();
      case HELP -> help();
      case NEXT_FAULT -> nextFault();
      case PREVIEW -> checker.nextPreview();
      case CUT, COPY -> editors.clip(text.take(action == Action.CUT));
      case CUT_TO_END -> cutToEnd();
      case PASTE -> text.paste(editors.clipboard());
      case SAVE_MASK ->
          ask(
              "tui.mask-name",
              name ->
                  controller.tell(Severity.INFO, assistant.saveMask(name.strip(), lines.text())));
      default -> {
        return picks.perform(action) || search.perform(action) || text.perform(action);
      }
    }
    return true;
  }

  @Override
  public void type(String character) {
    text.type(character);
    if (character.equals("!")) {
      picks.links().numberTyped();
      text.insert(assistant.expansionAt(text.line(), text.cursor().offset(), styling.recordType()));
    }
  }

  @Override
  public void paste(String pasted) {
    text.insert(assistant.expanded(pasted, styling.recordType()));
  }

  /** As in Emacs, cuts in a row are pasted as one. */
  private void cutToEnd() {
    String earlier = cutAt == lines.revision() ? editors.clipboard().text() : "";
    editors.clip(new EditorText.Clip(earlier + text.cutToEnd().text(), false));
    cutAt = lines.revision();
  }

  private boolean isChanged() {
    return opened.unsaved() || !lines.text().equals(opened.text());
  }

  private void ask(String key, Consumer<String> answered) {
    controller.open(new InputScreen(controller, controller.language().say(key), "", answered));
  }

  private void cancel() {
    if (text.unselect()) {
      return;
    }
    if (!isChanged()) {
      controller.request(Workstation::cancel);
      return;
    }
    controller.ask(
        controller.language().say("tui.drop-changes"),
        yes -> {
          if (yes) {
            controller.request(Workstation::cancel);
          }
        });
  }

  private void help() {
    Page field = assistant.fieldHelp(text.line(), styling.recordType());
    List<Line> help = new ArrayList<>(field.lines());
    help.add(Line.EMPTY);
    help.addAll(controller.keyHelp().lines(this));
    controller.open(PageScreen.overlay(controller, field.caption(), help));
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
