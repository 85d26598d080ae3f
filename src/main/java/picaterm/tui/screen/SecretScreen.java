package picaterm.tui.screen;

import java.util.List;
import picaterm.text.internal.SizeLimits;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;

/**
 * Asks for a password in the row of the command line. Nothing of it is drawn, not even its length,
 * so a trainer who watches sees nothing either.
 */
final class SecretScreen implements Overlay {
  private final ScreenController controller;
  private final Screen under;
  private final String prompt;
  private final StringBuilder typed = new StringBuilder();

  SecretScreen(ScreenController controller, String prompt) {
    this.controller = controller;
    this.under = controller.screen();
    this.prompt = prompt;
  }

  @Override
  public KeyScope scope() {
    return KeyScope.PICK;
  }

  @Override
  public List<KeyScope> scopes() {
    return List.of(KeyScope.PICK, KeyScope.COMMAND, KeyScope.ALL);
  }

  @Override
  public Screen under() {
    return under;
  }

  @Override
  public void drawStatus(Area row) {
    row.cursor(row.put(0, 0, prompt + " ", ThemeRole.PROMPT), 0);
  }

  @Override
  public List<Action> offers() {
    return List.of(Action.CHOOSE, Action.BACK);
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case BACKSPACE ->
          typed.setLength(typed.isEmpty() ? 0 : typed.offsetByCodePoints(typed.length(), -1));
      case CLEAR -> typed.setLength(0);
      case BACK -> {
        controller.close(this);
        controller.request(workstation -> workstation.answer(false));
      }
      case CHOOSE -> {
        controller.close(this);
        controller.request(workstation -> workstation.answerSecret(typed.toString()));
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void type(String character) {
    SizeLimits.requireCommand(typed.length() + character.length());
    typed.append(character);
  }

  @Override
  public void paste(String pasted) {
    type(pasted.lines().findFirst().orElse(""));
  }
}
