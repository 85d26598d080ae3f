package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.marc.Agency;
import picaterm.sru.provider.Providers;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;
import picaterm.text.internal.SizeLimits;
import picaterm.training.Lesson;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.command.changing.DraftsCommand;
import picaterm.workstation.command.merging.RedirectDialog;
import picaterm.workstation.draft.DraftImport;
import picaterm.workstation.draft.DraftStack;
import picaterm.workstation.draft.EntryMasks;
import picaterm.workstation.draft.GndPicker;
import picaterm.workstation.draft.LookUp;
import picaterm.workstation.lesson.PracticeMode;
import picaterm.workstation.lesson.Tutor;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.WelcomePlace;
import picaterm.workstation.remote.Gnd;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.server.Hosting;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Assignment;
import picaterm.workstation.view.Reply;
import picaterm.workstation.view.View;

/**
 * One user at one catalogue, as the screen and line mode see it. Each request returns what to show;
 * what cannot be done comes back as an error notice, not as an exception. For one thread, except
 * {@link #interrupt} and {@link #dismiss}.
 */
public final class Workstation {
  private final Workplace workplace;
  private final Providers providers;
  private final CatalogAccess access;
  private final AccountAccess account;
  private final Replies replies;
  private final ResultSets sets = new ResultSets();
  private final Cancellation cancellation = new Cancellation();
  private final BackStack backStack;
  private final PracticeMode practice;
  private final DraftStack drafts;
  private final LookUp lookUp;
  private @Nullable CommandTable commands;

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
    this(catalog, user, language, workplace, school, Providers.of(workplace.targets()));
  }

  /** With these remote catalogues in the place of the workplace's targets. */
  @Internal
  public Workstation(
      Catalog catalog,
      User user,
      Language language,
      Workplace workplace,
      Optional<School> school,
      Providers providers) {
    this.workplace = workplace;
    this.providers = providers;
    access = new CatalogAccess(catalog, user, cancellation.progress());
    account = new AccountAccess(catalog, user);
    replies = new Replies(language);
    backStack = new BackStack(access, replies, new WelcomePlace());
    lookUp = new LookUp(backStack);
    practice = new PracticeMode(access, sets, replies, backStack, cancellation, school);
    drafts =
        new DraftStack(
            access,
            replies,
            backStack,
            record -> practice.tutor().ifPresent(tutor -> tutor.saved(record)));
    if (practice.isTrainee()) {
      practice.enter();
    }
  }

  /** Names the institution under whose ISIL {@code dow} and {@code s m} give our own numbers. */
  public void exportAs(Agency agency) {
    access.exportAs(agency);
  }

  /** Lists this session's jobs among the host's, and lets it manage accounts and import. */
  @Internal
  public void hostedBy(Hosting hosting) {
    account.host(hosting);
    cancellation.listJobsIn(hosting.session());
    access.limitBy(
        () -> {
          if (seat().isPresent()) {
            hosting.requireRoom();
          }
        });
  }

  /** The listener hears, on another thread, that there are messages to take. It must not wait. */
  @Internal
  public void onMessage(Runnable listener) {
    account.hostingIfAny().ifPresent(hosting -> hosting.session().onMessage(listener));
  }

  /** What an admin has sent since the last call. May be called from any thread. */
  @Internal
  public List<String> takeMessages() {
    return account.hostingIfAny().stream()
        .flatMap(hosting -> hosting.session().takeMessages().stream())
        .map(message -> language().say(message))
        .toList();
  }

  /** The first screen, and the offer of a draft that was left unsaved. */
  public Reply start() {
    return reply(
        () -> {
          backStack.redisplay();
          new DraftsCommand(access, replies, backStack, drafts).offer();
        });
  }

  public Reply execute(String commandLine) {
    return reply(
        () -> {
          if (lookUp.isOn() ? replies.isAsking() : isWaiting()) {
            throw new Refusal("workstation.still-waiting");
          }
          SizeLimits.requireCommand(commandLine.length());
          if (lookUp.isOn()) {
            CommandChain.split(commandLine).forEach(this::runBesideDraft);
          } else {
            chain.addAll(CommandChain.split(commandLine));
          }
        });
  }

  /** A row's number opens that row as Enter does, so Esc leads back to its list. */
  private void runBesideDraft(String command) {
    commands().requireReading(command);
    commands().run(command);
    if (!command.matches("\\d+")) {
      lookUp.commandRan();
    }
  }

  /** Leaves the open draft waiting, and takes commands that only read until {@link #endLookUp}. */
  @Internal
  public Reply beginLookUp() {
    return reply(
        () -> {
          lookUp.begin();
          backStack.redisplay();
        });
  }

  @Internal
  public void endLookUp() {
    lookUp.end();
  }

  /** Whether going back during a look-up closes a hit or link, and does not end the look-up. */
  @Internal
  public boolean canGoBackInLookUp() {
    return lookUp.hasOpenedMore();
  }

  /** What the record that is shown during a look-up can give to the draft. */
  @Internal
  public DraftImport draftImport() {
    return new DraftImport(
        access, replies, drafts, backStack.place(), new Gnd(access, cancellation, providers));
  }

  /** Whether saving the open draft opens another. */
  @Internal
  public boolean isInSeries() {
    return !drafts.isEmpty() && drafts.present().isInSeries();
  }

  /** Whether the line has a command that opens the editor, so that a script has a text after it. */
  public boolean takesText(String commandLine) {
    return CommandChain.split(commandLine).stream().anyMatch(commands()::opensEditor);
  }

  /** Whether the open question is only about an extra, so that a script need not answer it. */
  @Internal
  public boolean isOffering() {
    return replies.isOffering();
  }

  /** Whether the line has a command that asks for passwords. */
  @Internal
  public boolean takesSecret(String commandLine) {
    return CommandChain.split(commandLine).stream().anyMatch(commands()::asksForSecret);
  }

  /** Whether the open question wants a password, by {@link #answerSecret}. */
  @Internal
  public boolean isAskingSecret() {
    return replies.isAskingSecret();
  }

  @Internal
  public Reply answerSecret(String secret) {
    return reply(() -> replies.answerSecret(secret));
  }

  public Reply answer(boolean yes) {
    if (!yes && !isOffering()) {
      chain.clear();
    }
    return reply(() -> replies.answer(yes));
  }

  /** Saves the open draft with this text. If that fails, the draft stays open. */
  public Reply save(String text) {
    return reply(
        () -> {
          access.requireRoom();
          drafts.present().save(text);
          if (!isWaiting()) {
            new RedirectDialog(access, replies, backStack, cancellation).offerMarked();
          }
        });
  }

  /** Drops the open draft. */
  public Reply cancel() {
    chain.clear();
    return reply(() -> drafts.present().drop());
  }

  /** Tells which row of the listing is highlighted, so that commands mean that one. */
  public void select(int row) {
    backStack.stay(backStack.place().selecting(row));
  }

  public Reply open(int row) {
    select(row);
    return reply(() -> backStack.place().open(backStack));
  }

  public Reply follow(String idn) {
    return reply(() -> RecordPlace.follow(access, backStack, idn));
  }

  public Reply back() {
    return reply(backStack::back);
  }

  public Reply next() {
    return reply(() -> backStack.place().step(backStack, 1));
  }

  public Reply previous() {
    return reply(() -> backStack.place().step(backStack, -1));
  }

  /** Folds or unfolds the highlighted branch, if a tree is shown. */
  public Reply fold(boolean close) {
    return reply(() -> backStack.place().fold(backStack, close));
  }

  public View view() {
    return backStack.place().view(access, replies);
  }

  public DraftAssistant assistant() {
    return new DraftAssistant(access, replies, drafts, new EntryMasks(workplace.files(), access));
  }

  /** The way from a line of the open draft to the GND, if its field links to authority records. */
  @Internal
  public Optional<GndPicker> gndPicker(String line, String type) {
    return GndPicker.of(
        drafts.line(line, type), replies.language(), new Gnd(access, cancellation, providers));
  }

  /**
   * Opens a second draft, for the record that a line of the present one is to link to. Saving or
   * dropping it brings the first one back.
   *
   * @param line counts from 0
   */
  public Reply createTarget(String text, int line, String targetText) {
    return reply(() -> drafts.present().createTarget(text, line, targetText));
  }

  /** Ends the session. Drafts that were kept are offered to the user's next one. */
  public void leave() {
    drafts.abandon();
    practice.leave();
    cancellation.end();
  }

  /** What the last word of a command line could become. */
  public List<String> complete(String lineBeforeCursor) {
    return commands().complete(CommandChain.last(lineBeforeCursor));
  }

  public void onProgress(Progress progress) {
    cancellation.onProgress(progress);
  }

  /** Asks the running command to stop. May be called from any thread. */
  public void interrupt() {
    cancellation.interrupt();
  }

  /**
   * Ends the session after its running command, which is asked to stop. May be called from any
   * thread.
   */
  public void dismiss() {
    cancellation.dismiss();
  }

  public boolean ended() {
    return cancellation.ended();
  }

  /** Why the session has ended, if someone else's reset of its practice catalogue did it. */
  public Optional<Message> farewell() {
    return cancellation.farewell();
  }

  public Language language() {
    return replies.language();
  }

  public User user() {
    return access.user();
  }

  public String catalogName() {
    return seat().isPresent()
        ? replies.say("workstation.lesson.practice")
        : access.catalog().name();
  }

  /** Present in a practice catalogue. */
  public Optional<Seat> seat() {
    return practice.seat();
  }

  /** The task of the running lesson. */
  public Optional<Assignment> assignment() {
    return practice.tutor().map(Tutor::assignment);
  }

  /** The lesson's next hint; {@code draft} is the text in the editor, if that is open. */
  public Reply hint(Optional<String> draft) {
    return reply(() -> practice.running().hint(draft));
  }

  /** Whether the {@link #view} changes by itself, and should be fetched again now and then. */
  public boolean isLive() {
    return backStack.place().isLive();
  }

  /** Whether a record is shown or highlighted, for commands to act on. */
  public boolean isOnRecord() {
    return backStack.place().record().isPresent();
  }

  void startLesson(Lesson lesson) {
    practice.start(lesson, 1);
  }

  /** The table is built on first use, so that the first screen does not wait for its classes. */
  CommandTable commands() {
    if (commands == null) {
      commands =
          new CommandTable(
              access,
              account,
              sets,
              replies,
              backStack,
              drafts,
              practice,
              cancellation,
              workplace,
              providers);
    }
    return commands;
  }

  private boolean isWaiting() {
    return !drafts.isEmpty() || replies.isAsking();
  }

  private Reply reply(Runnable request) {
    replies.beginReply();
    cancellation.release();
    try {
      request.run();
      practice.tutor().ifPresent(Tutor::look);
      if (!isWaiting()) {
        lookUp.forget();
        drafts.continueSeries();
      }
      while (!chain.isEmpty() && !isWaiting() && !cancellation.ended()) {
        commands().run(chain.remove());
        practice.tutor().ifPresent(Tutor::look);
      }
    } catch (Refusal refusal) {
      replies.error(refusal.reason());
    } finally {
      account.hostingIfAny().ifPresent(hosting -> hosting.session().endJob());
      if (!isWaiting()) {
        chain.clear();
      }
    }
    return replies.reply();
  }
}
