package picaterm.workstation.draft;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.SaveResult;
import picaterm.catalog.archive.RecordTemplate;
import picaterm.pica3.Pica3;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RecordType;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;

/** A draft that a session has in the editor, from opening it until it is saved or dropped. */
public final class OpenDraft {
  private final DraftStack drafts;
  private final CatalogAccess access;
  private final Replies replies;
  private final BackStack backStack;
  private final String key;
  private Message caption;
  private ChangingPart changingPart = ChangingPart.NONE;
  private boolean series;
  private Draft draft;

  /**
   * How often a colleague's changes were merged in. The count is part of the key that the editor
   * sees, so a merge starts a new undo history and undo cannot remove the colleague's lines.
   */
  private int merges;

  /** The conflict last shown. A second save may overrule it only if it is still the same. */
  private List<Message> told = List.of();

  /**
   * Returns to the draft that opened this one. It gets the new record's IDN, or none after a drop.
   */
  private Optional<Consumer<Optional<String>>> caller = Optional.empty();

  OpenDraft(
      DraftStack drafts,
      CatalogAccess access,
      Replies replies,
      BackStack backStack,
      Draft draft,
      String key,
      String text) {
    this.drafts = drafts;
    this.access = access;
    this.replies = replies;
    this.backStack = backStack;
    this.draft = draft;
    this.key = key;
    caption = caption(draft, text);
  }

  /** Until its type is typed, a text that begins with 005 counts as some authority record. */
  public static String typeOf(String text) {
    String type = Pica3.typeOf(text);
    return type.isEmpty() && text.startsWith("005") ? RecordType.AUTHORITY : type;
  }

  public static Message caption(Draft draft, String text) {
    String idn = draft.before().idn().orElse("");
    if (draft.copy().isPresent()) {
      int number = draft.copy().getAsInt();
      // At K10plus the head line is E001 from the first copy on.
      String copy =
          text.matches("(?s)E\\d{3}\\b.*")
              ? String.format(Locale.ROOT, "E%03d", number)
              : Copy.label(number);
      return Message.of("workstation.copy-of", copy, idn);
    }
    if (draft.base().isPresent()) {
      return Message.of("workstation.correction", idn);
    }
    return new RecordType(typeOf(text)).isAuthority()
        ? Message.of("workstation.new-authority")
        : Message.of("workstation.new-title");
  }

  public Draft draft() {
    return draft;
  }

  public ChangingPart changingPart() {
    return changingPart;
  }

  public boolean isInSeries() {
    return series;
  }

  void showCopy(String text, ChangingPart part, boolean inSeries) {
    changingPart = part;
    series = inSeries;
    if (series) {
      caption = Message.of("workstation.series.caption", caption);
    }
    show(text, List.of(), part.end(), false);
  }

  public void keep(String text) {
    access.catalog().drafts().keep(key, draft, text);
  }

  /** Leaves this draft as it is while the authority record for one of its lines is entered. */
  public void createTarget(String text, int line, String target) {
    drafts.openMask(Draft.NEW, target).caller =
        Optional.of(
            idn -> {
              String[] lines = text.split("\n", -1);
              idn.ifPresent(
                  each -> {
                    DraftLine old = drafts.line(lines[line], typeOf(text));
                    lines[line] = new LinkPicker(old, replies.language()).linkedTo(each);
                    old.replacedBy(lines[line]).ifPresent(replies::inform);
                  });
              show(String.join("\n", lines), List.of(), 0, true);
            });
  }

  public void save(String text) {
    SaveResult result;
    try {
      result = access.catalog().save(draft, text, access.user());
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
                  .map(clash -> "\n" + replies.language().say(clash))
                  .collect(Collectors.joining()));
      throw new Refusal("workstation.conflict", conflict.reason(), both);
    }
    replies.confirm(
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
                  .orElseGet(() -> Draft.after(RecordTemplate.of(draft.before())));
          told = List.of();
          merges++;
          String chosen = conflict.joined().map(Conflict.Joined::text).orElse(text);
          try {
            save(chosen);
          } catch (Refusal failed) {
            show(chosen, List.of(), 0, true);
            throw failed;
          } finally {
            unstored.forEach(replies::warn);
          }
        });
  }

  private List<Message> unstored(String text) {
    return access
        .pica3()
        .read(text, draft.editable(access.user()), access.catalog().targets())
        .unstored();
  }

  private void saved(SaveResult.Saved saved, boolean inPicaPlus) {
    replies.inform(Message.of("workstation.ok"));
    close();
    saved.remarks().forEach(replies::warn);
    // The calling draft is shown next, so warnings about this one go without line numbers.
    if (caller.isPresent()) {
      saved
          .warnings()
          .forEach(fault -> replies.warn(Message.of("workstation.about-target", fault.message())));
    } else {
      report(saved.warnings());
    }
    if (caller.isPresent()) {
      caller.get().accept(saved.record().record().idn());
      return;
    }
    DisplayFormat display =
        inPicaPlus && draft.base().isPresent() ? DisplayFormat.PICA_PLUS : DisplayFormat.PICA3;
    SetCursor at =
        backStack
            .place()
            .cursor()
            .filter(cursor -> cursor.record().orElse(0) == saved.record().number())
            .orElse(RecordPlace.of(saved.record(), display).at());
    RecordPlace place = new RecordPlace(at, display, draft.copy());
    if (draft.base().isPresent() && backStack.place() instanceof RecordPlace) {
      backStack.replace(place);
    } else {
      backStack.go(place);
    }
    drafts.announceSaved(saved.record().record());
    if (series) {
      PicaRecord record = saved.record().record();
      ShortEntry entry = new ShortEntry(access, record);
      replies.inform(
          Message.of(
              "workstation.series.saved",
              (record.idn().orElse("") + " " + entry.shelfmark()).strip()));
      drafts.savedInSeries(record);
    }
    new ReciprocalOffer(access, replies).make(saved.offers());
  }

  public void drop() {
    close();
    caller.ifPresentOrElse(back -> back.accept(Optional.empty()), backStack::redisplay);
  }

  /** The session is over; what was kept of the draft waits for the next one. */
  void abandon() {
    access.catalog().drafts().release(key);
  }

  private void close() {
    drafts.remove(this);
    try {
      access.catalog().drafts().drop(key);
    } catch (Refusal refusal) {
      replies.warn(Message.of("workstation.draft.not-dropped", refusal.reason()));
    }
  }

  private void report(List<Diagnostic> faults) {
    faults.forEach(
        fault -> replies.put(new Notice(fault.severity(), replies.language().say(fault.inText()))));
  }

  void show(String text, List<Diagnostic> faults, int cursor, boolean unsaved) {
    replies.put(
        new Editing(replies.language().say(caption), text, faults, key + merges, cursor, unsaved));
  }
}
