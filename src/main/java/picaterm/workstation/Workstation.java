package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;
import picaterm.training.Lesson;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.workstation.view.Assignment;
import picaterm.workstation.view.Reply;
import picaterm.workstation.view.View;

/**
 * One user at one catalogue, as the screen and line mode see it. Each request returns what to show;
 * what cannot be done comes back as an error notice, not as an exception. For one thread, except
 * {@link #interrupt} and {@link #dismiss}.
 */
public final class Workstation {
  private final Session session;

  /** The rest of a chain that stopped at an editor or a question, and goes on after it. */
  private final Deque<String> chain = new ArrayDeque<>();

  public Workstation(Catalog catalog, User user, Language language, Workplace workplace) {
    this(catalog, user, language, workplace, Optional.empty());
  }

  /**
   * With a school there are lessons, and a trainee is in their practice catalogue from the start.
   */
  public Workstation(
      Catalog catalog, User user, Language language, Workplace workplace, Optional<School> school) {
    session = new Session(catalog, user, language, workplace, school);
    if (session.practice().isTrainee()) {
      session.practice().enter();
    }
  }

  /** The first screen, and the offer of a draft that was left unsaved. */
  public Reply start() {
    return reply(
        () -> {
          session.trail().redisplay();
          DraftsCommand.offer(session);
        });
  }

  public Reply execute(String commandLine) {
    return reply(
        () -> {
          if (session.isWaiting()) {
            throw new Refusal("workstation.still-waiting");
          }
          SizeLimits.requireCommand(commandLine.length());
          chain.addAll(Chain.split(commandLine));
        });
  }

  /** Whether the line has a command that opens the editor, so that a script has a text after it. */
  public boolean takesText(String commandLine) {
    return Chain.split(commandLine).stream().anyMatch(Commands::opensEditor);
  }

  public Reply answer(boolean yes) {
    if (!yes) {
      chain.clear();
    }
    return reply(() -> session.replies().answer(yes));
  }

  /** Saves the open draft with this text. If that fails, the draft stays open. */
  public Reply save(String text) {
    return reply(() -> session.draft().save(text));
  }

  /** Drops the open draft. */
  public Reply cancel() {
    chain.clear();
    return reply(() -> session.draft().drop());
  }

  /** Tells which row of the listing is highlighted, so that commands mean that one. */
  public void select(int row) {
    session.trail().stay(session.trail().place().selecting(row));
  }

  public Reply open(int row) {
    select(row);
    return reply(() -> session.trail().place().open(session));
  }

  public Reply follow(String idn) {
    return reply(() -> RecordPlace.follow(session, idn));
  }

  public Reply back() {
    return reply(session.trail()::back);
  }

  public Reply next() {
    return reply(() -> session.trail().place().step(session, 1));
  }

  public Reply previous() {
    return reply(() -> session.trail().place().step(session, -1));
  }

  /** Folds or unfolds the highlighted branch, if a tree is shown. */
  public Reply fold(boolean close) {
    return reply(() -> session.trail().place().fold(session, close));
  }

  public View view() {
    return session.trail().place().view(session);
  }

  public DraftAssistant assistant() {
    return new DraftAssistant(session);
  }

  /**
   * Opens a second draft, for the record that a line of the present one is to link to. Saving or
   * dropping it brings the first one back.
   *
   * @param line counts from 0
   */
  public Reply createTarget(String text, int line, String targetText) {
    return reply(() -> session.draft().createTarget(text, line, targetText));
  }

  /** Ends the session. Drafts that were kept are offered to the user's next one. */
  public void leave() {
    session.drafts().forEach(OpenDraft::abandon);
    session.drafts().clear();
    session.practice().leave();
    session.brake().end();
  }

  /** What the last word of a command line could become. */
  public List<String> complete(String lineBeforeCursor) {
    return Commands.complete(session, Chain.last(lineBeforeCursor));
  }

  public void onProgress(Progress progress) {
    session.brake().onProgress(progress);
  }

  /** Asks the running command to stop. May be called from any thread. */
  public void interrupt() {
    session.brake().interrupt();
  }

  /**
   * Ends the session after its running command, which is asked to stop. May be called from any
   * thread.
   */
  public void dismiss() {
    session.brake().dismiss();
  }

  public boolean ended() {
    return session.brake().ended();
  }

  /** Why the session has ended, if someone else's reset of its practice catalogue did it. */
  public Optional<Message> farewell() {
    return session.brake().farewell();
  }

  public Language language() {
    return session.language();
  }

  public User user() {
    return session.user();
  }

  public String catalogName() {
    return seat().isPresent()
        ? session.say("workstation.lesson.practice")
        : session.catalog().name();
  }

  /** Present in a practice catalogue. */
  public Optional<Seat> seat() {
    return session.practice().seat();
  }

  /** The task of the running lesson. */
  public Optional<Assignment> assignment() {
    return session.practice().tutor().map(Tutor::assignment);
  }

  /** The lesson's next hint; {@code draft} is the text in the editor, if that is open. */
  public Reply hint(Optional<String> draft) {
    return reply(() -> session.practice().running().hint(draft));
  }

  /** Whether the {@link #view} changes by itself, and should be fetched again now and then. */
  public boolean isLive() {
    return session.trail().place().isLive();
  }

  /** Whether a record is shown or highlighted, for commands to act on. */
  public boolean isOnRecord() {
    return session.trail().place().record().isPresent();
  }

  void startLesson(Lesson lesson) {
    session.practice().start(lesson, 1);
  }

  private Reply reply(Runnable request) {
    session.replies().beginReply();
    session.brake().release();
    try {
      request.run();
      session.practice().tutor().ifPresent(Tutor::look);
      while (!chain.isEmpty() && !session.isWaiting() && !session.brake().ended()) {
        Commands.run(session, chain.remove());
        session.practice().tutor().ifPresent(Tutor::look);
      }
    } catch (Refusal refusal) {
      session.replies().error(refusal.reason());
    } finally {
      if (!session.isWaiting()) {
        chain.clear();
      }
    }
    return session.replies().reply();
  }
}
