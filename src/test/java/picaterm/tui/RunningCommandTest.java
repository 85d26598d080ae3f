package picaterm.tui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.terminal.Canvas;
import picaterm.terminal.Size;
import picaterm.terminal.Wire;
import picaterm.text.Message;
import picaterm.text.Severity;

class RunningCommandTest extends AtScreen {
  private final Setup setup = Setup.load(Seat.DEFAULTS, fault -> {});

  @Test
  void onlyARunningRequestTakesAnInterrupt() {
    Front front = new Front(desk.workstation(), setup, new OpenEditors());
    boolean[] taken = {false};
    front.request(
        workstation -> {
          taken[0] = front.interrupt();
          return workstation.start();
        });
    assertThat(taken[0]).isTrue();
    assertThat(front.interrupt()).isFalse();
  }

  @Test
  void progressTakesTheMessageLineAndLeavesTheRest() {
    Wire wire = new Wire(new Size(80, 24));
    Canvas canvas = new Canvas(wire);
    Front front = new Front(desk.workstation(), setup, new OpenEditors());
    Painter painter = new Painter(canvas, setup, front, new CommandLine(front, Optional.empty()));
    front.request(workstation -> workstation.execute("f tit brief"));
    front.tell(Severity.ERROR, Message.verbatim("von vorhin\nund noch mehr"));
    painter.paint();
    painter.paintProgress(Message.verbatim("Index"), 1, 4);
    canvas.show();
    assertThat(wire.emulator().text())
        .contains("Brief aus der Mühle", "\nIndex: 25 % (Strg+C bricht ab)\n>")
        .doesNotContain("Treffer", "vorhin");
  }
}
