package picaterm.workstation;

import java.util.List;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** {@code kop}: enters a new record, starting from this one. */
final class CopyCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("kop", "kopiere", "copy");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    arguments.end();
    PicaRecord record = session.record().record().seenBy(session.user().iln());
    PicaRecord model = Template.of(record);
    PicaRecord shown =
        Template.shelfmarkOrder(record)
            .map(stem -> model.with(Field.of("008@", 'b', stem)))
            .orElse(model);
    OpenDraft.open(session, Draft.after(model), session.text(shown, Notation.PICA3));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
