package picaterm.tui.screen;

import java.util.Optional;
import picaterm.workstation.view.Editing;

/** The editors of one user, as the other screens know them. */
public interface Editors {
  /** The editor of this draft: a new one, or one that has waited for a link's target. */
  Screen show(ScreenController controller, Editing editing);

  /** The text of the present editor, if one is open. */
  Optional<String> text();

  /** A screen of a look-up, together with the draft that waits for it. */
  Screen besideDraft(Screen shown);

  void closeAll();
}
