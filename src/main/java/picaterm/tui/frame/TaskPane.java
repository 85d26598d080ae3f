package picaterm.tui.frame;

import java.util.List;
import picaterm.terminal.Key;
import picaterm.tui.config.Action;
import picaterm.tui.config.Keymap;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.ScreenController;
import picaterm.tui.screen.WrappedLine;
import picaterm.workstation.view.Assignment;

/** The lesson's task, between title bar and set line. */
record TaskPane(ScreenController controller, Keymap keymap) {
  /** Draws it if a lesson is running, and returns how many rows it has taken. */
  int draw(Area area) {
    return controller
        .workstation()
        .assignment()
        .map(assignment -> draw(area, assignment))
        .orElse(0);
  }

  private int draw(Area area, Assignment assignment) {
    int y = 0;
    boolean cut = false;
    for (var line : assignment.lines()) {
      WrappedLine wrapped = new WrappedLine(line, area.width() - 1);
      for (int row = 0; row < wrapped.rows(); row++) {
        cut |= y >= area.height() - 1;
        if (!cut) {
          wrapped.draw(area.part(1, y++, area.width(), 1), row, ThemeRole.PLAIN);
        }
      }
    }
    Area rule = area.row(y);
    rule.put(0, 0, "─".repeat(Math.max(0, area.width())), ThemeRole.FAINT);
    List<Key> keys = keymap.keys(controller.screen().scopes()).getOrDefault(Action.HINT, List.of());
    String help =
        cut
            ? controller.language().say("tui.whole-task")
            : keys.isEmpty()
                ? ""
                : " "
                    + controller.keyHelp().name(keys.get(0))
                    + " "
                    + Action.HINT.label(controller.language())
                    + " ";
    rule.part(1, 0, rule.putRight(help, ThemeRole.COMMAND) - 1, 1)
        .putShortened(" " + assignment.heading() + " ", ThemeRole.HEADING);
    return y + 1;
  }
}
