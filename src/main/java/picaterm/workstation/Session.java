package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.directory.Directory;
import picaterm.isbd.Isbd;
import picaterm.pica3.Links;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.PicaRecord;
import picaterm.search.Browser;
import picaterm.search.SearchContext;
import picaterm.store.StoredRecord;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.training.School;

/** What commands work on: one user in one catalogue, with their sets, drafts and place. */
final class Session {
  private Catalog catalog;
  private User user;
  private final Practice practice;
  private final Workplace workplace;
  private Pica3 pica3;
  private Links links;
  private Sets sets = new Sets();

  /** The real catalogue's sets, which outlast a visit to the practice catalogue. */
  private final Sets realSets = sets;

  private final Replies replies;
  private final Trail trail = new Trail(this);
  private final Brake brake = new Brake();
  private final Deque<OpenDraft> drafts = new ArrayDeque<>();

  Session(
      Catalog catalog, User user, Language language, Workplace workplace, Optional<School> school) {
    this.catalog = catalog;
    this.user = user;
    replies = new Replies(language);
    this.workplace = workplace;
    pica3 = new Pica3(catalog.directories());
    links = new Links(catalog.directories());
    practice = new Practice(this, catalog, user, school);
  }

  Replies replies() {
    return replies;
  }

  Trail trail() {
    return trail;
  }

  Brake brake() {
    return brake;
  }

  Practice practice() {
    return practice;
  }

  /** Starts afresh in another catalogue. No draft is open, since no command runs while one is. */
  void moveTo(Catalog other, User there) {
    catalog = other;
    user = there;
    pica3 = new Pica3(other.directories());
    links = new Links(other.directories());
    sets = new Sets();
    trail.clear();
  }

  void returnTo(Catalog real, User account) {
    moveTo(real, account);
    sets = realSets;
  }

  Catalog catalog() {
    return catalog;
  }

  User user() {
    return user;
  }

  /**
   * Refuses early what the catalogue would refuse in the end, before anything is typed or asked.
   */
  void require(Right right) {
    catalog.accounts().require(user, right);
  }

  Workplace workplace() {
    return workplace;
  }

  Masks masks() {
    return new Masks(workplace.files());
  }

  /** A record's lines as the editor takes them. */
  String text(PicaRecord record, Notation notation) {
    return pica3.show(record, notation, catalog.targets()).stream()
        .map(Line::text)
        .collect(Collectors.joining("\n"));
  }

  Pica3 pica3() {
    return pica3;
  }

  Links links() {
    return links;
  }

  Isbd isbd() {
    return new Isbd(catalog.directories(), catalog.targets(), language());
  }

  SearchContext searchContext() {
    return new SearchContext(
        number -> sets.get(number).map(RecordSet::hits),
        sets.scope(),
        user.iln(),
        brake::interrupted);
  }

  Browser browser() {
    return catalog.browser(searchContext());
  }

  /** The position in the list that row numbers refer to: the one shown, else the last search's. */
  Cursor cursorInSet() {
    Optional<Cursor> here = trail.place().cursor();
    return here.filter(cursor -> !cursor.set().query().isEmpty())
        .or(() -> sets.last().map(set -> new Cursor(set, 0)))
        .or(() -> here)
        .orElseThrow(() -> new Refusal("workstation.no-set"));
  }

  Sets sets() {
    return sets;
  }

  Directory directory(String recordType) {
    return catalog.directories().forType(recordType);
  }

  Language language() {
    return replies.language();
  }

  String say(String key, Object... arguments) {
    return language().say(key, arguments);
  }

  /** The record that is shown, or highlighted in a list. */
  StoredRecord record() {
    int number = trail.place().record().orElseThrow(() -> new Refusal("workstation.no-record"));
    return catalog.get(number).orElseThrow(() -> new Refusal("workstation.record-is-deleted"));
  }

  boolean isWaiting() {
    return !drafts.isEmpty() || replies.isAsking();
  }

  /** The drafts in the editor, the present one first; a draft can open one for a link's target. */
  Deque<OpenDraft> drafts() {
    return drafts;
  }

  OpenDraft draft() {
    if (drafts.isEmpty()) {
      throw new Refusal("workstation.no-draft");
    }
    return drafts.element();
  }
}
