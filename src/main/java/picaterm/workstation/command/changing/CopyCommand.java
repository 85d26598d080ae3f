package picaterm.workstation.command.changing;

import java.util.List;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.Selection;

/** {@code kop}: enters a new record, starting from this one. */
public record CopyCommand(Selection selection, DraftStack drafts) implements Command {
  @Override
  public List<String> names() {
    return List.of("kop", "kopiere", "copy");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    drafts.openCopy(selection.record().record(), false);
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
