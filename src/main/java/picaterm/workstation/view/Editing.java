package picaterm.workstation.view;

import java.util.List;
import picaterm.record.Diagnostic;

/**
 * A draft that is open in the editor. After a failed save it comes again, with the text as it was
 * typed and the faults, sorted by place.
 *
 * @param id is the same whenever the same draft comes again
 * @param cursor where to start, as an index into the text
 * @param unsaved whether the text already holds work that dropping the draft would lose
 */
public record Editing(
    String caption, String text, List<Diagnostic> faults, String id, int cursor, boolean unsaved)
    implements View {
  public Editing {
    faults = List.copyOf(faults);
  }

  /** The same draft with what the user has made of it. */
  public Editing withText(String typed) {
    return new Editing(caption, typed, List.of(), id, 0, true);
  }
}
