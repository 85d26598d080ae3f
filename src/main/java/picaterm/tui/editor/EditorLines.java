package picaterm.tui.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.SizeLimits;

/** The lines of a draft, their undo history, and the faults that move along with them. */
final class EditorLines {
  /** One step: from line {@code first} on, {@code removed} gave way to {@code inserted}. */
  private record Edit(
      int first,
      List<String> removed,
      List<String> inserted,
      TextPosition before,
      TextPosition after) {
    long size() {
      return length(removed) + length(inserted) + removed.size() + inserted.size();
    }
  }

  /** The oldest undo steps are forgotten when all together hold more characters than this. */
  private static final long MOST_REMEMBERED = 4L * SizeLimits.CHARACTERS;

  private final SizeLimits limits;
  private final List<String> lines;
  private final Deque<Edit> done = new ArrayDeque<>();
  private final Deque<Edit> undone = new ArrayDeque<>();
  private List<Diagnostic> faults = List.of();
  private long revision;
  private long length;
  private long remembered;

  EditorLines(String text) {
    lines = new ArrayList<>(split(text));
    limits = SizeLimits.ofDraft(text);
    length = length(lines);
  }

  static List<String> split(String text) {
    return List.of(text.split("\n", -1));
  }

  String text() {
    return String.join("\n", lines);
  }

  /** Grows with every change. */
  long revision() {
    return revision;
  }

  int count() {
    return lines.size();
  }

  String get(int line) {
    return lines.get(line);
  }

  /**
   * Puts lines in place of {@code count} others, and notes where the cursor was and will be.
   *
   * @param continues whether this changes the line of the last step again, and is undone with it
   * @throws Refusal if the text would be over the limits; it stays as it was
   */
  void replace(
      int first,
      int count,
      List<String> inserted,
      TextPosition before,
      TextPosition after,
      boolean continues) {
    List<String> removed = List.copyOf(lines.subList(first, first + count));
    if (removed.equals(inserted)) {
      return;
    }
    Optional<Message> excess =
        limits.exceededBy(
            (long) count() - count + inserted.size(), length - length(removed) + length(inserted));
    if (excess.isPresent()) {
      throw new Refusal("tui.text-too-large", first + 1, excess.get());
    }
    splice(first, removed, inserted);
    remembered -= undone.stream().mapToLong(Edit::size).sum();
    undone.clear();
    if (continues && !done.isEmpty()) {
      Edit begun = done.pop();
      remembered -= begun.size();
      remember(new Edit(first, begun.removed, inserted, begun.before, after));
    } else {
      remember(new Edit(first, removed, inserted, before, after));
    }
  }

  private void remember(Edit edit) {
    done.push(edit);
    remembered += edit.size();
    while (remembered > MOST_REMEMBERED && done.size() > 1) {
      remembered -= done.removeLast().size();
    }
  }

  private static long length(List<String> lines) {
    return lines.stream().mapToLong(String::length).sum();
  }

  /** Takes the last step back, and tells where the cursor was before it. */
  Optional<TextPosition> undo() {
    Optional<Edit> step = Optional.ofNullable(done.poll());
    step.ifPresent(
        edit -> {
          splice(edit.first, edit.inserted, edit.removed);
          undone.push(edit);
        });
    return step.map(Edit::before);
  }

  Optional<TextPosition> redo() {
    Optional<Edit> step = Optional.ofNullable(undone.poll());
    step.ifPresent(
        edit -> {
          splice(edit.first, edit.removed, edit.inserted);
          done.push(edit);
        });
    return step.map(Edit::after);
  }

  /** The faults that were last found, with the numbers that their lines have by now. */
  List<Diagnostic> faults() {
    return faults;
  }

  /** Marks these faults. One that lies outside the text goes to the nearest line. */
  void mark(List<Diagnostic> found) {
    faults =
        found.stream()
            .map(fault -> at(fault, Math.max(1, Math.min(fault.line(), count()))))
            .toList();
  }

  private void splice(int first, List<String> removed, List<String> inserted) {
    lines.subList(first, first + removed.size()).clear();
    lines.addAll(first, inserted);
    length += length(inserted) - length(removed);
    revision++;
    List<Diagnostic> moved = new ArrayList<>();
    for (Diagnostic fault : faults) {
      int index = fault.line() - 1 - first;
      if (index < 0) {
        moved.add(fault);
      } else if (index >= removed.size()) {
        moved.add(at(fault, fault.line() + inserted.size() - removed.size()));
      } else if (!inserted.stream().allMatch(String::isEmpty)) {
        moved.add(at(fault, first + 1 + Math.max(0, inserted.indexOf(removed.get(index)))));
      }
    }
    faults = List.copyOf(moved);
  }

  private static Diagnostic at(Diagnostic fault, int line) {
    return new Diagnostic(fault.severity(), line, fault.column(), fault.message());
  }
}
