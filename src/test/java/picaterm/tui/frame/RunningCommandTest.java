package picaterm.tui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.terminal.Canvas;
import picaterm.terminal.Size;
import picaterm.terminal.Wire;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.internal.UnstoppableJob;
import picaterm.tui.AtScreen;
import picaterm.tui.Seat;
import picaterm.tui.config.ScreenSetup;
import picaterm.tui.editor.OpenEditors;
import picaterm.tui.screen.ScreenController;

class RunningCommandTest extends AtScreen {
  private final ScreenSetup setup = ScreenSetup.load(Seat.DEFAULTS, fault -> {});

  @Test
  void onlyARunningRequestTakesAnInterrupt() {
    ScreenController front = new ScreenController(desk.workstation(), setup, new OpenEditors());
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
    ScreenController front = new ScreenController(desk.workstation(), setup, new OpenEditors());
    FramePainter painter =
        new FramePainter(canvas, setup, front, new CommandLine(front, Optional.empty()));
    front.request(workstation -> workstation.execute("f tit brief"));
    front.tell(Severity.ERROR, Message.verbatim("von vorhin\nund noch mehr"));
    painter.paint();
    painter.paintProgress(Message.verbatim("Index"), 1, 4);
    canvas.show();
    assertThat(wire.emulator().text())
        .contains("Brief aus der Mühle", "\nIndex: 25 % (Strg+C bricht ab)\n>")
        .doesNotContain("Treffer", "vorhin");
    painter.paintProgress(UnstoppableJob.mark(Message.verbatim("Index")), 2, 4);
    canvas.show();
    assertThat(wire.emulator().text()).contains("\nIndex: 50 % (bitte warten)\n>");
  }
}
