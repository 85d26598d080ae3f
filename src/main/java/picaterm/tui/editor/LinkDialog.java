package picaterm.tui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.screen.InputScreen;
import picaterm.tui.screen.PickScreen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.DraftAssistant;
import picaterm.workstation.draft.GndPicker;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.PickList;

/**
 * The steps from a line to its link: the list of this catalogue's records, and from there the GND.
 * The line changes only when an entry is chosen.
 */
record LinkDialog(
    ScreenController controller,
    EditorText text,
    EditorStyling styling,
    DraftChecker checker,
    Consumer<PickList.Entry> onChoice) {

  void begin() {
    text.separateDisplacedLine();
    Optional<String> number = gnd().flatMap(GndPicker::openNumber);
    if (number.isPresent()) {
      byNumber(number.get(), this::byName);
    } else {
      byName();
    }
  }

  /** Links a GND number that is known here as soon as its closing mark ends the line. */
  void numberTyped() {
    gnd()
        .filter(gnd -> text.cursor().offset() == text.line().length())
        .ifPresent(
            gnd ->
                gnd.openNumber()
                    .filter(number -> text.line().endsWith(number + "!") && gnd.isHere(number))
                    .ifPresent(number -> text.setLine(gnd.linkedHere(number))));
  }

  /** Names the key that makes a link of the number in the cursor's line. */
  Optional<Notice> remark() {
    return gnd()
        .flatMap(
            gnd ->
                gnd.openNumber()
                    .filter(number -> gnd.canSearch() || gnd.isHere(number))
                    .flatMap(number -> remark(gnd, number)));
  }

  private Optional<Notice> remark(GndPicker gnd, String number) {
    String message = gnd.isHere(number) ? "tui.number-here" : "tui.number-in-gnd";
    return controller
        .keyHelp()
        .keyOf(List.of(KeyScope.EDITOR), Action.LINK)
        .map(key -> new Notice(Severity.INFO, controller.language().say(message, key, number)));
  }

  private Optional<GndPicker> gnd() {
    return controller.workstation().gndPicker(text.line(), styling.recordType());
  }

  private void byNumber(String number, Runnable otherwise) {
    GndPicker gnd = gnd().orElseThrow();
    if (gnd.isHere(number)) {
      onChoice.accept(new PickList.Entry(number, "", () -> gnd.linkedHere(number)));
    } else if (gnd.canSearch()) {
      controller.ask(
          controller.language().say("tui.ask-gnd", number),
          yes -> {
            if (yes) {
              inGnd(gnd, number, () -> {});
            } else {
              otherwise.run();
            }
          });
    } else {
      otherwise.run();
    }
  }

  private void byName() {
    assistant()
        .linkText(text.line(), styling.recordType())
        .ifPresentOrElse(this::listHere, () -> ask("tui.link-to", "", this::byAnswer));
  }

  private void byAnswer(String wanted) {
    gnd()
        .flatMap(gnd -> GndPicker.number(wanted))
        .ifPresentOrElse(
            number -> byNumber(number, () -> listHere(wanted)), () -> listHere(wanted));
  }

  private void listHere(String wanted) {
    PickList list = assistant().linkTargets(text.line(), styling.recordType(), wanted);
    PickScreen screen = new PickScreen(controller, list, onChoice);
    gnd()
        .filter(GndPicker::canSearch)
        .ifPresent(
            gnd ->
                screen.onGndSearch(
                    filter -> {
                      String words = wanted.contains(filter) ? wanted : wanted + " " + filter;
                      if (words.isBlank()) {
                        askGnd(gnd, "", screen);
                      } else {
                        inGnd(gnd, words.strip(), screen::close);
                      }
                    }));
    controller.open(screen);
  }

  /** The list that is open gives way only when the GND has answered. */
  private void inGnd(GndPicker gnd, String wanted, Runnable closeList) {
    checker.keep();
    PickList hits = controller.interruptibly(() -> gnd.search(wanted, this::warn));
    closeList.run();
    PickScreen screen = new PickScreen(controller, hits, onChoice);
    screen.onGndSearch(filter -> askGnd(gnd, (wanted + " " + filter).strip(), screen));
    controller.open(screen);
  }

  private void askGnd(GndPicker gnd, String proposal, PickScreen list) {
    ask("tui.search-gnd", proposal, words -> inGnd(gnd, words, list::close));
  }

  private void ask(String prompt, String proposal, Consumer<String> onAnswer) {
    controller.open(
        new InputScreen(controller, controller.language().say(prompt), proposal, onAnswer));
  }

  private void warn(Message message) {
    controller.tell(Severity.WARNING, message);
  }

  private DraftAssistant assistant() {
    return controller.workstation().assistant();
  }
}
