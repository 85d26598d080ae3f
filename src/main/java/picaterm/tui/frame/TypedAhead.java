package picaterm.tui.frame;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.terminal.Event;
import picaterm.terminal.Key;
import picaterm.tui.screen.Screen;

/**
 * Keeps text that was typed before a question appeared from answering it. Whoever types {@code f
 * jah 1990} while {@code ers} prepares its preview has not said {@code j}. An answer that is the
 * first key typed ahead is meant, and counts.
 */
public final class TypedAhead {
  /** The text has ended when no key has come for so long. */
  public static final Duration PAUSE = Duration.ofMillis(800);

  private final Consumer<String> commandLine;
  private @Nullable Screen last;
  private boolean awaitsFirstKey;
  private boolean diverting;
  private String separator = "";

  /** The text goes to the command line, where it waits for Enter. */
  public TypedAhead(Consumer<String> commandLine) {
    this.commandLine = commandLine;
  }

  /** To be called before each frame, with whether keys are waiting. */
  public void beforeFrame(Screen screen, boolean waiting) {
    awaitsFirstKey = waiting && (awaitsFirstKey || !screen.equals(last));
    last = screen;
  }

  public boolean isDiverting() {
    return diverting;
  }

  /** Whether the event belongs to such text, and so is not for the screen. */
  public boolean takes(Event event) {
    if (!(event instanceof Key key)) {
      diverting &= event != Event.Signal.PAUSE;
      return false;
    }
    if (awaitsFirstKey && key.isCharacter() && last != null && !last.hasUseFor(key.name())) {
      diverting = true;
      separator = "";
    }
    awaitsFirstKey = false;
    if (diverting && key.isCharacter()) {
      commandLine.accept(separator + key.name());
      separator = "";
    } else if (diverting && key.name().endsWith("enter")) {
      separator = "; ";
    }
    diverting &= !key.name().equals("esc");
    return diverting;
  }
}
