package picaterm.tui.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import picaterm.tui.screen.Editors;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.view.Editing;

/** The editors that are open, and the clipboard that they share. */
public final class OpenEditors implements Editors {
  /** The present one first; the others wait for a link's target. */
  private final Deque<EditorScreen> editors = new ArrayDeque<>();

  private EditorText.Clip clipboard = new EditorText.Clip("", false);

  @Override
  public Screen show(ScreenController controller, Editing editing) {
    if (editors.stream().noneMatch(open -> open.holds(editing))) {
      editors.push(new EditorScreen(controller, this, editing));
    }
    while (!editors.element().holds(editing)) {
      editors.pop();
    }
    editors.element().resume(editing);
    return editors.element();
  }

  @Override
  public Optional<String> text() {
    return checker().map(DraftChecker::text);
  }

  @Override
  public Screen besideDraft(Screen shown) {
    return editors.element().beside(shown);
  }

  @Override
  public void closeAll() {
    editors.clear();
  }

  /** What checks and keeps the text of the present editor, if one is open. */
  public Optional<DraftChecker> checker() {
    return Optional.ofNullable(editors.peek()).map(EditorScreen::checker);
  }

  /** What was last cut or copied, in any draft of this user. */
  EditorText.Clip clipboard() {
    return clipboard;
  }

  void clip(EditorText.Clip clip) {
    clipboard = clip;
  }
}
