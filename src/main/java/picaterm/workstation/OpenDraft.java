package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.KeptDrafts;
import picaterm.catalog.Right;
import picaterm.catalog.SaveResult;
import picaterm.pica3.Pica3;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;

/** A draft that a session has in the editor, from opening it until it is saved or dropped. */
final class OpenDraft {
  private final Session session;
  private final String key;
  private final Message caption;
  private Draft draft;

  /**
   * After each it is another draft to the editor, where undoing it would drop the other's changes.
   */
  private int merges;

  /** The conflict that the user has been shown, to be sure that it is the one they overrule. */
  private List<Message> told = List.of();

  /**
   * Where the user goes on when this draft was opened from another: with its IDN, if it is saved.
   */
  private Optional<Consumer<Optional<String>>> caller = Optional.empty();

  private OpenDraft(Session session, Draft draft, String key, String text) {
    this.session = session;
    this.draft = draft;
    this.key = key;
    caption = caption(draft, text);
    session.drafts().push(this);
    warnOfEditors(session, session.catalog().drafts().announce(key, draft));
  }

  static void warnOfEditors(Session session, List<String> others) {
    if (!others.isEmpty()) {
      session.replies().warn(Message.of("workstation.also-open", String.join(", ", others)));
    }
  }

  static void open(Session session, Draft draft, String text) {
    begin(session, draft, text).show(text, List.of(), 0, false);
  }

  /** Opens a mask's text, with the cursor at its mark, or else behind its first line. */
  static OpenDraft openMask(Session session, Draft draft, String mask) {
    String type = typeOf(mask.replace(Masks.CURSOR, ""));
    String marked = new Expansions(session, type).renew(mask);
    String text = marked.replace(Masks.CURSOR, "");
    OpenDraft opened = begin(session, draft, text);
    opened.show(
        text,
        List.of(),
        marked.contains(Masks.CURSOR) ? marked.indexOf(Masks.CURSOR) : (text + "\n").indexOf('\n'),
        false);
    return opened;
  }

  static void resume(Session session, KeptDrafts.Kept kept) {
    session.catalog().drafts().requireOwnLibrary(kept, session.user());
    if (!session.catalog().drafts().resume(kept)) {
      throw new Refusal("workstation.draft.taken");
    }
    new OpenDraft(session, kept.draft(), kept.key(), kept.text())
        .show(kept.text(), List.of(), 0, true);
  }

  private static OpenDraft begin(Session session, Draft draft, String text) {
    session.require(Right.EDIT);
    return new OpenDraft(session, draft, session.catalog().drafts().begin(session.user()), text);
  }

  /** Until its type is typed, a text that begins with 005 counts as some authority record. */
  static String typeOf(String text) {
    String type = Pica3.typeOf(text);
    return type.isEmpty() && text.startsWith("005") ? "T" : type;
  }

  static Message caption(Draft draft, String text) {
    String idn = draft.before().idn().orElse("");
    if (draft.copy().isPresent()) {
      String copy = Copy.label(draft.copy().getAsInt());
      return Message.of("workstation.copy-of", copy, idn);
    }
    if (draft.base().isPresent()) {
      return Message.of("workstation.correction", idn);
    }
    return typeOf(text).startsWith("T")
        ? Message.of("workstation.new-authority")
        : Message.of("workstation.new-title");
  }

  Draft draft() {
    return draft;
  }

  void keep(String text) {
    session.catalog().drafts().keep(key, draft, text);
  }

  /** Leaves this draft as it is while the authority record for one of its lines is entered. */
  void createTarget(String text, int line, String target) {
    openMask(session, Draft.NEW, target).caller =
        Optional.of(
            idn -> {
              String[] lines = text.split("\n", -1);
              idn.ifPresent(
                  each -> {
                    DraftLine old = new DraftLine(session, lines[line], typeOf(text));
                    lines[line] = new LinkPicker(old).linkedTo(each);
                    old.replacedBy(lines[line]).ifPresent(session.replies()::inform);
                  });
              show(String.join("\n", lines), List.of(), 0, true);
            });
  }

  void save(String text) {
    SaveResult result;
    try {
      result = session.catalog().save(draft, text, session.user());
    } catch (Conflict conflict) {
      resolve(conflict, text);
      return;
    }
    if (result instanceof SaveResult.Saved saved) {
      saved(saved, text.matches("(?s)00\\d[A-Z@] .*"));
    } else if (result instanceof SaveResult.Rejected rejected) {
      report(rejected.faults());
      show(text, rejected.faults(), 0, true);
    }
  }

  /** The first attempt is refused. On the second, the user may decide for their own text. */
  private void resolve(Conflict conflict, String text) {
    List<Message> whole =
        Stream.concat(Stream.of(conflict.reason()), conflict.clashes().stream()).toList();
    if (!whole.equals(told) || (conflict.joined().isEmpty() && draft.copy().isPresent())) {
      told = whole;
      Message both =
          Message.verbatim(
              conflict.clashes().stream()
                  .map(clash -> "\n" + session.language().say(clash))
                  .collect(Collectors.joining()));
      throw new Refusal("workstation.conflict", conflict.reason(), both);
    }
    session
        .replies()
        .confirm(
            conflict.joined().isPresent()
                ? Message.of("workstation.overwrite", conflict.reason())
                : Message.of("workstation.save-as-new", conflict.reason()),
            () -> {
              // The joined text is written anew, and no longer holds what saving leaves out.
              List<Message> unstored = conflict.joined().isPresent() ? unstored(text) : List.of();
              draft =
                  conflict
                      .joined()
                      .map(Conflict.Joined::draft)
                      .orElseGet(() -> Draft.after(Template.of(draft.before())));
              told = List.of();
              merges++;
              String chosen = conflict.joined().map(Conflict.Joined::text).orElse(text);
              try {
                save(chosen);
              } catch (Refusal failed) {
                show(chosen, List.of(), 0, true);
                throw failed;
              } finally {
                unstored.forEach(session.replies()::warn);
              }
            });
  }

  private List<Message> unstored(String text) {
    return session
        .pica3()
        .read(text, draft.editable(session.user()), session.catalog().targets())
        .unstored();
  }

  private void saved(SaveResult.Saved saved, boolean inPicaPlus) {
    session.replies().inform(Message.of("workstation.ok"));
    close();
    saved.remarks().forEach(session.replies()::warn);
    // Under the first draft, the line numbers of this one would point at the wrong text.
    if (caller.isPresent()) {
      saved
          .warnings()
          .forEach(
              fault ->
                  session.replies().warn(Message.of("workstation.about-target", fault.message())));
    } else {
      report(saved.warnings());
    }
    if (caller.isPresent()) {
      caller.get().accept(saved.record().record().idn());
      return;
    }
    Display display = inPicaPlus && draft.base().isPresent() ? Display.PICA_PLUS : Display.PICA3;
    Cursor at =
        session
            .trail()
            .place()
            .cursor()
            .filter(cursor -> cursor.record().orElse(0) == saved.record().number())
            .orElse(RecordPlace.of(saved.record(), display).at());
    RecordPlace place = new RecordPlace(at, display, draft.copy());
    if (draft.base().isPresent() && session.trail().place() instanceof RecordPlace) {
      session.trail().replace(place);
    } else {
      session.trail().go(place);
    }
    session.practice().tutor().ifPresent(tutor -> tutor.saved(saved.record().record()));
    ReciprocalOffer.make(session, saved.offers());
  }

  void drop() {
    close();
    caller.ifPresentOrElse(back -> back.accept(Optional.empty()), session.trail()::redisplay);
  }

  /** The session is over; what was kept of the draft waits for the next one. */
  void abandon() {
    session.catalog().drafts().release(key);
  }

  private void close() {
    session.drafts().remove(this);
    try {
      session.catalog().drafts().drop(key);
    } catch (Refusal refusal) {
      session.replies().warn(Message.of("workstation.draft.not-dropped", refusal.reason()));
    }
  }

  private void report(List<Diagnostic> faults) {
    faults.forEach(
        fault ->
            session
                .replies()
                .put(new Notice(fault.severity(), session.language().say(fault.inText()))));
  }

  private void show(String text, List<Diagnostic> faults, int cursor, boolean unsaved) {
    session
        .replies()
        .put(
            new Editing(
                session.language().say(caption), text, faults, key + merges, cursor, unsaved));
  }
}
