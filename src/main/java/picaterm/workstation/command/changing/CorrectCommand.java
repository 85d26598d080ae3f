package picaterm.workstation.command.changing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.pica3.Notation;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.store.StoredRecord;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;

/** {@code k [p]}, {@code k e1}: opens the editor on the record or on one of its copies. */
public record CorrectCommand(CatalogAccess access, Selection selection, DraftStack drafts)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("k", "korrigiere", "korrektur", "correct", "edit", "\\mut");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<Integer> copy = arguments.takeCopy();
    Notation notation = arguments.takeWord("p") ? Notation.PICA_PLUS : Notation.PICA3;
    arguments.takeWord("d");
    arguments.end();

    StoredRecord stored = selection.record();
    if (copy.isEmpty()) {
      Draft draft = Draft.of(stored);
      drafts.open(draft, access.text(draft.editable(access.user()), notation));
      return;
    }
    // A copy's field numbers depend on the record type, so the copy is written with the type's
    // line, which is then skipped.
    Copy own = Catalog.ownCopy(stored, copy.get(), access.user());
    List<Field> type = stored.record().fields(SystemFields.TYPE);
    String text = access.text(PicaRecord.of(type, List.of(new Holding(own.fields()))), notation);
    drafts.open(
        Draft.ofCopy(stored, own.number()),
        text.lines().skip(type.size()).collect(Collectors.joining("\n")));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("d", "p", "e1"));
  }

  @Override
  public boolean opensEditor() {
    return true;
  }
}
