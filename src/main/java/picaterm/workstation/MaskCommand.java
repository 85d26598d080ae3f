package picaterm.workstation;

import java.util.List;
import picaterm.pica3.Notation;
import picaterm.text.Line;
import picaterm.workstation.view.Page;

/** {@code maske [name]}: lists the entry masks, or saves the record as the user's own. */
final class MaskCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("maske", "masken", "mask");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    if (arguments.text().isEmpty()) {
      HelpPlace.show(session, MaskCommand::list);
    } else {
      session
          .replies()
          .inform(
              session
                  .masks()
                  .save(
                      arguments.text(),
                      session.text(Template.of(session.record().record()), Notation.PICA3)));
    }
  }

  private static Page list(Session session) {
    List<Line> lines =
        session.masks().names().stream()
            .map(
                name ->
                    HelpText.row(
                        "e " + name,
                        session
                            .masks()
                            .find(name)
                            .orElse("")
                            .replace(Masks.CURSOR, "")
                            .lines()
                            .findFirst()
                            .orElse("")))
            .toList();
    return new Page(Page.Kind.TEXT, session.say("workstation.mask.caption"), lines);
  }
}
