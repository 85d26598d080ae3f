package picaterm.workstation.command.changing;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.catalog.History;
import picaterm.catalog.Right;
import picaterm.record.Copy;
import picaterm.store.DamagedData;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Unicode;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;

/** {@code loe}, {@code loe e1}: deletes the record or one of its copies, after asking. */
public record DeleteCommand(
    CatalogAccess access,
    Replies replies,
    BackStack backStack,
    Selection selection,
    DraftStack drafts)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("loe", "lö", "loesche", "lösche", "delete");
  }

  @Override
  public void run(Arguments arguments) {
    access.require(Right.EDIT);
    Optional<Integer> number = arguments.takeCopy();
    arguments.end();
    StoredRecord stored;
    try {
      stored = selection.record();
    } catch (DamagedData damage) {
      if (number.isPresent()) {
        throw damage;
      }
      deleteDamaged(backStack.place().record().orElseThrow());
      return;
    }
    String idn = stored.record().idn().orElse("");
    drafts.warnOfEditors(access.catalog().drafts().usersAt(stored.number()));
    if (number.isPresent()) {
      Copy copy = Catalog.ownCopy(stored, number.get(), access.user());
      String label = access.directory(stored.record().type()).copyLabel(copy.number());
      replies.confirm(
          Message.of(
              "workstation.delete-copy", label, Unicode.nfc(copy.shelfmark().orElse("-")), idn),
          () -> done(access.catalog().deleteCopy(stored, copy.number(), access.user())));
    } else {
      access.catalog().requireDeletable(stored);
      replies.confirm(
          Message.of(
              "workstation.delete-record", idn, new ShortEntry(access, stored.record()).name()),
          () -> done(access.catalog().delete(stored, access.user())));
    }
  }

  private void deleteDamaged(int number) {
    History history = access.catalog().history();
    history.requireDeletable(number);
    replies.confirm(
        Message.of("workstation.delete-damaged", history.idnOf(number)),
        () -> done(history.deleteDamaged(number, access.user())));
  }

  private void done(Optional<Message> remark) {
    replies.confirmed(remark);
    backStack.redisplay();
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("e1"));
  }
}
