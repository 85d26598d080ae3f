package picaterm.workstation;

import java.util.List;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** {@code kop}: enters a new record, starting from this one. */
record CopyCommand(CatalogAccess access, Selection selection, DraftStack drafts)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("kop", "kopiere", "copy");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    PicaRecord record = selection.record().record().seenBy(access.user().iln());
    PicaRecord model = Template.of(record);
    PicaRecord shown =
        Template.shelfmarkOrder(record)
            .map(stem -> model.with(Field.of("008@", 'b', stem)))
            .orElse(model);
    drafts.open(Draft.after(model), access.text(shown, Notation.PICA3));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
