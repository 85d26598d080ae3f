package picaterm.tui;

import java.util.List;
import java.util.function.Function;
import picaterm.terminal.Glyphs;
import picaterm.text.Line;

/**
 * The editor without its view: a cursor that moves by whole characters and skips expansions, and
 * the changes that can be made there. A link and its expansion are deleted together.
 */
final class EditorText {
  /** Changes of one kind in a row are one undo step. */
  private enum Run {
    NONE,
    TYPING,
    ERASING
  }

  private final EditorLines lines;
  private final Function<String, Line> styling;
  private Position cursor = new Position(0, 0);
  private Run run = Run.NONE;

  EditorText(EditorLines lines, Function<String, Line> styling) {
    this.lines = lines;
    this.styling = styling;
  }

  Position cursor() {
    return cursor;
  }

  String line() {
    return lines.get(cursor.line());
  }

  /** Goes to this place, or if the cursor cannot rest there, to the nearest one before or after. */
  void moveTo(Position place, boolean forward) {
    int line = Math.max(0, Math.min(place.line(), lines.count() - 1));
    String text = lines.get(line);
    int offset = Math.min(place.offset(), text.length());
    int whole = offset == 0 ? 0 : Glyphs.end(text, Glyphs.start(text, offset));
    offset = whole == offset || forward ? whole : Glyphs.start(text, offset);
    for (Guard guard : Guard.of(styling.apply(text))) {
      if (guard.hides(offset)) {
        offset = forward ? guard.end() : guard.idnEnd();
      }
    }
    cursor = new Position(line, offset);
    run = Run.NONE;
  }

  /** Returns false for an action that needs a view, or is none of the editor's. */
  boolean perform(Action action) {
    switch (action) {
      case LEFT -> moveTo(before(), false);
      case RIGHT -> moveTo(after(), true);
      case WORD_LEFT -> moveTo(wordBefore(), false);
      case WORD_RIGHT -> moveTo(wordAfter(), true);
      case LINE_START -> moveTo(new Position(cursor.line(), 0), false);
      case LINE_END -> moveTo(endOf(cursor.line()), true);
      case TOP -> moveTo(new Position(0, 0), false);
      case BOTTOM -> moveTo(endOf(lines.count() - 1), true);
      case ENTER -> insert("\n");
      case BACKSPACE -> replace(before(), cursor, "", Run.ERASING);
      case DELETE -> replace(cursor, after(), "", Run.ERASING);
      case DELETE_WORD -> replace(wordBefore(), cursor, "", Run.NONE);
      case DELETE_TO_END -> replace(cursor, atEnd() ? after() : endOf(cursor.line()), "", Run.NONE);
      case DELETE_LINE -> deleteLine();
      case UNDO -> lines.undo().ifPresent(place -> moveTo(place, true));
      case REDO -> lines.redo().ifPresent(place -> moveTo(place, true));
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Types one character. A word with the blank after it is one undo step. */
  void type(String character) {
    replace(cursor, cursor, character, Run.TYPING);
    run = character.equals(" ") ? Run.NONE : run;
  }

  /** Inserts any number of lines as one undo step. */
  void insert(String text) {
    replace(cursor, cursor, text, Run.NONE);
  }

  /** Makes this the whole text, as one undo step. */
  void setText(String text) {
    lines.replace(0, lines.count(), EditorLines.split(text), cursor, cursor, false);
    moveTo(cursor, true);
  }

  /**
   * Puts one or more lines in the place of the cursor's, as one undo step, and goes to their end.
   */
  void setLine(String text) {
    List<String> inserted = EditorLines.split(text);
    Position after =
        new Position(
            cursor.line() + inserted.size() - 1, inserted.get(inserted.size() - 1).length());
    lines.replace(cursor.line(), 1, inserted, cursor, after, false);
    moveTo(after, true);
  }

  private void deleteLine() {
    Position after = new Position(cursor.line(), 0);
    lines.replace(
        cursor.line(), 1, lines.count() == 1 ? List.of("") : List.of(), cursor, after, false);
    moveTo(after, false);
  }

  /** Replaces a range that lies within one line, or is the break between two. */
  private void replace(Position from, Position to, String text, Run kind) {
    if (from.equals(to) && text.isEmpty()) {
      return;
    }
    boolean oneLine = from.line() == to.line();
    String last = lines.get(to.line());
    int start = from.offset();
    int end = to.offset();
    for (Guard guard : oneLine ? Guard.of(styling.apply(last)) : List.<Guard>of()) {
      if (guard.isBrokenBy(start, end)) {
        start = Math.min(start, guard.start());
        end = Math.max(end, guard.end());
      } else if (guard.isOutdatedBy(start, end)) {
        last = last.substring(0, guard.expansion()) + last.substring(guard.end());
      }
    }
    String head = lines.get(from.line()).substring(0, start) + text;
    List<String> inserted = EditorLines.split(head + last.substring(end));
    Position after =
        new Position(from.line() + inserted.size() - 1, head.length() - head.lastIndexOf('\n') - 1);
    lines.replace(
        from.line(),
        to.line() - from.line() + 1,
        inserted,
        cursor,
        after,
        oneLine && kind != Run.NONE && kind == run);
    moveTo(after, true);
    run = oneLine && cursor.equals(after) ? kind : Run.NONE;
  }

  private boolean atEnd() {
    return cursor.offset() == line().length();
  }

  private Position endOf(int line) {
    return new Position(line, lines.get(line).length());
  }

  private Position before() {
    if (cursor.offset() > 0) {
      return new Position(cursor.line(), Glyphs.start(line(), cursor.offset()));
    }
    return cursor.line() == 0 ? cursor : endOf(cursor.line() - 1);
  }

  private Position after() {
    if (!atEnd()) {
      return new Position(cursor.line(), Glyphs.end(line(), cursor.offset()));
    }
    return cursor.line() == lines.count() - 1 ? cursor : new Position(cursor.line() + 1, 0);
  }

  private Position wordBefore() {
    Position first = before();
    int offset = first.offset();
    while (first.line() == cursor.line() && offset > 0 && !startsWord(offset)) {
      offset = Glyphs.start(line(), offset);
    }
    return new Position(first.line(), offset);
  }

  private Position wordAfter() {
    Position first = after();
    int offset = first.offset();
    while (first.line() == cursor.line() && offset < line().length() && !startsWord(offset)) {
      offset = Glyphs.end(line(), offset);
    }
    return new Position(first.line(), offset);
  }

  private boolean startsWord(int offset) {
    return Character.isLetterOrDigit(line().codePointAt(offset))
        && !Character.isLetterOrDigit(line().codePointAt(Glyphs.start(line(), offset)));
  }
}
