package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import picaterm.workstation.draft.ChangingPart;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.PickList;

/** The full-screen editor: hands each key to the part that it is for, and lays the parts out. */
final class EditorScreen implements Screen {
  /** From this width on the preview or a look-up stands beside the text. */
  static final int WIDE = 120;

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

  /** What was looked up last, if it is to stay in view in a wide window. */
  private Optional<LookUpScreen> lookedUp = Optional.empty();

  private int windowWidth;

  /** The part that the editor has selected by itself, until the first key. */
  private ChangingPart proposed;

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
    ChangingPart part = assistant.changingPart();
    proposed = part.end() == opened.cursor() ? part : ChangingPart.NONE;
    if (isProposing()) {
      text.moveTo(positionOf(proposed.start()), true);
      text.select(() -> text.moveTo(positionOf(opened.cursor()), true));
    } else {
      text.moveTo(positionOf(opened.cursor()), true);
    }
  }

  private TextPosition positionOf(int index) {
    String before = opened.text().substring(0, index);
    return new TextPosition(
        EditorLines.split(before).size() - 1, before.length() - before.lastIndexOf('\n') - 1);
  }

  private boolean isProposing() {
    return !proposed.equals(ChangingPart.NONE);
  }

  /** Only typing and deleting act on a selection that the user has not made; Enter does not. */
  private void endProposal(boolean keepSelection) {
    if (isProposing() && !keepSelection) {
      text.unselect();
    }
    proposed = ChangingPart.NONE;
  }

  Screen beside(Screen shown) {
    return new LookUpScreen(controller, this, shown);
  }

  void returnFrom(Optional<LookUpScreen> stillInView) {
    lookedUp = stillInView;
    controller.endLookUp(this);
  }

  void takeLink(LookUpScreen from) {
    text.separateDisplacedLine();
    PickList links =
        controller
            .workstation()
            .draftImport()
            .links(
                text.line(),
                styling.recordType(),
                warning -> controller.tell(Severity.WARNING, warning));
    returnFrom(Optional.of(from));
    picks.takeOrOffer(links);
  }

  void takeLines(LookUpScreen from) {
    PickList offered = controller.workstation().draftImport().lines();
    returnFrom(Optional.of(from));
    picks.offerLines(offered);
  }

  String title() {
    return opened.caption();
  }

  String line() {
    return text.line();
  }

  /** The look-up gives way to the preview, and to a window that has no room for both. */
  private Optional<LookUpScreen> rightPane() {
    return lookedUp.filter(any -> windowWidth >= WIDE && !checker.showsPreview());
  }

  boolean holds(Editing editing) {
    return editing.id().equals(opened.id());
  }

  /** Takes the draft back, marks its faults and goes to the first error. The undo history stays. */
  void resume(Editing editing) {
    if (isProposing()) {
      return;
    }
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
    return rightPane().map(pane -> pane.captions(windowWidth)).orElseGet(this::title);
  }

  @Override
  public void draw(Area whole) {
    windowWidth = whole.width();
    rightPane().ifPresentOrElse(pane -> pane.drawBoth(whole), () -> drawText(whole));
  }

  void drawText(Area whole) {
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
    body.row(height).putShortened(assistant.hint(text.line(), styling.recordType(), width));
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
        Action.LOOK_UP,
        Action.CODE_TABLE,
        Action.LINK,
        checker.isRejected() ? Action.NEXT_FAULT : Action.SPECIAL_CHARACTER);
  }

  @Override
  public boolean perform(Action action) {
    endProposal(action == Action.BACKSPACE || action == Action.DELETE);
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
      case LOOK_UP -> {
        checker.keep();
        controller.beginLookUp();
      }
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
    String lead = character.matches("[0-9]") ? proposed.beforeDigit() : "";
    endProposal(true);
    text.type(lead + character);
    if (character.equals("!")) {
      picks.links().numberTyped();
      text.insert(assistant.expansionAt(text.line(), text.cursor().offset(), styling.recordType()));
    }
  }

  @Override
  public void paste(String pasted) {
    // Whole fields are pasted below a proposed part, and anything else replaces it.
    boolean fields = isProposing() && pasted.matches("(?s).*\n.*|\\d{3,4}[A-Z@]? .*");
    String lead = pasted.matches("[0-9.-]+") ? proposed.beforeDigit() : "";
    endProposal(!fields);
    if (fields && !pasted.startsWith("\n")) {
      lead = "\n";
    }
    text.insert(lead + assistant.expanded(pasted, styling.recordType()));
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
