package picaterm.tui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.tui.config.Action;
import picaterm.tui.screen.PickScreen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.DraftAssistant;
import picaterm.workstation.draft.DraftImport;
import picaterm.workstation.view.PickList;

/** The editor's lists: codes, link targets, field numbers and special characters. */
final class EditorPicks {
  private final ScreenController controller;
  private final DraftAssistant assistant;
  private final EditorLines lines;
  private final EditorText text;
  private final EditorStyling styling;
  private final DraftChecker checker;
  private final LinkDialog links;

  EditorPicks(
      ScreenController controller,
      EditorLines lines,
      EditorText text,
      EditorStyling styling,
      DraftChecker checker) {
    this.controller = controller;
    this.lines = lines;
    this.text = text;
    this.styling = styling;
    this.checker = checker;
    assistant = controller.workstation().assistant();
    links = new LinkDialog(controller, text, styling, checker, this::take);
  }

  LinkDialog links() {
    return links;
  }

  boolean perform(Action action) {
    switch (action) {
      case CODE_TABLE -> {
        text.separateDisplacedLine();
        offer(assistant.codeTable(text.line(), styling.recordType()));
      }
      case LINK -> links.begin();
      case SPECIAL_CHARACTER -> offer(controller.specialCharacters());
      case COMPLETE -> complete();
      default -> {
        return false;
      }
    }
    return true;
  }

  /**
   * Completes the line if it holds only the beginning of a field number or name. On any other line,
   * moves to the next field.
   */
  private void complete() {
    if (text.line().strip().contains(" ") || text.line().endsWith(" ")) {
      text.perform(Action.NEXT_FIELD);
      return;
    }
    String begun = text.line().strip();
    PickList fields = assistant.fields(begun, styling.recordType());
    if (fields.sections().get(0).entries().stream().anyMatch(entry -> entry.code().equals(begun))) {
      text.setLine(begun + " ");
    } else {
      offer(fields);
    }
  }

  /** A list of one entry needs no choice. */
  void takeOrOffer(PickList list) {
    List<PickList.Entry> entries = list.sections().get(0).entries();
    if (entries.size() == 1) {
      take(entries.get(0));
    } else {
      offer(list);
    }
  }

  /** Puts the lines that are chosen below the cursor's, as one undo step. */
  void offerLines(PickList list) {
    controller.open(
        PickScreen.forSeveral(
            controller,
            list,
            chosen -> {
              text.separateDisplacedLine();
              String added =
                  chosen.stream()
                      .map(entry -> entry.text().get())
                      .collect(Collectors.joining("\n"));
              text.setLine(DraftImport.below(text.line(), added));
            }));
  }

  private void offer(PickList list) {
    controller.open(new PickScreen(controller, list, this::take));
  }

  private void replaceLine(String replacement) {
    Optional<Message> replaced = assistant.replaced(text.line(), replacement, styling.recordType());
    text.setLine(replacement);
    replaced.ifPresent(message -> controller.tell(Severity.INFO, message));
  }

  private void take(PickList.Entry entry) {
    switch (entry.effect()) {
      case REPLACE_LINE -> replaceLine(entry.text().get());
      case INSERT -> text.insert(entry.text().get());
      case CREATE_TARGET -> {
        checker.keep();
        controller.request(
            workstation ->
                workstation.createTarget(lines.text(), text.cursor().line(), entry.text().get()));
      }
    }
  }
}
