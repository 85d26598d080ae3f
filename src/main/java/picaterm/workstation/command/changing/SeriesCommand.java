package picaterm.workstation.command.changing;

import java.util.List;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.Selection;

/** {@code serie}: like {@code kop}, and each save opens the next draft. */
public record SeriesCommand(Selection selection, DraftStack drafts) implements Command {

  @Override
  public List<String> names() {
    return List.of("serie", "serienerfassung", "series");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    drafts.openCopy(selection.record().record(), true);
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
