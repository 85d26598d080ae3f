package picaterm.tui.screen;

import java.util.List;
import java.util.function.Consumer;
import picaterm.terminal.Glyphs;
import picaterm.text.internal.SizeLimits;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;

/**
 * Asks for a few words in the row of the command line. The first typed key replaces the proposed
 * text.
 */
public final class InputScreen implements Overlay {
  private final ScreenController controller;
  private final Screen under;
  private final String prompt;
  private final Consumer<String> onAnswer;
  private String text;
  private int cursor;
  private boolean proposed = true;

  public InputScreen(
      ScreenController controller, String prompt, String proposal, Consumer<String> onAnswer) {
    this.controller = controller;
    this.under = controller.screen();
    this.prompt = prompt;
    this.onAnswer = onAnswer;
    text = proposal;
    cursor = text.length();
  }

  @Override
  public KeyScope scope() {
    return KeyScope.PICK;
  }

  /** The cursor's keys are those of the command line. */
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
    int start = row.put(0, 0, prompt + " ", ThemeRole.PROMPT);
    row.put(start, 0, text, proposed ? ThemeRole.SELECTED : ThemeRole.PLAIN);
    row.cursor(start + Glyphs.width(text.substring(0, cursor)), 0);
  }

  @Override
  public List<Action> offers() {
    return List.of(Action.CHOOSE, Action.BACK);
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case BACK -> controller.close(this);
      case LEFT -> moveTo(before());
      case RIGHT -> moveTo(after());
      case LINE_START -> moveTo(0);
      case LINE_END -> moveTo(text.length());
      case BACKSPACE -> replace(before(), cursor, "");
      case DELETE -> replace(cursor, after(), "");
      case CLEAR -> replace(0, text.length(), "");
      case CHOOSE -> {
        controller.close(this);
        onAnswer.accept(text);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void type(String character) {
    replace(proposed ? 0 : cursor, cursor, character);
  }

  @Override
  public void paste(String pasted) {
    type(pasted.lines().findFirst().orElse(""));
  }

  private int before() {
    return cursor == 0 ? 0 : Glyphs.start(text, cursor);
  }

  private int after() {
    return cursor == text.length() ? cursor : Glyphs.end(text, cursor);
  }

  private void replace(int from, int to, String typed) {
    SizeLimits.requireCommand(text.length() - (to - from) + typed.length());
    text = text.substring(0, from) + typed + text.substring(to);
    moveTo(from + typed.length());
  }

  private void moveTo(int place) {
    cursor = place;
    proposed = false;
  }
}
