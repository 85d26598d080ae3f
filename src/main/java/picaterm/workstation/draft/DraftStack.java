package picaterm.workstation.draft;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picaterm.catalog.Draft;
import picaterm.catalog.KeptDrafts;
import picaterm.catalog.Right;
import picaterm.catalog.archive.RecordTemplate;
import picaterm.pica3.Notation;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/**
 * The drafts in the editor. There are two when a draft has opened another for the target of a link;
 * the newer one is the present one.
 */
public final class DraftStack {
  private final CatalogAccess access;
  private final Replies replies;
  private final BackStack backStack;
  private final Consumer<PicaRecord> onSaved;
  private final Deque<OpenDraft> open = new ArrayDeque<>();
  private Optional<PicaRecord> savedInSeries = Optional.empty();

  /** {@code onSaved} gets each saved record, except one that was entered as a link's target. */
  public DraftStack(
      CatalogAccess access, Replies replies, BackStack backStack, Consumer<PicaRecord> onSaved) {
    this.access = access;
    this.replies = replies;
    this.backStack = backStack;
    this.onSaved = onSaved;
  }

  public boolean isEmpty() {
    return open.isEmpty();
  }

  public OpenDraft present() {
    if (open.isEmpty()) {
      throw new Refusal("workstation.no-draft");
    }
    return open.element();
  }

  public void open(Draft draft, String text) {
    begin(draft, text).show(text, List.of(), 0, false);
  }

  /**
   * Opens a new record that starts from this one. In a series, saving it opens the next, which
   * starts from what was saved.
   */
  public void openCopy(PicaRecord original, boolean series) {
    PicaRecord record = original.seenBy(access.user().iln());
    PicaRecord model = RecordTemplate.of(record);
    PicaRecord shown =
        RecordTemplate.shelfmarkOrder(record)
            .map(stem -> model.with(Field.of(TitleFields.COPY_ORDER, 'b', stem)))
            .orElse(model);
    String text = access.text(shown, Notation.PICA3);
    begin(Draft.after(model), text)
        .showCopy(text, ChangingPart.of(model, access.directory(model.type()), text), series);
  }

  /** Opens the next draft of a series, if one has been saved since the last call. */
  public void continueSeries() {
    Optional<PicaRecord> saved = savedInSeries;
    savedInSeries = Optional.empty();
    saved.ifPresent(record -> openCopy(record, true));
  }

  /** The next draft waits until the questions that follow a save are answered. */
  void savedInSeries(PicaRecord record) {
    savedInSeries = Optional.of(record);
  }

  /** Opens a mask's text, with the cursor at its mark, or else behind its first line. */
  public OpenDraft openMask(Draft draft, String mask) {
    String type = OpenDraft.typeOf(mask.replace(EntryMasks.CURSOR, ""));
    String marked = expansions(type).renew(mask);
    String text = marked.replace(EntryMasks.CURSOR, "");
    OpenDraft opened = begin(draft, text);
    opened.show(
        text,
        List.of(),
        marked.contains(EntryMasks.CURSOR)
            ? marked.indexOf(EntryMasks.CURSOR)
            : (text + "\n").indexOf('\n'),
        false);
    return opened;
  }

  public void resume(KeptDrafts.Kept kept) {
    access.catalog().drafts().requireOwnLibrary(kept, access.user());
    if (!access.catalog().drafts().resume(kept)) {
      throw new Refusal("workstation.draft.taken");
    }
    push(kept.draft(), kept.key(), kept.text()).show(kept.text(), List.of(), 0, true);
  }

  private OpenDraft begin(Draft draft, String text) {
    access.require(Right.EDIT);
    return push(draft, access.catalog().drafts().begin(access.user()), text);
  }

  public void warnOfEditors(List<String> others) {
    if (!others.isEmpty()) {
      replies.warn(Message.of("workstation.also-open", String.join(", ", others)));
    }
  }

  /** Ends all drafts with the session. What was kept of them is offered to the next one. */
  public void abandon() {
    open.forEach(OpenDraft::abandon);
    open.clear();
  }

  public DraftLine line(String text, String recordType) {
    return new DraftLine(access, before(), text, recordType);
  }

  public LinkExpansions expansions(String recordType) {
    return new LinkExpansions(access, before(), recordType);
  }

  void remove(OpenDraft closed) {
    open.remove(closed);
  }

  void announceSaved(PicaRecord record) {
    onSaved.accept(record);
  }

  private OpenDraft push(Draft draft, String key, String text) {
    OpenDraft opened = new OpenDraft(this, access, replies, backStack, draft, key, text);
    open.push(opened);
    warnOfEditors(access.catalog().drafts().announce(key, draft));
    return opened;
  }

  private PicaRecord before() {
    return open.isEmpty() ? PicaRecord.EMPTY : present().draft().editable(access.user());
  }
}
