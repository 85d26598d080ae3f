package picaterm.tui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.terminal.Glyphs;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;

/**
 * A list, record or text that is shown while a draft waits. A wide window has the draft on its
 * left; a narrow one has the draft's present line below it.
 */
final class LookUpScreen implements Screen {

  private final ScreenController controller;
  private final EditorScreen editor;
  private final Screen shown;
  private int width;

  LookUpScreen(ScreenController controller, EditorScreen editor, Screen shown) {
    this.controller = controller;
    this.editor = editor;
    this.shown = shown;
  }

  @Override
  public KeyScope scope() {
    return KeyScope.LOOK_UP;
  }

  @Override
  public List<KeyScope> scopes() {
    return Stream.concat(Stream.of(scope()), shown.scopes().stream()).toList();
  }

  @Override
  public boolean takesCommands() {
    return true;
  }

  @Override
  public String caption() {
    return width < EditorScreen.WIDE ? shown.caption() : captions(width);
  }

  /** The draft's caption and, above the right pane, that of what is shown there. */
  String captions(int columns) {
    String left = editor.title();
    left = left.substring(0, Glyphs.fit(left, 0, draftWidth(columns)));
    return left
        + " ".repeat(draftWidth(columns) - Glyphs.width(left))
        + "│ "
        + shown.caption().replaceAll(" {3,}", "  ");
  }

  @Override
  public void draw(Area body) {
    width = body.width();
    if (width >= EditorScreen.WIDE) {
      drawBoth(body);
      return;
    }
    shown.draw(body.part(0, 0, width, body.height() - 1));
    Area last = body.row(body.height() - 1);
    last.fill(ThemeRole.TITLE);
    last.putShortened(
        " " + controller.language().say("tui.draft-waits", editor.line()), ThemeRole.TITLE);
  }

  void drawBoth(Area body) {
    int left = draftWidth(body.width());
    editor.drawText(body.part(0, 0, left, body.height()));
    for (int y = 0; y < body.height(); y++) {
      body.put(left, y, "│", ThemeRole.FAINT);
    }
    shown.draw(body.part(left + 2, 0, body.width(), body.height()));
  }

  /** A list needs more room than a draft, whose lines wrap. */
  private static int draftWidth(int columns) {
    return Math.min(columns / 2, Math.max(50, columns - 82));
  }

  @Override
  public List<Action> offers() {
    return List.of(Action.HELP, Action.BACK, Action.TAKE_LINK, Action.TAKE_LINES);
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case LOOK_UP -> editor.returnFrom(Optional.of(this));
      case TAKE_LINK -> editor.takeLink(this);
      case TAKE_LINES -> editor.takeLines(this);
      case BACK -> {
        if (controller.workstation().canGoBackInLookUp()) {
          return shown.perform(action);
        }
        editor.returnFrom(Optional.empty());
      }
      default -> {
        return shown.perform(action);
      }
    }
    return true;
  }
}
