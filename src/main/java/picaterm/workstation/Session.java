package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.training.School;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/** The state that commands work on: where the user is, what they wait for, and what to put out. */
final class Session {
  private static final int LONGEST_TRAIL = 100;

  private Catalog catalog;
  private User user;
  private final Practice practice;
  private final Workplace workplace;
  private Pica3 pica3;
  private Links links;
  private Sets sets = new Sets();

  /** The real catalogue's sets, which outlast a visit to the practice catalogue. */
  private final Sets realSets = sets;

  private final List<Output> outputs = new ArrayList<>();
  private final Deque<Place> trail = new ArrayDeque<>();
  private final Deque<OpenDraft> drafts = new ArrayDeque<>();
  private Place place = new WelcomePlace();
  private Language language;
  private Progress progress = Progress.NONE;

  private @Nullable Consumer<Boolean> onAnswer;
  private volatile boolean ended;
  private volatile boolean interrupted;

  Session(
      Catalog catalog, User user, Language language, Workplace workplace, Optional<School> school) {
    this.catalog = catalog;
    this.user = user;
    this.language = language;
    this.workplace = workplace;
    pica3 = new Pica3(catalog.directories());
    links = new Links(catalog.directories());
    practice = new Practice(this, catalog, user, school);
  }

  Practice practice() {
    return practice;
  }

  /**
   * Starts afresh in a practice catalogue. No draft is open, since no command runs while one is.
   */
  void moveTo(Catalog other, User there) {
    catalog = other;
    user = there;
    pica3 = new Pica3(other.directories());
    links = new Links(other.directories());
    sets = new Sets();
    trail.clear();
    place = new WelcomePlace();
  }

  void returnTo(Catalog real, User account) {
    moveTo(real, account);
    sets = realSets;
  }

  /** May be called from any thread. */
  void dismiss() {
    ended = true;
    interrupted = true;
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

  /** The remote search that is shown, or was last. */
  RemotePlace remote() {
    return Stream.concat(Stream.of(place), trail.stream())
        .filter(RemotePlace.class::isInstance)
        .map(RemotePlace.class::cast)
        .findFirst()
        .orElseThrow(() -> new Refusal("workstation.remote.none"));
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
    return new Isbd(catalog.directories(), catalog.targets(), language);
  }

  SearchContext searchContext() {
    return new SearchContext(
        number -> sets.get(number).map(RecordSet::hits),
        sets.scope(),
        user.iln(),
        () -> interrupted);
  }

  Browser browser() {
    return catalog.browser(searchContext());
  }

  /** The position in the list that row numbers refer to: the one shown, else the last search's. */
  Cursor cursorInSet() {
    Optional<Cursor> here = place.cursor();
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
    return language;
  }

  void speak(Language newLanguage) {
    language = newLanguage;
  }

  String say(String key, Object... arguments) {
    return language.say(key, arguments);
  }

  Place place() {
    return place;
  }

  /** Shows a new place, from which {@link #back} returns to the present one. */
  void go(Place next) {
    outputs.add(next.view(this));
    if (!next.equals(place)) {
      trail.push(place);
    }
    if (trail.size() > LONGEST_TRAIL) {
      trail.removeLast();
    }
    place = next;
  }

  /** Shows a place instead of the present one. */
  void replace(Place next) {
    outputs.add(next.view(this));
    place = next;
  }

  /** Changes the present place without showing it anew. */
  void stay(Place changed) {
    place = changed;
  }

  void redisplay() {
    replace(place);
  }

  void back() {
    replace(trail.isEmpty() ? place : trail.pop().returningFrom(place));
  }

  /** The record that is shown, or highlighted in a list. */
  StoredRecord record() {
    int number = place.record().orElseThrow(() -> new Refusal("workstation.no-record"));
    return catalog.get(number).orElseThrow(() -> new Refusal("workstation.record-is-deleted"));
  }

  void put(Output output) {
    outputs.add(output);
  }

  void inform(Message message) {
    notice(Severity.INFO, message);
  }

  /** Says that a change is durable, and passes on what the catalogue remarked. */
  void confirmed(Optional<Message> remark) {
    inform(Message.of("workstation.ok"));
    remark.ifPresent(this::warn);
  }

  void warn(Message message) {
    notice(Severity.WARNING, message);
  }

  void error(Message message) {
    notice(Severity.ERROR, message);
  }

  private void notice(Severity severity, Message message) {
    outputs.add(new Notice(severity, language.say(severity.label(message))));
  }

  void beginRequest() {
    outputs.clear();
    interrupted = ended;
  }

  Reply reply() {
    return new Reply(outputs);
  }

  boolean isWaiting() {
    return !drafts.isEmpty() || onAnswer != null;
  }

  /** Asks before a change. */
  void confirm(Message question, Runnable ifYes) {
    ask(
        question,
        yes -> {
          if (yes) {
            ifYes.run();
          } else {
            inform(Message.of("workstation.nothing-changed"));
          }
        });
  }

  void ask(Message question, Consumer<Boolean> answered) {
    onAnswer = answered;
    outputs.add(new Question(language.say(question)));
  }

  void answer(boolean yes) {
    Consumer<Boolean> action = onAnswer;
    if (action == null) {
      throw new Refusal("workstation.no-question");
    }
    onAnswer = null;
    action.accept(yes);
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

  void onProgress(Progress listener) {
    progress = listener;
  }

  /** Reports to the front, and is where a long job stops when the user interrupts it. */
  Progress progress() {
    return (job, done, total) -> {
      if (interrupted) {
        throw new Refusal("workstation.interrupted");
      }
      progress.report(job, done, total);
    };
  }

  void interrupt() {
    interrupted = true;
  }

  void end() {
    ended = true;
  }

  boolean ended() {
    return ended;
  }
}
