package picaterm.tui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.settings.SiteFiles;
import picaterm.terminal.Canvas;
import picaterm.terminal.Connection;
import picaterm.terminal.Event;
import picaterm.terminal.Key;
import picaterm.terminal.Keyboard;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Severity;
import picaterm.text.internal.SizeLimits;
import picaterm.tui.config.Action;
import picaterm.tui.config.Binding;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.Keymap;
import picaterm.tui.config.ScreenSetup;
import picaterm.tui.editor.DraftChecker;
import picaterm.tui.editor.OpenEditors;
import picaterm.tui.frame.CommandLine;
import picaterm.tui.frame.FramePainter;
import picaterm.tui.frame.HeadlessReader;
import picaterm.tui.frame.TypedAhead;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.Workstation;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.view.Notice;

/**
 * One session at the full screen.
 *
 * <p>JLine wants to pull its keys, so the loop is inside out: the command line is always reading,
 * and each time it wants a key, {@link #step} draws a frame and handles one event, which may or may
 * not be for the command line. All of this runs on the caller's thread.
 */
public final class FullScreen {
  private static final Key INTERRUPT = new Key("ctrl+c");
  private static final Key ESC = new Key("esc");
  private static final long PROGRESS_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  /**
   * How often views that others change are redrawn: the trainer's view of the class, and the mark
   * that a learner is watched.
   */
  private static final Duration REFRESH = Duration.ofMillis(700);

  private final Canvas canvas;
  private final Keyboard keyboard;
  private final Keymap keymap;
  private final ScreenController controller;
  private final OpenEditors editors;
  private final CommandLine commandLine;
  private final FramePainter painter;
  private final TypedAhead beforeQuestion;
  private long lastProgress = System.nanoTime() - PROGRESS_INTERVAL;
  private boolean justTyped;

  /** The first of two keys that are bound together, while the second is awaited. */
  private @Nullable Key prefix;

  private FullScreen(
      Canvas canvas,
      Keyboard keyboard,
      ScreenSetup setup,
      ScreenController controller,
      OpenEditors editors,
      ScreenSettings settings) {
    this.editors = editors;
    this.canvas = canvas;
    this.keyboard = keyboard;
    this.controller = controller;
    keymap = setup.keymap();
    commandLine = new CommandLine(controller, settings.historyFile());
    painter = new FramePainter(canvas, setup, controller, commandLine);
    beforeQuestion = new TypedAhead(this::typeForLater);
  }

  /** An editor has no command line, so there the text is ignored like any key that is no answer. */
  private void typeForLater(String text) {
    if (editors.checker().isEmpty()) {
      commandLine.type(text);
    }
  }

  /** Runs until the user ends the session or the connection does, and leaves the terminal clean. */
  public static void run(Connection connection, Workstation workstation, ScreenSettings settings) {
    List<Message> faults = new ArrayList<>();
    ScreenSetup setup = ScreenSetup.load(settings, faults::add);
    OpenEditors editors = new OpenEditors();
    ScreenController controller = new ScreenController(workstation, setup, editors);
    try (Canvas canvas = new Canvas(connection);
        Keyboard keyboard =
            Keyboard.open(connection, key -> key.equals(INTERRUPT) && controller.interrupt())) {
      controller.request(Workstation::start);
      faults.forEach(fault -> controller.tell(Severity.WARNING, fault));
      FullScreen session = new FullScreen(canvas, keyboard, setup, controller, editors, settings);
      workstation.onProgress(session::progress);
      workstation.onMessage(keyboard::wake);
      session.commandLine.run(session::step);
    } finally {
      controller.runReportingFailure(() -> editors.checker().ifPresent(DraftChecker::keep));
      workstation.leave();
      workstation.onProgress(Progress.NONE);
    }
  }

  /** Loads the classes and files that the first {@link #run} needs, so that it starts sooner. */
  public static void preload() {
    HeadlessReader.create();
    ScreenSetup.load(
        new ScreenSettings(
            SiteFiles.PACKED, ScreenSetup.KEYMAP, ScreenSetup.THEME, Optional.empty()),
        fault -> {});
  }

  /** Returns false when the session is over. */
  private boolean step() {
    if (controller.workstation().ended()) {
      return false;
    }
    // A screen learns its size when it is drawn, so frames are skipped only while text is typed
    // ahead.
    boolean typedAhead = keyboard.hasMore();
    beforeQuestion.beforeFrame(controller.screen(), typedAhead);
    if (!typedAhead) {
      withChecker(DraftChecker::beforeFrame);
    }
    if (!(justTyped && typedAhead)) {
      painter.paint();
    }
    if (!typedAhead && !canvas.show()) {
      return false;
    }
    withChecker(DraftChecker::afterFrame);
    Event event = nextEvent();
    controller.runReportingFailure(() -> handle(event));
    return event != Event.Signal.END_OF_INPUT;
  }

  private Event nextEvent() {
    if (beforeQuestion.isDiverting()) {
      return keyboard.next(TypedAhead.PAUSE);
    }
    if (editors.checker().filter(DraftChecker::waitsForPause).isPresent()) {
      Event event = keyboard.next(DraftChecker.PAUSE);
      if (event != Event.Signal.PAUSE
          || editors.checker().filter(DraftChecker::needsCheck).isPresent()) {
        return event;
      }
      // Keeping the text changes nothing on the screen unless it fails, so it is not worth a frame.
      List<Notice> before = controller.notices();
      withChecker(DraftChecker::keep);
      if (!controller.notices().equals(before)) {
        return event;
      }
    }
    return controller.workstation().isLive() || controller.workstation().seat().isPresent()
        ? keyboard.next(REFRESH)
        : keyboard.next();
  }

  private void withChecker(Consumer<DraftChecker> work) {
    controller.runReportingFailure(() -> editors.checker().ifPresent(work));
  }

  private void handle(Event event) {
    Screen screen = controller.screen();
    justTyped = beforeQuestion.takes(event);
    if (justTyped) {
      return;
    }
    if (event instanceof Key) {
      controller.announcements().keyPressed();
    }
    if (event == Event.Signal.WAKE) {
      controller.workstation().takeMessages().forEach(controller.announcements()::add);
    } else if (event == Event.Signal.PAUSE) {
      withChecker(DraftChecker::onPause);
      controller.refresh();
    } else if (event instanceof Key key && prefix != null) {
      Key both = prefix.then(key);
      prefix = null;
      press(screen, both);
    } else if (event instanceof Key key
        && keymap.beginsSequence(screen.scopes(), screen.takesCommands(), key)) {
      prefix = key;
    } else if (event instanceof Key key && key.isCharacter()) {
      if (screen.takesCommands()) {
        commandLine.type(key.name());
      } else {
        controller.dismissNotices();
        screen.type(key.name());
      }
      justTyped = controller.screen() == screen;
    } else if (event instanceof Key key) {
      press(screen, key);
    } else if (event instanceof Event.Paste paste && screen.takesCommands()) {
      commandLine.paste(paste.text());
    } else if (event instanceof Event.Paste paste) {
      controller.dismissNotices();
      screen.paste(paste.text());
    } else if (event == Event.Signal.PASTE_TOO_LARGE) {
      controller.tell(Severity.ERROR, Message.of("tui.paste-too-large", SizeLimits.PASTE));
    } else if (event == Event.Signal.RESIZE) {
      canvas.resize();
    }
  }

  private void press(Screen screen, Key key) {
    Binding forLine =
        screen.takesCommands() ? keymap.binding(List.of(KeyScope.COMMAND), key) : Action.NONE;
    if (commandLine.claims(forLine) && onCommandLine(forLine)) {
      return;
    }
    if (!onScreen(screen, keymap.binding(screen.scopes(), key))) {
      onCommandLine(forLine);
    }
  }

  private boolean onCommandLine(Binding binding) {
    return binding instanceof Action action
        ? commandLine.perform(action)
        : onScreen(controller.screen(), binding);
  }

  private boolean onScreen(Screen screen, Binding binding) {
    if (binding instanceof Binding.Command command) {
      if (screen.takesCommands()) {
        controller.request(workstation -> workstation.execute(command.line()));
      }
      return true;
    }
    if (binding instanceof Binding.Text text) {
      if (screen.takesCommands()) {
        commandLine.paste(text.text());
      } else {
        screen.paste(text.text());
      }
      return true;
    }
    if (binding == Action.REDRAW) {
      canvas.invalidate();
      return true;
    }
    return binding != Action.NONE && controller.perform((Action) binding);
  }

  /** Also called from the threads that a running request waits for. */
  private synchronized void progress(Message job, long done, long total) {
    if (job.key().equals(Cancellation.WAITING) && keyboard.take(ESC)) {
      controller.interrupt();
    }
    if (controller.isBusy() && System.nanoTime() - lastProgress >= PROGRESS_INTERVAL) {
      lastProgress = System.nanoTime();
      painter.paintProgress(job, done, total);
      canvas.show();
    }
  }
}
