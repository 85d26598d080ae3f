package picaterm.workstation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import picaterm.catalog.Catalog;
import picaterm.catalog.User;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.PickList;
import picaterm.workstation.view.Reply;
import picaterm.workstation.view.View;

/**
 * One user at one catalogue, as the screen and line mode see it. Each request returns what to show;
 * what cannot be done comes back as an error notice, not as an exception. For one thread, except
 * {@link #interrupt}.
 */
public final class Workstation {
  private final Session session;

  /** The rest of a chain that stopped at an editor or a question, and goes on after it. */
  private final Deque<String> chain = new ArrayDeque<>();

  public Workstation(Catalog catalog, User user, Language language, SiteFiles files) {
    session = new Session(catalog, user, language, files);
  }

  /** The first screen. */
  public Reply start() {
    return reply(session::redisplay);
  }

  public Reply execute(String commandLine) {
    return reply(
        () -> {
          if (session.isWaiting()) {
            throw new Refusal("workstation.still-waiting");
          }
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
    return reply(() -> session.answer(yes));
  }

  /** Saves the open draft with this text. If that fails, the draft stays open. */
  public Reply save(String text) {
    return reply(() -> session.draft().save(text));
  }

  /** Drops the open draft. */
  public Reply cancel() {
    chain.clear();
    return reply(session::dropDraft);
  }

  /** Tells which row of the listing is highlighted, so that commands mean that one. */
  public void select(int row) {
    session.stay(session.place().selecting(row));
  }

  public Reply open(int row) {
    select(row);
    return reply(() -> session.place().open(session));
  }

  public Reply follow(String idn) {
    return reply(() -> RecordPlace.follow(session, idn));
  }

  public Reply back() {
    return reply(session::back);
  }

  public Reply next() {
    return reply(() -> session.place().step(session, 1));
  }

  public Reply previous() {
    return reply(() -> session.place().step(session, -1));
  }

  /** Folds or unfolds the highlighted branch, if a tree is shown. */
  public Reply fold(boolean close) {
    return reply(() -> session.place().fold(session, close));
  }

  /** The codes or form terms for a line of the draft. Refuses if there is no table for it. */
  public PickList codeTable(String draftLine, String draftType) {
    return new CodePicker(new DraftLine(session, draftLine, draftType)).table();
  }

  public View view() {
    return session.place().view(session);
  }

  /** The record type that a draft's text names in 0500, 005 or 002@, or "". */
  public static String typeOf(String text) {
    return OpenDraft.typeOf(text);
  }

  public Line highlight(String draftLine, String draftType) {
    return session
        .pica3()
        .highlight(draftLine, session.directory(draftType), session.catalog().targets());
  }

  public Page fieldHelp(String draftLine, String draftType) {
    return FieldHelp.forLine(session, draftLine, draftType);
  }

  /** What the last word of a command line could become. */
  public List<String> complete(String lineBeforeCursor) {
    return Commands.complete(session, Chain.last(lineBeforeCursor));
  }

  public void onProgress(Progress progress) {
    session.onProgress(progress);
  }

  /** Asks the running command to stop. May be called from any thread. */
  public void interrupt() {
    session.interrupt();
  }

  public boolean ended() {
    return session.ended();
  }

  public Language language() {
    return session.language();
  }

  public User user() {
    return session.user();
  }

  public String catalogName() {
    return session.catalog().name();
  }

  private Reply reply(Runnable request) {
    session.beginRequest();
    try {
      request.run();
      while (!chain.isEmpty() && !session.isWaiting() && !session.ended()) {
        Commands.run(session, chain.remove());
      }
    } catch (Refusal refusal) {
      session.error(refusal.reason());
    } finally {
      if (!session.isWaiting()) {
        chain.clear();
      }
    }
    return session.reply();
  }
}
