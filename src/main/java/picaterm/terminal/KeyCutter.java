package picaterm.terminal;

import static picaterm.terminal.KeyCodes.ESC;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picaterm.text.internal.SizeLimits;

/** Cuts a terminal's characters into whole keys and whole bracketed pastes. */
final class KeyCutter {
  static final int PASTE_LIMIT = SizeLimits.PASTE;

  private static final String PASTE_START = ESC + "[200~";
  private static final String PASTE_END = ESC + "[201~";
  private static final int CODE_LIMIT = 64;
  private static final Pattern LINE_END = Pattern.compile("\\R");
  private static final Pattern CONTROLS =
      Pattern.compile("\\e\\[[0-?]*[ -/]*[@-~]|[\\p{Cc}&&[^\\n]]");

  private final Consumer<Event> events;
  private final StringBuilder pending = new StringBuilder();
  private boolean pasting;
  private boolean overflowed;
  private char previous;

  KeyCutter(Consumer<Event> events) {
    this.events = events;
  }

  void accept(char c) {
    boolean restOfEnter = previous == '\r' && (c == '\n' || c == 0);
    previous = c;
    if (pasting) {
      paste(c);
    } else if (!restOfEnter) {
      if (c < ' ') {
        giveUp();
      }
      pending.append(c);
      if (PASTE_START.contentEquals(pending)) {
        pending.setLength(0);
        pasting = true;
      } else if (isWhole(c)) {
        KeyCodes.key(take()).ifPresent(events);
      }
    }
  }

  /** How long to wait for the rest of what has begun; empty if nothing has. */
  Optional<Duration> patience() {
    if (pasting) {
      return Optional.of(Duration.ofSeconds(10));
    }
    return pending.isEmpty()
        ? Optional.empty()
        : Optional.of(Duration.ofMillis(holdsEsc() ? 40 : 500));
  }

  /** Whether all that has begun may be the Esc key. */
  boolean holdsEsc() {
    return !pasting && pending.length() == 1 && pending.charAt(0) == ESC;
  }

  /**
   * Ends the wait for more input: a lone ESC counts as the Esc key, a paste as finished, and half
   * an escape sequence is dropped.
   */
  void giveUp() {
    if (pasting) {
      endPaste();
    } else if (holdsEsc()) {
      KeyCodes.key(take()).ifPresent(events);
    } else {
      pending.setLength(0);
    }
  }

  private boolean isWhole(char last) {
    if (Character.isHighSurrogate(last)) {
      return false;
    }
    int length = pending.length();
    if (pending.charAt(0) != ESC || length > CODE_LIMIT) {
      return true;
    }
    if (length <= 2) {
      return length == 2 && last != '[' && last != 'O';
    }
    // The Linux console's F1 to F5 are ESC [ [ A to E.
    return last >= '@' && !(length == 3 && last == '[');
  }

  private void paste(char c) {
    pending.append(c);
    int tail = Math.max(0, pending.length() - PASTE_END.length());
    if (c == '~' && pending.indexOf(PASTE_END, tail) >= 0) {
      pending.setLength(tail);
      endPaste();
    } else if (tail > PASTE_LIMIT) {
      overflowed = true;
      pending.delete(0, tail);
    }
  }

  private void endPaste() {
    String lines = LINE_END.matcher(take()).replaceAll("\n").replace('\t', ' ');
    pending.trimToSize();
    events.accept(
        overflowed
            ? Event.Signal.PASTE_TOO_LARGE
            : new Event.Paste(CONTROLS.matcher(lines).replaceAll("")));
    pasting = false;
    overflowed = false;
  }

  private String take() {
    String taken = pending.toString();
    pending.setLength(0);
    return taken;
  }
}
