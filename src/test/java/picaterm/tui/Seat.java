package picaterm.tui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import picaterm.settings.SiteFiles;
import picaterm.terminal.Emulator;
import picaterm.terminal.Size;
import picaterm.terminal.Wire;
import picaterm.workstation.Workstation;

/**
 * A user at the real full screen, 80x24: keys go in as bytes, and the bytes that come out are read
 * off an emulated terminal. Each call returns when the screen has caught up, so tests never sleep.
 */
public final class Seat implements AutoCloseable {
  public static final ScreenSettings DEFAULTS =
      new ScreenSettings(SiteFiles.PACKED, "winibw", "classic", Optional.empty());

  private final Wire wire = new Wire(new Size(80, 24));
  private final CompletableFuture<Void> session;

  public Seat(Workstation workstation) {
    this(workstation, DEFAULTS);
  }

  public Seat(Workstation workstation, ScreenSettings settings) {
    session =
        CompletableFuture.runAsync(
            () -> FullScreen.run(wire, workstation, settings),
            work -> {
              Thread screen = new Thread(work, "screen");
              screen.setUncaughtExceptionHandler(
                  Thread.currentThread().getUncaughtExceptionHandler());
              screen.start();
            });
    var unused = session.whenComplete((result, fault) -> wire.hangUp());
    settle();
  }

  /** Presses keys or types text; see {@link Keys}. */
  public Seat press(String... keys) {
    for (String each : keys) {
      wire.send(each);
      settle();
    }
    return this;
  }

  /** Types a command line and presses Enter. */
  public Seat command(String line) {
    return press(line + Keys.ENTER);
  }

  public Seat resize(int columns, int rows) {
    wire.resize(new Size(columns, rows));
    settle();
    return this;
  }

  public Wire wire() {
    return wire;
  }

  public Emulator terminal() {
    return wire.emulator();
  }

  /** All rows, as a text block would give them. */
  public String screen() {
    return terminal().text();
  }

  /** A row from the top, or if negative from the bottom: -1 is the key bar, -3 the message line. */
  public String row(int index) {
    List<String> rows = terminal().rows();
    return rows.get(Math.floorMod(index, rows.size()));
  }

  /**
   * The rows between the set line and the message line, without scrollbar and blank rows around.
   */
  public String body() {
    List<String> rows = terminal().rows();
    return String.join("\n", rows.subList(2, rows.size() - 3))
            .replaceAll("(?m) *[│█]$", "")
            .replaceAll("\\A\n+|\n+\\z", "")
        + "\n";
  }

  /** The editor's text: the body without its hint line. */
  public String draft() {
    return body().replaceFirst("\n*[^\n]*\n\\z", "\n");
  }

  /** The cursor's row with a bar at the cursor, without what stands at the right edge. */
  public String cursor() {
    return terminal().cursorRow().replaceFirst(" *«?[│█]?$", "");
  }

  /** Waits for the session to end by itself. */
  public void awaitEnd() {
    session.orTimeout(60, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    wire.hangUp();
    awaitEnd();
  }

  private void settle() {
    wire.settle();
    if (session.isCompletedExceptionally()) {
      session.join();
    }
  }
}
