package picaterm.workstation.command.changing;

import java.util.List;
import picaterm.catalog.Draft;
import picaterm.catalog.archive.RecordTemplate;
import picaterm.pica3.Notation;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.TitleFields;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;

/** {@code kop}: enters a new record, starting from this one. */
public record CopyCommand(CatalogAccess access, Selection selection, DraftStack drafts)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("kop", "kopiere", "copy");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    PicaRecord record = selection.record().record().seenBy(access.user().iln());
    PicaRecord model = RecordTemplate.of(record);
    PicaRecord shown =
        RecordTemplate.shelfmarkOrder(record)
            .map(stem -> model.with(Field.of(TitleFields.COPY_ORDER, 'b', stem)))
            .orElse(model);
    drafts.open(Draft.after(model), access.text(shown, Notation.PICA3));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
