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
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;
import picaterm.workstation.Workstation;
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
  private static final long PROGRESS_INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

  /** For what others change: the class that a trainer sees, and whether a learner is watched. */
  private static final Duration REFRESH = Duration.ofMillis(700);

  private final Canvas canvas;
  private final Keyboard keyboard;
  private final Keymap keymap;
  private final ScreenController front;
  private final OpenEditors editors;
  private final CommandLine commandLine;
  private final FramePainter painter;
  private long lastProgress = System.nanoTime() - PROGRESS_INTERVAL;
  private boolean justTyped;

  /** The first of two keys that are bound together, while the second is awaited. */
  private @Nullable Key prefix;

  private FullScreen(
      Canvas canvas,
      Keyboard keyboard,
      ScreenSetup setup,
      ScreenController front,
      OpenEditors editors,
      ScreenSettings settings) {
    this.editors = editors;
    this.canvas = canvas;
    this.keyboard = keyboard;
    this.front = front;
    keymap = setup.keymap();
    commandLine = new CommandLine(front, settings.historyFile());
    painter = new FramePainter(canvas, setup, front, commandLine);
  }

  /** Runs until the user ends the session or the connection does, and leaves the terminal clean. */
  public static void run(Connection connection, Workstation workstation, ScreenSettings settings) {
    List<Message> faults = new ArrayList<>();
    ScreenSetup setup = ScreenSetup.load(settings, faults::add);
    OpenEditors editors = new OpenEditors();
    ScreenController front = new ScreenController(workstation, setup, editors);
    try (Canvas canvas = new Canvas(connection);
        Keyboard keyboard =
            Keyboard.open(connection, key -> key.equals(INTERRUPT) && front.interrupt())) {
      front.request(Workstation::start);
      faults.forEach(fault -> front.tell(Severity.WARNING, fault));
      FullScreen session = new FullScreen(canvas, keyboard, setup, front, editors, settings);
      workstation.onProgress(session::progress);
      session.commandLine.run(session::step);
    } finally {
      front.guard(() -> editors.watch().ifPresent(DraftChecker::keep));
      workstation.leave();
      workstation.onProgress(Progress.NONE);
    }
  }

  /** Does the slow parts of a first {@link #run} for nothing, so that they are quick then. */
  public static void preload() {
    HeadlessReader.create();
    ScreenSetup.load(
        new ScreenSettings(
            SiteFiles.PACKED, ScreenSetup.KEYMAP, ScreenSetup.THEME, Optional.empty()),
        fault -> {});
  }

  /** Returns false when the session is over. */
  private boolean step() {
    if (front.workstation().ended()) {
      return false;
    }
    // Screens learn their size by being drawn, so only amid typed text can a frame be left out.
    boolean typedAhead = keyboard.hasMore();
    if (!typedAhead) {
      watch(DraftChecker::beforeFrame);
    }
    if (!(justTyped && typedAhead)) {
      painter.paint();
    }
    if (!typedAhead && !canvas.show()) {
      return false;
    }
    watch(DraftChecker::afterFrame);
    Event event = nextEvent();
    front.guard(() -> handle(event));
    return event != Event.Signal.END_OF_INPUT;
  }

  private Event nextEvent() {
    if (editors.watch().filter(DraftChecker::waitsForPause).isPresent()) {
      Event event = keyboard.next(DraftChecker.PAUSE);
      if (event != Event.Signal.PAUSE
          || editors.watch().filter(DraftChecker::needsCheck).isPresent()) {
        return event;
      }
      // Keeping the text changes nothing on the screen unless it fails, so it is not worth a frame.
      List<Notice> before = front.notices();
      watch(DraftChecker::keep);
      if (!front.notices().equals(before)) {
        return event;
      }
    }
    return front.workstation().isLive() || front.workstation().seat().isPresent()
        ? keyboard.next(REFRESH)
        : keyboard.next();
  }

  private void watch(Consumer<DraftChecker> work) {
    front.guard(() -> editors.watch().ifPresent(work));
  }

  private void handle(Event event) {
    Screen screen = front.screen();
    justTyped = false;
    if (event == Event.Signal.PAUSE) {
      watch(DraftChecker::onPause);
      front.refresh();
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
        front.dismissNotices();
        screen.type(key.name());
      }
      justTyped = front.screen() == screen;
    } else if (event instanceof Key key) {
      press(screen, key);
    } else if (event instanceof Event.Paste paste && screen.takesCommands()) {
      commandLine.paste(paste.text());
    } else if (event instanceof Event.Paste paste) {
      front.dismissNotices();
      screen.paste(paste.text());
    } else if (event == Event.Signal.PASTE_TOO_LARGE) {
      front.tell(Severity.ERROR, Message.of("tui.paste-too-large", SizeLimits.PASTE));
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
        : onScreen(front.screen(), binding);
  }

  private boolean onScreen(Screen screen, Binding binding) {
    if (binding instanceof Binding.Command command) {
      if (screen.takesCommands()) {
        front.request(workstation -> workstation.execute(command.line()));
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
    return binding != Action.NONE && front.perform((Action) binding);
  }

  /** Also called from the threads that a running request waits for. */
  private synchronized void progress(Message job, long done, long total) {
    if (front.isBusy() && System.nanoTime() - lastProgress >= PROGRESS_INTERVAL) {
      lastProgress = System.nanoTime();
      painter.paintProgress(job, done, total);
      canvas.show();
    }
  }
}
