package picaterm.tui.screen;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.text.Style;
import picaterm.text.internal.CrashLog;
import picaterm.tui.config.Action;
import picaterm.tui.config.ScreenSetup;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.PickList;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;
import picaterm.workstation.view.View;

/**
 * What one user sees: the screen of the workstation's view, the overlays on it, and the notices. It
 * carries the screens' requests to the workstation and turns the replies into screens.
 */
public final class ScreenController {
  private static final int PAGES_REMEMBERED = 8;

  private final Workstation workstation;
  private final ScreenSetup setup;
  private final Deque<Screen> overlays = new ArrayDeque<>();
  private final List<Notice> notices = new ArrayList<>();
  private final Deque<PageScreen> recentPages = new ArrayDeque<>();
  private @Nullable ListScreen recentList;

  private final Editors editors;
  private final Announcements announcements = new Announcements();

  private Screen base;
  private boolean lookingUp;
  private volatile boolean busy;

  public ScreenController(Workstation workstation, ScreenSetup setup, Editors editors) {
    this.editors = editors;
    this.workstation = workstation;
    this.setup = setup;
    base = PageScreen.of(this, new Page(Page.Kind.TEXT, "", List.of()));
  }

  public Workstation workstation() {
    return workstation;
  }

  public Language language() {
    return workstation.language();
  }

  public PickList specialCharacters() {
    return setup.characters().list(language());
  }

  public boolean isBusy() {
    return busy;
  }

  public KeyHelp keyHelp() {
    return new KeyHelp(setup.keymap(), language());
  }

  /** The screen that gets the keys. */
  public Screen screen() {
    return overlays.isEmpty() ? base : overlays.element();
  }

  public void open(Screen overlay) {
    overlays.push(overlay);
  }

  void close(Screen overlay) {
    overlays.remove(overlay);
  }

  public void ask(String question, Consumer<Boolean> onAnswer) {
    open(new QuestionScreen(this, screen(), question, onAnswer));
  }

  /** Opens the command line while the present draft waits. */
  public void beginLookUp() {
    lookingUp = true;
    Screen editor = base;
    request(Workstation::beginLookUp, this::asItWasLeft);
    if (base.equals(editor)) {
      endLookUp(editor);
    }
  }

  public void endLookUp(Screen editor) {
    lookingUp = false;
    workstation.endLookUp();
    base = editor;
  }

  public Announcements announcements() {
    return announcements;
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  public void tell(Severity severity, Message message) {
    Notice notice = new Notice(severity, language().say(severity.label(message)));
    if (!notices.contains(notice)) {
      notices.add(notice);
    }
  }

  public void dismissNotices() {
    notices.clear();
  }

  /**
   * Passes an action to the uppermost screen. If the screen handles it, the old notices are
   * cleared.
   */
  public boolean perform(Action action) {
    List<Notice> seen = notices();
    if (action == Action.HINT) {
      Optional<String> draft = editors.text();
      request(each -> each.hint(draft));
      return true;
    }
    notices.clear();
    boolean performed = screen().perform(action);
    if (!performed) {
      notices.addAll(seen);
    }
    return performed;
  }

  /** Moves notices that are too many for the message line onto a page of their own. */
  public void spillNotices() {
    List<Line> lines =
        notices.stream().flatMap(notice -> notice.text().lines()).map(Line::plain).toList();
    notices.clear();
    open(PageScreen.overlay(this, language().say("tui.messages"), lines));
  }

  /** Runs something and reports whatever goes wrong in it. The session and the draft stay. */
  public void runReportingFailure(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      tell(Severity.ERROR, refusal.reason());
    } catch (RuntimeException | Error e) {
      tell(Severity.ERROR, Message.of("tui.unexpected", CrashLog.report(e)));
    }
  }

  /** Stops the running request, from any thread. Returns false if there is none. */
  public boolean interrupt() {
    boolean running = busy;
    if (running) {
      workstation.interrupt();
    }
    return running;
  }

  /** Runs work that the user can stop as they can a request, and that changes no screen. */
  public <T> T interruptibly(Supplier<T> work) {
    busy = true;
    try {
      return work.get();
    } finally {
      busy = false;
    }
  }

  public boolean hasFailed() {
    return notices.stream().anyMatch(notice -> notice.severity() == Severity.ERROR);
  }

  public void request(Function<Workstation, Reply> request) {
    request(request, this::screenFor);
  }

  private void request(Function<Workstation, Reply> request, Function<View, Screen> screens) {
    notices.clear();
    busy = true;
    try {
      runReportingFailure(() -> show(request.apply(workstation), screens));
    } finally {
      busy = false;
    }
  }

  /** Fetches a view that changes by itself again. The notices stay. */
  public void refresh() {
    if (workstation.isLive() && overlays.isEmpty() && editors.text().isEmpty()) {
      runReportingFailure(() -> renew(workstation.view()));
    }
  }

  private void renew(View view) {
    if (!(view instanceof Page page && base instanceof PageScreen shown)) {
      base = screenFor(view);
    } else if (!shown.shows(page)) {
      PageScreen next = PageScreen.of(this, page);
      next.resume(shown);
      base = next;
    }
  }

  /** The actions that mean the same on every screen with a command line. */
  boolean navigate(Action action) {
    switch (action) {
      case PREVIOUS -> request(Workstation::previous);
      case NEXT -> request(Workstation::next);
      case BACK -> request(Workstation::back, this::asItWasLeft);
      case HELP -> help();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void help() {
    List<Line> lines = new ArrayList<>(keyHelp().lines(screen()));
    request(
        each -> each.execute("h"),
        view -> {
          if (view instanceof Page commands) {
            lines.add(Line.EMPTY);
            lines.add(Line.of(language().say("tui.commands"), Style.HEADING));
            lines.addAll(commands.lines());
          }
          return PageScreen.of(this, new Page(Page.Kind.TEXT, language().say("tui.help"), lines));
        });
  }

  private void show(Reply reply, Function<View, Screen> screens) {
    View view = null;
    Question question = null;
    for (Output output : reply.outputs()) {
      if (output instanceof Notice notice) {
        notices.add(notice);
      } else if (output instanceof Question asked) {
        question = asked;
      } else if (output instanceof View shown) {
        // In a chain, a draft that was saved may be followed at once by the next one.
        if (!(shown instanceof Editing) && !lookingUp) {
          editors.closeAll();
        }
        view = shown;
      }
    }
    if (view != null) {
      base = lookingUp ? editors.besideDraft(screens.apply(view)) : screens.apply(view);
      overlays.clear();
    }
    if (question != null
        && view instanceof Listing listing
        && listing.layout().equals(RedirectScreen.LAYOUT)) {
      open(new RedirectScreen(this, listing, question.text()));
    } else if (question != null && workstation.isAskingSecret()) {
      open(new SecretScreen(this, question.text()));
    } else if (question != null) {
      ask(question.text(), yes -> request(each -> each.answer(yes)));
    }
  }

  private Screen asItWasLeft(View view) {
    return recentPages.stream()
        .filter(screen -> view instanceof Page page && screen.shows(page))
        .map(Screen.class::cast)
        .findFirst()
        .orElseGet(() -> screenFor(view));
  }

  private Screen screenFor(View view) {
    if (view instanceof Editing editing) {
      return editor(editing);
    }
    if (view instanceof Listing listing) {
      ListScreen list = new ListScreen(this, listing, setup.layouts().columns(listing));
      if (recentList != null) {
        list.resume(recentList);
      }
      recentList = list;
      return list;
    }
    recentPages.push(PageScreen.of(this, (Page) view));
    if (recentPages.size() > PAGES_REMEMBERED) {
      recentPages.removeLast();
    }
    return recentPages.element();
  }

  private Screen editor(Editing editing) {
    Screen editor = editors.show(this, editing);
    // The editor tells each fault on its own line.
    List<String> faults =
        editing.faults().stream().map(fault -> language().say(fault.inText())).toList();
    notices.removeIf(notice -> faults.contains(notice.text()));
    return editor;
  }
}
