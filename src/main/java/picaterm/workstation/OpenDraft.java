package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.Draft;
import picaterm.catalog.Reciprocal;
import picaterm.catalog.SaveResult;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;

/** The draft that a session has in the editor, from opening it to the record shown after saving. */
record OpenDraft(Session session, Draft draft, Notation notation, Message caption) {
  static void open(Session session, Draft draft, Notation notation, Message caption, String text) {
    OpenDraft opened = new OpenDraft(session, draft, notation, caption);
    session.openDraft(opened);
    opened.show(text, List.of());
  }

  /** Until its type is typed, a text that begins with 005 counts as some authority record. */
  static String typeOf(String text) {
    String type = Pica3.typeOf(text);
    return type.isEmpty() && text.startsWith("005") ? "T" : type;
  }

  void save(String text) {
    SaveResult result = session.catalog().save(draft, text, session.user());
    if (result instanceof SaveResult.Saved saved) {
      saved(saved);
    } else if (result instanceof SaveResult.Rejected rejected) {
      report(rejected.faults());
      show(text, rejected.faults());
    }
  }

  private void saved(SaveResult.Saved saved) {
    session.closeDraft();
    session.inform(Message.of("workstation.ok"));
    report(saved.warnings());
    saved.remarks().forEach(session::warn);
    Display display = notation == Notation.PICA_PLUS ? Display.PICA_PLUS : Display.PICA3;
    RecordPlace place =
        session
            .place()
            .cursor()
            .filter(cursor -> cursor.record().orElse(0) == saved.record().number())
            .map(cursor -> new RecordPlace(cursor, display))
            .orElse(RecordPlace.of(saved.record(), display));
    if (draft.base().isPresent() && session.place() instanceof RecordPlace) {
      session.replace(place);
    } else {
      session.go(place);
    }
    offer(saved.offers());
  }

  private void offer(List<Reciprocal> links) {
    if (links.isEmpty()) {
      return;
    }
    Reciprocal link = links.get(0);
    String number =
        session
            .catalog()
            .directories()
            .title()
            .of(link.field())
            .map(FieldDefinition::number)
            .orElse("");
    session.ask(
        Message.of("workstation.offer-reciprocal", number, link.target()),
        yes -> {
          if (yes) {
            Optional<Message> remark = session.catalog().addReciprocal(link, session.user());
            session.inform(Message.of("workstation.ok"));
            remark.ifPresent(session::warn);
          }
          offer(links.subList(1, links.size()));
        });
  }

  private void report(List<Diagnostic> faults) {
    faults.forEach(
        fault -> session.put(new Notice(fault.severity(), session.language().say(fault.inText()))));
  }

  private void show(String text, List<Diagnostic> faults) {
    session.put(new Editing(session.language().say(caption), text, faults));
  }
}
