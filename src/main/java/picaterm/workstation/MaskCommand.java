package picaterm.workstation;

import java.util.List;
import picaterm.pica3.Notation;
import picaterm.text.Line;
import picaterm.workstation.view.Page;

/** {@code maske [name]}: lists the entry masks, or saves the record as the user's own. */
record MaskCommand(
    CatalogAccess access, Replies replies, Trail backStack, Selection selection, Masks masks)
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
              access.text(Template.of(selection.record().record()), Notation.PICA3)));
    }
  }

  /** The list of the masks. */
  @Override
  public Page page() {
    List<Line> lines =
        masks.names().stream()
            .map(
                name ->
                    HelpText.row(
                        "e " + name,
                        masks
                            .find(name)
                            .orElse("")
                            .replace(Masks.CURSOR, "")
                            .lines()
                            .findFirst()
                            .orElse("")))
            .toList();
    return new Page(Page.Kind.TEXT, replies.say("workstation.mask.caption"), lines);
  }
}
