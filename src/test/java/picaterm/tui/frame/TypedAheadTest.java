package picaterm.tui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.terminal.Event;
import picaterm.terminal.Key;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.tui.config.ScreenSetup;
import picaterm.tui.editor.OpenEditors;
import picaterm.tui.screen.ScreenController;

class TypedAheadTest extends AtScreen {
  private static final String REPLACE = "ers 4000 \"Brief\" \"Karte\"" + Keys.ENTER;

  @Test
  void theNextCommandsAnswerNoQuestionAndWaitInTheCommandLine() {
    seat.command("f tit brief").press(REPLACE + "f jah 1933" + Keys.ENTER + "s p" + Keys.ENTER);
    assertThat(seat.row(-2)).contains("j/n");
    seat.press(Keys.ESC);
    assertThat(seat.row(-2)).isEqualTo("> f jah 1933; s p");
    assertThat(seat.press(Keys.ENTER).screen()).contains("021A $aBrief aus der");
  }

  @Test
  void anAnswerMayBeTypedAhead() {
    seat.command("f tit brief").press(REPLACE + "jf jah 1933" + Keys.ENTER);
    assertThat(seat.screen()).contains("4000 Karte aus der");
  }

  @Test
  void afterAPauseTheKeysAreForTheQuestion() {
    ScreenController controller =
        new ScreenController(
            desk.workstation(), ScreenSetup.load(Seat.DEFAULTS, fault -> {}), new OpenEditors());
    controller.ask("Wirklich?", yes -> {});
    StringBuilder diverted = new StringBuilder();
    TypedAhead typed = new TypedAhead(diverted::append);
    typed.beforeFrame(controller.screen(), true);
    assertThat(typed.takes(new Key("f"))).isTrue();
    typed.beforeFrame(controller.screen(), false);
    assertThat(typed.takes(new Key("j"))).isTrue();
    assertThat(typed.takes(Event.Signal.PAUSE)).isFalse();
    assertThat(typed.takes(new Key("j"))).isFalse();
    assertThat(diverted).hasToString("fj");
  }
}
