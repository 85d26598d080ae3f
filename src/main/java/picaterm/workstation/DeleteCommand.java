package picaterm.workstation;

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

/** {@code loe}, {@code loe e1}: deletes the record or one of its copies, after asking. */
final class DeleteCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("loe", "lö", "loesche", "lösche", "delete");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    session.require(Right.EDIT);
    Optional<Integer> number = arguments.takeCopy();
    arguments.end();
    StoredRecord stored;
    try {
      stored = session.record();
    } catch (DamagedData damage) {
      if (number.isPresent()) {
        throw damage;
      }
      deleteDamaged(session, session.trail().place().record().orElseThrow());
      return;
    }
    String idn = stored.record().idn().orElse("");
    OpenDraft.warnOfEditors(session, session.catalog().drafts().usersAt(stored.number()));
    if (number.isPresent()) {
      Copy copy = Catalog.ownCopy(stored, number.get(), session.user());
      String label = Copy.label(copy.number());
      session
          .replies()
          .confirm(
              Message.of(
                  "workstation.delete-copy", label, Unicode.nfc(copy.shelfmark().orElse("-")), idn),
              () ->
                  done(
                      session,
                      session.catalog().deleteCopy(stored, copy.number(), session.user())));
    } else {
      session.catalog().requireDeletable(stored);
      session
          .replies()
          .confirm(
              Message.of(
                  "workstation.delete-record",
                  idn,
                  new ShortEntry(session, stored.record()).name()),
              () -> done(session, session.catalog().delete(stored, session.user())));
    }
  }

  private static void deleteDamaged(Session session, int number) {
    History history = session.catalog().history();
    history.requireDeletable(number);
    session
        .replies()
        .confirm(
            Message.of("workstation.delete-damaged", history.idnOf(number)),
            () -> done(session, history.deleteDamaged(number, session.user())));
  }

  private static void done(Session session, Optional<Message> remark) {
    session.replies().confirmed(remark);
    session.trail().redisplay();
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("e1"));
  }
}
