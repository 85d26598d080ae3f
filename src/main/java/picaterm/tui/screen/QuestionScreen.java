package picaterm.tui.screen;

import java.util.List;
import java.util.function.Consumer;
import picaterm.text.Severity;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.workstation.view.Notice;

/**
 * A yes-or-no question in the message line, over the screen that it is about. Only j or y means
 * yes: neither Enter nor a paste can agree by accident.
 */
record QuestionScreen(
    ScreenController controller, Screen under, String question, Consumer<Boolean> onAnswer)
    implements Overlay {
  @Override
  public KeyScope scope() {
    return KeyScope.QUESTION;
  }

  @Override
  public void drawStatus(Area row) {
    row.cursor(
        row.put(0, 0, controller.language().say("tui.yes-or-no") + " ", ThemeRole.QUESTION), 0);
  }

  @Override
  public List<Notice> remarks() {
    return List.of(new Notice(Severity.WARNING, question));
  }

  @Override
  public List<Action> offers() {
    return List.of(Action.BACK);
  }

  @Override
  public boolean perform(Action action) {
    if (action == Action.BACK) {
      answer(false);
    }
    return action == Action.BACK;
  }

  @Override
  public void type(String character) {
    if (hasUseFor(character)) {
      answer(!character.equalsIgnoreCase("n"));
    }
  }

  @Override
  public boolean hasUseFor(String character) {
    return character.matches("(?i)[jyn]");
  }

  private void answer(boolean yes) {
    controller.close(this);
    onAnswer.accept(yes);
  }
}
