package picaterm.workstation.view;

import java.util.List;
import picaterm.record.Diagnostic;

/**
 * A draft that is open in the editor. After a failed save it comes again, with the text as it was
 * typed and the faults, sorted by place.
 */
public record Editing(String caption, String text, List<Diagnostic> faults) implements View {
  public Editing {
    faults = List.copyOf(faults);
  }
}
