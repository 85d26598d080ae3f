package picaterm.tui.editor;

import java.time.Duration;
import java.util.List;
import picaterm.record.Diagnostic;
import picaterm.text.Line;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.ScreenController;
import picaterm.tui.screen.WrappedLine;
import picaterm.workstation.DraftAssistant;

/**
 * Checks and previews a draft while it is typed, and keeps a copy that survives a crash. A usual
 * record is checked for every frame. Checking a huge one, and keeping the copy, wait for a pause in
 * typing.
 */
public final class DraftChecker {
  public static final Duration PAUSE = Duration.ofMillis(200);

  private static final Duration LONGEST_UNKEPT = Duration.ofSeconds(1);
  private static final int MOST_LINES_CHECKED_AT_ONCE = 200;

  private enum Preview {
    NONE,
    PICA_PLUS,
    ISBD
  }

  private final ScreenController controller;
  private final DraftAssistant assistant;
  private final EditorLines lines;
  private final EditorText text;
  private Preview preview = Preview.NONE;
  private List<Line> previewed = List.of();
  private long checked = -1;
  private long rejected = -1;
  private long kept;
  private long keptAt = System.nanoTime();

  /**
   * The line whose field number was still being typed at the last check, so that its fault was not
   * shown; or -1.
   */
  private int unfinished = -1;

  DraftChecker(ScreenController controller, EditorLines lines, EditorText text) {
    this.controller = controller;
    this.lines = lines;
    this.text = text;
    assistant = controller.workstation().assistant();
  }

  /** A save has failed for these faults, which stand until the text changes. */
  void rejected(List<Diagnostic> faults) {
    check();
    lines.mark(faults);
    rejected = lines.revision();
    unfinished = -1;
  }

  boolean isRejected() {
    return rejected == lines.revision();
  }

  public void beforeFrame() {
    if (lines.count() <= MOST_LINES_CHECKED_AT_ONCE && needsCheck()) {
      check();
    }
  }

  /** Keeps the draft at intervals even if the user types without a pause. */
  public void afterFrame() {
    if (System.nanoTime() - keptAt > LONGEST_UNKEPT.toNanos()) {
      keep();
    }
  }

  public boolean waitsForPause() {
    return kept != lines.revision() || needsCheck();
  }

  public void onPause() {
    keep();
    if (needsCheck()) {
      check();
    }
  }

  public void keep() {
    if (kept != lines.revision()) {
      // Noted first: after a failure, such as a full disk, it is tried again only with new text.
      kept = lines.revision();
      keptAt = System.nanoTime();
      assistant.keep(lines.text());
    }
  }

  public boolean needsCheck() {
    return checked != lines.revision() || (unfinished >= 0 && unfinished != text.cursor().line());
  }

  private void check() {
    checked = lines.revision();
    unfinished = text.line().contains(" ") ? -1 : text.cursor().line();
    lines.mark(
        assistant.faults(lines.text()).stream()
            .filter(fault -> fault.line() != unfinished + 1)
            .toList());
    refreshPreview();
  }

  void nextPreview() {
    preview =
        switch (preview) {
          case NONE -> Preview.PICA_PLUS;
          case PICA_PLUS -> Preview.ISBD;
          case ISBD -> Preview.NONE;
        };
    refreshPreview();
  }

  private void refreshPreview() {
    previewed =
        switch (preview) {
          case NONE -> List.of();
          case PICA_PLUS -> assistant.picaPlus(lines.text());
          case ISBD -> assistant.isbd(lines.text());
        };
  }

  boolean showsPreview() {
    return preview != Preview.NONE;
  }

  /** A preview that does not fit moves along with the cursor, in proportion. */
  void drawPreview(Area area) {
    area.row(0).fill(ThemeRole.TITLE);
    area.put(
        1,
        0,
        controller.language().say("tui.preview", preview == Preview.ISBD ? "ISBD" : "PICA+"),
        ThemeRole.TITLE);
    int hidden = Math.max(0, previewed.size() - (area.height() - 1) + 1);
    int first =
        preview == Preview.ISBD
            ? 0
            : hidden * text.cursor().line() / Math.max(1, lines.count() - 1);
    int y = 1;
    for (int i = first; i < previewed.size() && y < area.height(); i++) {
      WrappedLine wrapped = new WrappedLine(previewed.get(i), area.width() - 1);
      for (int row = 0; row < wrapped.rows(); row++) {
        wrapped.draw(area.row(y++), row, ThemeRole.PLAIN);
      }
    }
  }

  String text() {
    return lines.text();
  }
}
