package picaterm.workstation.command.changing;

import java.util.List;
import picaterm.catalog.archive.RecordTemplate;
import picaterm.pica3.Notation;
import picaterm.text.Line;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.draft.EntryMasks;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/** {@code maske [name]}: lists the entry masks, or saves the record as the user's own. */
public record MaskCommand(
    CatalogAccess access,
    Replies replies,
    BackStack backStack,
    Selection selection,
    EntryMasks masks)
    implements Command, HelpPlace.Source {
  @Override
  public List<String> names() {
    return List.of("maske", "masken", "mask");
  }

  @Override
  public void run(Arguments arguments) {
    if (arguments.text().isEmpty()) {
      HelpPlace.show(backStack, this);
    } else {
      replies.inform(
          masks.save(
              arguments.text(),
              access.text(RecordTemplate.of(selection.record().record()), Notation.PICA3)));
    }
  }

  /** The list of the masks. */
  @Override
  public Page page() {
    List<Line> lines =
        masks.names().stream()
            .map(
                name ->
                    HelpMarkup.row(
                        "e " + name,
                        masks
                            .find(name)
                            .orElse("")
                            .replace(EntryMasks.CURSOR, "")
                            .lines()
                            .findFirst()
                            .orElse("")))
            .toList();
    return new Page(Page.Kind.TEXT, replies.say("workstation.mask.caption"), lines);
  }
}
