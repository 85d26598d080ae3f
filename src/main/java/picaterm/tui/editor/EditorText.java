package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.terminal.Glyphs;
import picaterm.text.Line;
import picaterm.tui.config.Action;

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

  /**
   * Matches the field number that a new record's editor offers when a pasted line with its own
   * number follows it.
   */
  private static final Pattern NEEDLESS_NUMBER =
      Pattern.compile("^(?:0500|005) (?=\\s*(?:\\d{3,4}|\\d{3}[A-Z@]|SET:|Eingabe:) )");

  private static final Pattern FIELD_LINE = Pattern.compile("[\\dEe]\\d\\d[\\dA-Z@]?(?:[ /]|$)");

  /** Whole lines that have had something typed, pasted or joined in front of them. */
  private final Set<String> displaced = new HashSet<>();

  private final EditorLines lines;
  private final Function<String, Line> styling;
  private TextPosition cursor = new TextPosition(0, 0);
  private Run run = Run.NONE;

  /** The other end of the selection. */
  private @Nullable TextPosition anchor;

  /** Whether moving the cursor extends the selection, rather than ending it. */
  private boolean selecting;

  /** A selected stretch of text, from its first place to behind its last. */
  record Range(TextPosition from, TextPosition to) {}

  /** Text that was cut or copied; a whole line goes back in as a line of its own. */
  record Clip(String text, boolean wholeLine) {}

  EditorText(EditorLines lines, Function<String, Line> styling) {
    this.lines = lines;
    this.styling = styling;
  }

  TextPosition cursor() {
    return cursor;
  }

  String line() {
    return lines.get(cursor.line());
  }

  /** Goes to this place, or if the cursor cannot rest there, to the nearest one before or after. */
  void moveTo(TextPosition place, boolean forward) {
    int line = Math.max(0, Math.min(place.line(), lines.count() - 1));
    String text = lines.get(line);
    int offset = Math.min(place.offset(), text.length());
    int whole = offset == 0 ? 0 : Glyphs.end(text, Glyphs.start(text, offset));
    offset = whole == offset || forward ? whole : Glyphs.start(text, offset);
    for (ProtectedSpan linkSpan : ProtectedSpan.of(styling.apply(text))) {
      if (linkSpan.hides(offset)) {
        offset = forward ? linkSpan.end() : linkSpan.idnEnd();
      }
    }
    cursor = new TextPosition(line, offset);
    run = Run.NONE;
    anchor = selecting ? anchor : null;
  }

  /** Extends the selection by whatever this does with the cursor. */
  void select(Runnable movement) {
    boolean wasSelecting = selecting;
    anchor = anchor == null ? cursor : anchor;
    selecting = true;
    movement.run();
    selecting = wasSelecting;
  }

  /** Ends the selection; false if there was none. */
  boolean unselect() {
    boolean was = anchor != null;
    anchor = null;
    selecting = false;
    return was;
  }

  Optional<Range> selection() {
    return Optional.ofNullable(anchor)
        .filter(other -> !other.equals(cursor))
        .map(other -> other.isBefore(cursor) ? new Range(other, cursor) : new Range(cursor, other));
  }

  /** Copies or cuts the selection, or without one the cursor's line. */
  Clip take(boolean cut) {
    Optional<Range> range = selection().map(selected -> cut ? widened(selected) : selected);
    Clip clip = new Clip(range.map(this::textOf).orElse(line()), range.isEmpty());
    if (cut && range.isPresent()) {
      insert("");
    } else if (cut) {
      deleteLine();
    }
    unselect();
    return clip;
  }

  Clip cutToEnd() {
    unselect();
    Clip clip =
        new Clip(atEnd() ? "\n" : textOf(widened(new Range(cursor, endOf(cursor.line())))), false);
    perform(Action.DELETE_TO_END);
    return clip;
  }

  void paste(Clip clip) {
    if (clip.wholeLine() && selection().isEmpty()) {
      TextPosition after = new TextPosition(cursor.line() + 1, cursor.offset());
      lines.replace(cursor.line(), 0, List.of(clip.text()), cursor, after, false);
      landAt(after);
    } else {
      insert(clip.text());
    }
  }

  /** Widens a range that is to be deleted so that it covers whole links. */
  private Range widened(Range range) {
    int line = range.from().line();
    if (line != range.to().line()) {
      return range;
    }
    int start = range.from().offset();
    int end = range.to().offset();
    for (ProtectedSpan linkSpan : ProtectedSpan.of(styling.apply(lines.get(line)))) {
      if (linkSpan.isBrokenBy(start, end)) {
        start = Math.min(start, linkSpan.start());
        end = Math.max(end, linkSpan.end());
      }
    }
    return new Range(new TextPosition(line, start), new TextPosition(line, end));
  }

  private String textOf(Range range) {
    List<String> parts = new ArrayList<>();
    for (int line = range.from().line(); line <= range.to().line(); line++) {
      String whole = lines.get(line);
      parts.add(
          whole.substring(
              line == range.from().line() ? range.from().offset() : 0,
              line == range.to().line() ? range.to().offset() : whole.length()));
    }
    return String.join("\n", parts);
  }

  /** Returns false for an action that needs a view, or is none of the editor's. */
  boolean perform(Action action) {
    switch (action) {
      case LEFT -> moveTo(before(), false);
      case RIGHT -> moveTo(after(), true);
      case WORD_LEFT -> moveTo(wordBefore(), false);
      case WORD_RIGHT -> moveTo(wordAfter(), true);
      case LINE_START -> moveTo(new TextPosition(cursor.line(), 0), false);
      case LINE_END -> moveTo(endOf(cursor.line()), true);
      case TOP -> moveTo(new TextPosition(0, 0), false);
      case BOTTOM -> moveTo(endOf(lines.count() - 1), true);
      case NEXT_FIELD -> moveTo(endOf(Math.min(cursor.line() + 1, lines.count() - 1)), true);
      case PREVIOUS_FIELD -> moveTo(endOf(Math.max(cursor.line() - 1, 0)), true);
      case MARK -> {
        anchor = cursor;
        selecting = true;
      }
      case SELECT_ALL -> {
        unselect();
        moveTo(new TextPosition(0, 0), false);
        select(() -> perform(Action.BOTTOM));
      }
      case DUPLICATE_LINE -> {
        unselect();
        paste(new Clip(line(), true));
      }
      case ENTER -> insert("\n");
      case BACKSPACE -> replace(before(), cursor, "", Run.ERASING);
      case DELETE -> replace(cursor, after(), "", Run.ERASING);
      case DELETE_WORD -> replace(wordBefore(), cursor, "", Run.NONE);
      case DELETE_TO_END -> replace(cursor, atEnd() ? after() : endOf(cursor.line()), "", Run.NONE);
      case DELETE_LINE -> deleteLine();
      case UNDO -> lines.undo().ifPresent(this::landAt);
      case REDO -> lines.redo().ifPresent(this::landAt);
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
    landAt(cursor);
  }

  /**
   * Puts one or more lines in the place of the cursor's, as one undo step, and goes to their end.
   */
  void setLine(String text) {
    List<String> inserted = EditorLines.split(text);
    TextPosition after =
        new TextPosition(
            cursor.line() + inserted.size() - 1, inserted.get(inserted.size() - 1).length());
    lines.replace(cursor.line(), 1, inserted, cursor, after, false);
    landAt(after);
  }

  /**
   * Gives a field that stands right of the cursor its own line back: {@code 3010 Amsel|4060 4
   * Hefte} becomes two lines, if the first was typed in front of the second.
   */
  void separateDisplacedLine() {
    String line = line();
    for (int at = Math.max(1, cursor.offset()); at < line.length(); at++) {
      if (FIELD_LINE.matcher(line).region(at, line.length()).lookingAt()
          && displaced.contains(line.substring(at))) {
        List<String> both = List.of(line.substring(0, at), line.substring(at));
        lines.replace(cursor.line(), 1, both, cursor, cursor, false);
        landAt(cursor);
        return;
      }
    }
  }

  private void deleteLine() {
    TextPosition after = new TextPosition(cursor.line(), 0);
    lines.replace(
        cursor.line(), 1, lines.count() == 1 ? List.of("") : List.of(), cursor, after, false);
    landAt(after);
  }

  /** Puts the cursor here after a change, and ends the selection. */
  private void landAt(TextPosition place) {
    unselect();
    moveTo(place, true);
  }

  /** Replaces the selection, if there is one, or else this range. */
  private void replace(TextPosition from, TextPosition to, String text, Run kind) {
    Optional<Range> selected = selection();
    unselect();
    selected.ifPresentOrElse(
        range -> splice(range.from(), range.to(), text, Run.NONE),
        () -> splice(from, to, text, kind));
  }

  private void splice(TextPosition from, TextPosition to, String text, Run kind) {
    if (from.equals(to) && text.isEmpty()) {
      return;
    }
    boolean oneLine = from.line() == to.line();
    String last = lines.get(to.line());
    if (to.offset() == 0) {
      displaced.add(last);
    }
    Range whole = widened(new Range(from, to));
    int start = whole.from().offset();
    int end = whole.to().offset();
    for (ProtectedSpan linkSpan :
        oneLine ? ProtectedSpan.of(styling.apply(last)) : List.<ProtectedSpan>of()) {
      if (linkSpan.isOutdatedBy(start, end)) {
        last = last.substring(0, linkSpan.expansion()) + last.substring(linkSpan.end());
      }
    }
    String head = lines.get(from.line()).substring(0, start) + text;
    head = text.isEmpty() ? head : NEEDLESS_NUMBER.matcher(head).replaceFirst("");
    List<String> inserted = EditorLines.split(head + last.substring(end));
    TextPosition after =
        new TextPosition(
            from.line() + inserted.size() - 1, head.length() - head.lastIndexOf('\n') - 1);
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

  private TextPosition endOf(int line) {
    return new TextPosition(line, lines.get(line).length());
  }

  private TextPosition before() {
    if (cursor.offset() > 0) {
      return new TextPosition(cursor.line(), Glyphs.start(line(), cursor.offset()));
    }
    return cursor.line() == 0 ? cursor : endOf(cursor.line() - 1);
  }

  private TextPosition after() {
    if (!atEnd()) {
      return new TextPosition(cursor.line(), Glyphs.end(line(), cursor.offset()));
    }
    return cursor.line() == lines.count() - 1 ? cursor : new TextPosition(cursor.line() + 1, 0);
  }

  private TextPosition wordBefore() {
    TextPosition first = before();
    int offset = first.offset();
    while (first.line() == cursor.line() && offset > 0 && !startsWord(offset)) {
      offset = Glyphs.start(line(), offset);
    }
    return new TextPosition(first.line(), offset);
  }

  private TextPosition wordAfter() {
    TextPosition first = after();
    int offset = first.offset();
    while (first.line() == cursor.line() && offset < line().length() && !startsWord(offset)) {
      offset = Glyphs.end(line(), offset);
    }
    return new TextPosition(first.line(), offset);
  }

  private boolean startsWord(int offset) {
    return Character.isLetterOrDigit(line().codePointAt(offset))
        && !Character.isLetterOrDigit(line().codePointAt(Glyphs.start(line(), offset)));
  }
}
