package picaterm.workstation.draft;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import picaterm.text.Refusal;
import picaterm.workstation.place.BackStack;

/**
 * Searching and showing while a draft waits. It moves on a copy of the back stack, so that saving
 * leads where it would have led, and the next look-up for the draft goes on where this one ended.
 */
public final class LookUp {

  /** The commands that change no record and open no draft. All others are refused. */
  private static final Set<String> READING =
      Set.of(
          "f", "sc", "s", "r", "sor", "sav", "del", "rec", "rel", "baum", "ver", "ext", "stapel",
          "dow", "dru", "h", "inf", "wer", "deu", "eng");

  private final BackStack backStack;
  private BackStack.@Nullable Position ofDraft;
  private BackStack.@Nullable Position last;

  /** How deep the last command's place lies. From there, Esc returns to the draft. */
  private int depthOfCommand;

  public LookUp(BackStack backStack) {
    this.backStack = backStack;
  }

  public boolean isOn() {
    return ofDraft != null;
  }

  public void begin() {
    ofDraft = backStack.position();
    if (last != null) {
      backStack.restore(last);
    }
    commandRan();
  }

  public void end() {
    if (ofDraft != null) {
      last = backStack.position();
      backStack.restore(ofDraft);
      ofDraft = null;
    }
  }

  /** The next look-up begins at the place that its draft was opened from. */
  public void forget() {
    last = null;
  }

  public void commandRan() {
    depthOfCommand = backStack.position().behind().size();
  }

  /** Whether a hit or link was opened since the last command, so that Esc closes that first. */
  public boolean hasOpenedMore() {
    return backStack.position().behind().size() > depthOfCommand;
  }

  /** Refuses a command, given by its short name, that could change data or open a draft. */
  public static void requireReading(String name, boolean restores) {
    if (!READING.contains(name)) {
      throw new Refusal("workstation.look-up.refused", name);
    }
    if (name.equals("ver") && restores) {
      throw new Refusal("workstation.look-up.refused", "ver zurueck");
    }
  }
}
