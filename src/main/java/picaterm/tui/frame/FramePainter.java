package picaterm.tui.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picaterm.catalog.User;
import picaterm.terminal.Canvas;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.internal.UnstoppableJob;
import picaterm.training.Seat;
import picaterm.tui.config.ScreenSetup;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;
import picaterm.tui.screen.WrappedLine;
import picaterm.workstation.view.Notice;

/** Draws the frame: title bar, set line, body, message line, command line and key bar. */
public final class FramePainter {
  private static final int ROWS_ABOVE_BODY = 2;
  private static final int ROWS_BELOW_MESSAGES = 2;
  private static final int SMALLEST_BODY = 5;

  private final Canvas canvas;
  private final ScreenSetup setup;
  private final ScreenController controller;
  private final CommandLine commandLine;
  private final KeyBar keyBar;

  /** In the last frame. */
  private int messageRows = 1;

  public FramePainter(
      Canvas canvas, ScreenSetup setup, ScreenController controller, CommandLine commandLine) {
    this.canvas = canvas;
    this.setup = setup;
    this.controller = controller;
    this.commandLine = commandLine;
    keyBar = new KeyBar(setup.keymap(), controller);
  }

  public void paint() {
    Area all = everything();
    canvas.clear(setup.theme().look());
    int pane =
        new TaskPane(controller, setup.keymap())
            .draw(all.part(0, 1, all.width(), all.height() / 3));
    int top = ROWS_ABOVE_BODY + pane;
    int room = Math.max(1, all.height() - top - SMALLEST_BODY - ROWS_BELOW_MESSAGES);
    // A window that is too small only for a moment must not push every notice onto a page.
    if (all.height() >= 24
        && all.width() >= 80
        && rows(controller.notices().stream(), all.width()).size() > room) {
      controller.spillNotices();
    }
    Screen screen = controller.screen();
    List<Consumer<Area>> messages =
        rows(Stream.concat(controller.notices().stream(), screen.remarks().stream()), all.width());
    messages.addAll(0, rows(controller.announcements().notices().stream(), all.width()));
    if (screen.takesCommands()) {
      messages.addAll(commandLine.candidates(all.width(), room / 2));
    }
    messageRows = Math.max(1, Math.min(room, messages.size()));
    int firstMessage = all.height() - ROWS_BELOW_MESSAGES - messageRows;

    Optional<String> watcher = controller.workstation().seat().flatMap(Seat::watcher);
    title(all.row(0), watcher);
    List<Notice> before = controller.notices();
    controller.runReportingFailure(
        () -> screen.draw(all.part(0, top, all.width(), firstMessage - top)));
    if (controller.notices().size() > before.size()) {
      messages = rows(controller.notices().stream(), all.width());
    }
    all.row(top - 1).putShortened(screen.caption(), ThemeRole.CAPTION);
    // If not all fit, the last matter most: a question stands there.
    for (int y = 0; y < Math.min(messageRows, messages.size()); y++) {
      messages.get(messages.size() - 1 - y).accept(all.row(firstMessage + messageRows - 1 - y));
    }
    if (screen.takesCommands()) {
      commandLine.draw(all.row(all.height() - 2));
    } else {
      screen.drawStatus(all.row(all.height() - 2));
    }
    keyBar.draw(all.row(all.height() - 1), screen);
    if (watcher.isPresent()) {
      controller.workstation().seat().ifPresent(seat -> seat.show(canvas.rows()));
    }
  }

  /**
   * Changes the lines below the body alone: the body cannot be asked while the workstation is busy.
   */
  public void paintProgress(Message job, long done, long total) {
    Area row = everything().row(canvas.size().rows() - ROWS_BELOW_MESSAGES - 1);
    String amount = total > 0 ? done * 100 / total + " %" : done > 0 ? Long.toString(done) : "…";
    for (int above = 1; above <= messageRows; above++) {
      everything().row(canvas.size().rows() - ROWS_BELOW_MESSAGES - above).fill(ThemeRole.PLAIN);
    }
    // A question that has just been answered may still stand below.
    Area below = everything().row(canvas.size().rows() - ROWS_BELOW_MESSAGES);
    below.fill(ThemeRole.PLAIN);
    if (controller.screen().takesCommands()) {
      commandLine.draw(below);
    }
    String key = UnstoppableJob.isMarked(job) ? "tui.progress-to-the-end" : "tui.progress";
    row.putShortened(controller.language().say(key, job, amount), ThemeRole.INFO);
  }

  private Area everything() {
    return new Area(canvas, setup.theme(), 0, 0, canvas.size().columns(), canvas.size().rows());
  }

  private static List<Consumer<Area>> rows(Stream<Notice> notices, int width) {
    List<Consumer<Area>> rows = new ArrayList<>();
    for (Notice notice : notices.toList()) {
      for (String line : notice.text().lines().toList()) {
        WrappedLine wrapped = new WrappedLine(Line.plain(line), width);
        for (int row = 0; row < wrapped.rows(); row++) {
          int index = row;
          rows.add(area -> wrapped.draw(area, index, ThemeRole.of(notice.severity())));
        }
      }
    }
    return rows;
  }

  private void title(Area row, Optional<String> watcher) {
    User user = controller.workstation().user();
    row.fill(ThemeRole.TITLE);
    int end = row.putRight(" " + user.name() + " · " + user.code() + " ", ThemeRole.TITLE);
    if (watcher.isPresent()) {
      end =
          row.part(0, 0, end, 1)
              .putRight(
                  " " + controller.language().say("tui.watched", watcher.get()) + " ",
                  ThemeRole.TITLE,
                  ThemeRole.SELECTED);
    }
    row.part(0, 0, end, 1)
        .putShortened(" picaterm · " + controller.workstation().catalogName(), ThemeRole.TITLE);
  }
}
