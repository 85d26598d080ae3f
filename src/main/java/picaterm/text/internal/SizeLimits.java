package picaterm.text.internal;

import java.util.Optional;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * How large a record's text may become while it is read, from a file, a script or the keyboard.
 * Line ends are not counted.
 */
public record SizeLimits(long lines, long characters) {
  /** Thirty times what a serial with hundreds of copies has. */
  public static final int LINES = 100_000;

  /** In a record, and so in a line. A serial with 3,000 fields has a fortieth of it. */
  public static final int CHARACTERS = 4_000_000;

  /** Characters of a field with its markup in XML or JSON. */
  public static final int MARKED_UP_FIELD = 2 * CHARACTERS;

  /** Characters of one paste. */
  public static final int PASTE = 2_000_000;

  /** Characters of a command line, or of the answer to a prompt. */
  public static final int COMMAND = 10_000;

  public static final SizeLimits RECORD = new SizeLimits(LINES, CHARACTERS);

  /** For a draft that opens with this text. One that is over the limits may keep its size. */
  public static SizeLimits ofDraft(String text) {
    long lineEnds = text.chars().filter(c -> c == '\n').count();
    return new SizeLimits(
        Math.max(LINES, lineEnds + 1), Math.max(CHARACTERS, text.length() - lineEnds));
  }

  /** Refuses a command line of this length if it is too long. */
  public static void requireCommand(long length) {
    if (length > COMMAND) {
      throw new Refusal("text.command-too-long", length, COMMAND);
    }
  }

  /** The limit that a text of this size is over, if any. */
  public Optional<Message> exceededBy(long lineCount, long length) {
    if (length > characters) {
      return Optional.of(Message.of("text.too-many-characters", characters));
    }
    return lineCount > lines
        ? Optional.of(Message.of("text.too-many-lines", lines))
        : Optional.empty();
  }
}
