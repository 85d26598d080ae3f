package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.pica3.Notation;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Style;
import picaterm.text.internal.Internal;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.FieldHelp;
import picaterm.workstation.draft.ChangingPart;
import picaterm.workstation.draft.CodePicker;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.draft.EntryMasks;
import picaterm.workstation.draft.HintLine;
import picaterm.workstation.draft.LinkExpansions;
import picaterm.workstation.draft.LinkPicker;
import picaterm.workstation.draft.OpenDraft;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.PickList;

/**
 * What an editor can ask about the open draft while the user types. None of it changes a record.
 * {@code type} is the draft's {@link #typeOf record type}. What cannot be done is thrown as a
 * refusal.
 */
public final class DraftAssistant {
  private static final Pattern LINK_AT_END = Pattern.compile("^\\S+ [^!]*!(\\d+[Xx]?)!$");
  private static final int HINT_WIDTH = 80;

  private final CatalogAccess access;
  private final Replies replies;
  private final DraftStack drafts;
  private final EntryMasks masks;

  DraftAssistant(CatalogAccess access, Replies replies, DraftStack drafts, EntryMasks masks) {
    this.access = access;
    this.replies = replies;
    this.drafts = drafts;
    this.masks = masks;
  }

  /** The type that the text names in 0500, 005 or 002@; for a copy's text, its title's. */
  public String typeOf(String text) {
    String named = OpenDraft.typeOf(text);
    return named.isEmpty() && !drafts.isEmpty() ? drafts.present().draft().before().type() : named;
  }

  public Line highlight(String line, String type) {
    return drafts.line(line, type).styled();
  }

  public Page fieldHelp(String line, String type) {
    return new FieldHelp(access, replies.language()).forLine(line, type);
  }

  /** The name of the line's field and its control characters. */
  public Line hint(String line, String type) {
    return hint(line, type, HINT_WIDTH);
  }

  /** The same, shortened for a row of this width. */
  @Internal
  public Line hint(String line, String type, int width) {
    return drafts
        .line(line, type)
        .definition()
        .map(field -> new HintLine(field, replies.language()).fitting(width))
        .orElseGet(() -> Line.of(replies.say("workstation.hint.none"), Style.FAINT));
  }

  /** What is selected when the editor opens. */
  @Internal
  public ChangingPart changingPart() {
    return drafts.present().changingPart();
  }

  /** What is wrong with the lines so far. What the record still lacks is told on saving. */
  public List<Diagnostic> faults(String text) {
    return access.catalog().checkLines(drafts.present().draft(), text, access.user());
  }

  /** The text as it would be stored. */
  public List<Line> picaPlus(String text) {
    return access.pica3().show(asRecord(text), Notation.PICA_PLUS, access.catalog().targets());
  }

  public List<Line> isbd(String text) {
    return DisplayFormat.ISBD_WITH_MAIN_ENTRY.lines(access, replies.language(), asRecord(text));
  }

  /**
   * Stores the text, so that it is offered again if the session ends without saving or dropping it.
   */
  public void keep(String text) {
    drafts.present().keep(text);
  }

  /** The codes or form terms for a line. */
  public PickList codeTable(String line, String type) {
    return new CodePicker(drafts.line(line, type), replies.language()).table();
  }

  /** What a line holds to search its link's target by; none if the user has to be asked. */
  public Optional<String> linkText(String line, String type) {
    LinkPicker picker = new LinkPicker(drafts.line(line, type), replies.language());
    return Optional.of(picker.text()).filter(text -> !text.isEmpty() || picker.hasFewTargets());
  }

  /** The expansion for a link that the text ends with, or "". */
  public String expansionAfter(String text) {
    Matcher link = LINK_AT_END.matcher(text);
    return link.find() ? LinkExpansions.of(access, link.group(1)).orElse("") : "";
  }

  /**
   * What to insert at this place of a line: the expansion of a link that ends there, if its field
   * shows one and it does not follow already. Else "".
   */
  @Internal
  public String expansionAt(String line, int offset, String type) {
    String head = line.substring(0, offset);
    String expansion = expansionAfter(head);
    return !expansion.isEmpty()
            && !line.startsWith(expansion, offset)
            && drafts.line(head + expansion, type).has(Style.EXPANSION)
        ? expansion
        : "";
  }

  /** Names a line that a choice from a list has replaced, if a word of it is gone. */
  @Internal
  public Optional<Message> replaced(String line, String replacement, String type) {
    return drafts.line(line, type).replacedBy(replacement);
  }

  /** A pasted text, with its links expanded as their targets are now. */
  public String expanded(String pasted, String type) {
    String named = OpenDraft.typeOf(pasted);
    return drafts.expansions(named.isEmpty() ? type : named).renew(pasted);
  }

  /** The records that a line could link to, found by this text, and the offer to create one. */
  public PickList linkTargets(String line, String type, String wanted) {
    return new LinkPicker(drafts.line(line, type), replies.language()).candidates(wanted, masks);
  }

  /** All fields that can be typed, filtered by a number's or name's beginning. */
  public PickList fields(String begun, String type) {
    List<PickList.Entry> entries =
        access.directory(type).fields().stream()
            .filter(field -> !SystemFields.STAMPS_AND_NUMBERS.contains(field.tag()))
            .map(
                field ->
                    new PickList.Entry(
                        field.number(),
                        field.label(replies.language()),
                        () -> field.number() + " "))
            .toList();
    return PickList.of(replies.say("workstation.fields"), entries, begun);
  }

  /** Stores the text as the user's own mask, and says so. */
  public Message saveMask(String name, String text) {
    return masks.save(name, text);
  }

  private PicaRecord asRecord(String text) {
    return access.catalog().preview(drafts.present().draft(), text, access.user());
  }
}
