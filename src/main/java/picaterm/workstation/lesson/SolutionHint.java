package picaterm.workstation.lesson;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Line;
import picaterm.text.Unicode;
import picaterm.training.FieldGoal;
import picaterm.training.Lesson.Goal;
import picaterm.training.Lesson.Kind;
import picaterm.workstation.display.RecordDiff;

/**
 * The changes that turn a learner's text into one that passes, as the last hint shows them. A line
 * that is right in another way than the solution's stays: a linked name is not replaced by a typed
 * one, and a record that has its shelfmark gets no 0701.
 *
 * @param met whether the learner's text meets a goal
 */
public record SolutionHint(Directory directory, List<Goal> goals, Predicate<Goal> met) {
  private static final Pattern COPY_HEAD = Pattern.compile("(70\\d\\d|E\\d{3})( .*)?");

  /** A field number in the copy with this head line's number, or in the title with "". */
  private record Slot(String copy, String number) {}

  /** Each line begins with "- ", "+ " or two blanks. */
  List<String> changes(String text, String solution) {
    Map<Slot, List<String>> own = slots(text);
    boolean onlyACopy =
        !own.isEmpty() && own.keySet().stream().noneMatch(slot -> slot.copy().isEmpty());
    List<String> changes = new ArrayList<>();
    slots(solution)
        .forEach(
            (slot, wanted) -> {
              if (onlyACopy && !own.containsKey(new Slot(slot.copy(), slot.copy()))) {
                return;
              }
              List<String> has = own.getOrDefault(slot, List.of());
              if (tagOf(slot).equals(TitleFields.COPY_ORDER)) {
                changes.addAll(shelfmark(own, has, wanted));
              } else {
                changes.addAll(diff(has, !has.isEmpty() && isRight(tagOf(slot)) ? has : wanted));
              }
            });
    return changes;
  }

  /** 0701 gives its shelfmark to a copy that has none, so a wrong one only has to go. */
  private List<String> shelfmark(
      Map<Slot, List<String>> own, List<String> order, List<String> wantedOrder) {
    List<String> shelfmarks =
        own.entrySet().stream()
            .filter(each -> tagOf(each.getKey()).equals(CopyFields.SHELFMARK))
            .flatMap(each -> each.getValue().stream())
            .toList();
    boolean right =
        !shelfmarks.isEmpty() && isRight(CopyFields.SHELFMARK) && isRight(TitleFields.SERIES_LINK);
    List<String> changes = new ArrayList<>(diff(order, right ? List.of() : wantedOrder));
    changes.addAll(diff(shelfmarks, right ? shelfmarks : List.of()));
    return changes;
  }

  private boolean isRight(String tag) {
    return goals.stream()
        .filter(goal -> goal.kind() != Kind.MERGED)
        .filter(goal -> FieldGoal.of(goal).wanted().is(tag))
        .allMatch(met);
  }

  private String tagOf(Slot slot) {
    return directory.byNumber(slot.number()).map(field -> field.tag().name()).orElse("");
  }

  private static List<String> diff(List<String> before, List<String> after) {
    return RecordDiff.whole(before, after).stream().map(Line::text).toList();
  }

  private static Map<Slot, List<String>> slots(String text) {
    Map<Slot, List<String>> slots = new LinkedHashMap<>();
    String copy = "";
    for (String line : text.lines().map(SolutionHint::asTyped).toList()) {
      String[] parts = line.split(" ", 2);
      copy = COPY_HEAD.matcher(line).matches() ? parts[0] : copy;
      if (parts.length == 2) {
        slots.computeIfAbsent(new Slot(copy, parts[0]), slot -> new ArrayList<>()).add(line);
      }
    }
    return slots;
  }

  /** Without what the system adds: a link's expansion, and a copy's date. */
  private static String asTyped(String line) {
    return Unicode.nfc(line)
        .replaceAll("(!\\w+!)[^$]*", "$1")
        .replaceFirst("^(70\\d\\d )\\d\\d-\\d\\d-\\d\\d : ", "$1")
        .stripTrailing();
  }

  /**
   * Does to a text what the changes say, and no more. Empty if they show a line as there that is
   * not, or add one that is there already.
   */
  public static Optional<String> follow(String text, List<String> changes) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int copy = 0;
    int next = 0;
    for (String change : changes) {
      String line = change.substring(2);
      boolean opensCopy = COPY_HEAD.matcher(line).matches();
      int found =
          lines.subList(copy, lines.size()).stream()
              .map(SolutionHint::asTyped)
              .toList()
              .indexOf(line);
      if (change.startsWith("+") != (found < 0)) {
        return Optional.empty();
      }
      int at = found >= 0 ? copy + found : opensCopy ? lines.size() : next;
      if (change.startsWith("-")) {
        lines.remove(at);
      } else if (change.startsWith("+")) {
        lines.add(at, line);
      }
      next = change.startsWith("-") ? at : at + 1;
      copy = opensCopy ? at : copy;
    }
    return Optional.of(String.join("\n", lines));
  }
}
