package picaterm.tui;

import java.util.List;
import java.util.function.Consumer;
import picaterm.terminal.Glyphs;

/** Asks for a few words in the row of the command line. A proposal gives way to the first key. */
final class InputScreen implements Overlay {
  private final Front front;
  private final Screen under;
  private final String prompt;
  private final Consumer<String> onAnswer;
  private String text;
  private boolean proposed = true;

  InputScreen(Front front, String prompt, String proposal, Consumer<String> onAnswer) {
    this.front = front;
    this.under = front.screen();
    this.prompt = prompt;
    this.onAnswer = onAnswer;
    text = proposal;
  }

  @Override
  public Scope scope() {
    return Scope.PICK;
  }

  @Override
  public Screen under() {
    return under;
  }

  @Override
  public void drawStatus(Area row) {
    row.cursor(
        row.put(
            row.put(0, 0, prompt + " ", Role.PROMPT),
            0,
            text,
            proposed ? Role.SELECTED : Role.PLAIN),
        0);
  }

  @Override
  public List<Action> offers() {
    return List.of(Action.CHOOSE, Action.BACK);
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case BACK -> front.close(this);
      case BACKSPACE ->
          retype(text.isEmpty() ? "" : text.substring(0, Glyphs.start(text, text.length())));
      case CLEAR -> retype("");
      case CHOOSE -> {
        front.close(this);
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
    retype((proposed ? "" : text) + character);
  }

  @Override
  public void paste(String pasted) {
    type(pasted.lines().findFirst().orElse(""));
  }

  private void retype(String typed) {
    text = typed;
    proposed = false;
  }
}
