package picaterm.workstation.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Unicode;
import picaterm.training.FieldGoal;
import picaterm.training.Lesson;
import picaterm.training.Lesson.Goal;
import picaterm.training.Lesson.Kind;
import picaterm.training.Lesson.Task;
import picaterm.training.Standing;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.display.RecordDiff;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Assignment;

/** One running lesson: judges the results of the learner's work, however they came about. */
public final class Tutor {
  private final CatalogAccess access;
  private final ResultSets sets;
  private final Replies replies;
  private final BackStack backStack;
  private final Lesson lesson;
  private final int number;
  private final Standing standing;
  private Standing.Mark mark;
  private int hints;
  private String lastText = "";

  /** What the present task's goals look at, as it last was; only a change is judged. */
  private Optional<?> seen;

  Tutor(
      CatalogAccess access,
      ResultSets sets,
      Replies replies,
      BackStack backStack,
      Lesson lesson,
      int number,
      Standing standing,
      Standing.Mark mark) {
    this.access = access;
    this.sets = sets;
    this.replies = replies;
    this.backStack = backStack;
    this.lesson = lesson;
    this.number = number;
    this.standing = standing;
    this.mark = mark;
    seen = subject();
    standing.note(mark);
  }

  boolean isFinished() {
    return mark.next() >= lesson.tasks().size();
  }

  public Assignment assignment() {
    List<Line> lines =
        new ArrayList<>(HelpMarkup.lines(task().assignment().in(replies.language())));
    String source = task().source().in(replies.language());
    if (!source.isEmpty()) {
      lines.add(Line.plain(replies.say("workstation.lesson.source", source)));
    }
    return new Assignment(
        replies.say(
            "workstation.lesson.heading",
            number,
            lesson.title().in(replies.language()),
            mark.next() + 1,
            lesson.tasks().size()),
        lines);
  }

  /** Judges the set or record that a command has left, if it differs from the last one judged. */
  public void look() {
    Optional<?> now = subject();
    if (now.isEmpty() || now.equals(seen)) {
      seen = now;
      return;
    }
    seen = now;
    int[] own =
        kind() == Kind.SHOWN
            ? new int[] {backStack.place().record().orElse(0)}
            : ((RecordSet) now.get()).records().sorted().toArray();
    if (task().steps().stream().anyMatch(step -> Arrays.equals(own, hits(step)))) {
      return;
    }
    judge(
        goal -> {
          int[] wanted = hits(goal.value());
          if (kind() == Kind.SHOWN) {
            return IntStream.of(wanted).anyMatch(each -> each == own[0])
                ? Optional.empty()
                : Optional.of(Message.of("workstation.lesson.other-record"));
          }
          return Arrays.equals(own, wanted)
              ? Optional.empty()
              : Optional.of(
                  own.length == wanted.length
                      ? Message.of("workstation.lesson.other-hits")
                      : Message.of("workstation.lesson.count", own.length, wanted.length));
        });
  }

  private int[] hits(String query) {
    return access.catalog().find(query, access.user()).stream().sorted().toArray();
  }

  public void saved(PicaRecord record) {
    if (kind() == Kind.FIELD) {
      lastText = access.text(record, Notation.PICA3);
      judge(
          goal ->
              FieldGoal.of(goal).miss(record, access.directory(record.type()), replies.language()));
    }
  }

  public void answer(String text) {
    if (kind() != Kind.ANSWER) {
      replies.warn(Message.of("workstation.lesson.no-question"));
      return;
    }
    judge(
        goal ->
            Unicode.nfc(goal.value()).equalsIgnoreCase(Unicode.nfc(text))
                ? Optional.empty()
                : Optional.of(Message.of("workstation.lesson.other-answer", text)));
  }

  /** The next hint; after the last, the solution, against the draft or else the last save. */
  public void hint(Optional<String> draft) {
    note(mark.hinted());
    if (hints < task().hints().size()) {
      replies.inform(
          Message.of(
              "workstation.lesson.hint",
              hints + 1,
              task().hints().size() + 1,
              task().hints().get(hints++).in(replies.language()).replace("`", "")));
      return;
    }
    String commands = draft.isEmpty() && !lastText.isEmpty() ? "k" : task().commands();
    List<String> lines =
        new ArrayList<>(List.of(replies.say("workstation.lesson.solution", commands)));
    if (!task().text().isEmpty()) {
      Set<String> numbers = task().text().lines().map(Tutor::numberOf).collect(Collectors.toSet());
      List<String> own =
          draft
              .orElse(lastText)
              .lines()
              .filter(line -> numbers.contains(numberOf(line)))
              .map(Tutor::asTyped)
              .toList();
      RecordDiff.whole(own, task().text().lines().map(Tutor::asTyped).toList())
          .forEach(line -> lines.add(line.text()));
    }
    replies.inform(Message.verbatim(String.join("\n", lines)));
  }

  private static String numberOf(String line) {
    return line.split(" ", 2)[0];
  }

  /** Without what the system adds: a link's expansion, and a copy's date. */
  private static String asTyped(String line) {
    return Unicode.nfc(line)
        .replaceAll("(!\\w+!)[^$]*", "$1")
        .replaceFirst("^(70\\d\\d )\\d\\d-\\d\\d-\\d\\d : ", "$1")
        .stripTrailing();
  }

  private void judge(Function<Goal, Optional<Message>> miss) {
    for (Goal goal : task().goals()) {
      Optional<Message> finding = miss.apply(goal);
      if (finding.isPresent()) {
        String feedback =
            replies
                .say(
                    "workstation.lesson.miss",
                    finding.get(),
                    goal.rule().in(replies.language()).replace("`", ""))
                .strip();
        note(mark.missed(feedback));
        replies.inform(Message.verbatim(feedback));
        if (kind() == Kind.FIELD) {
          replies.inform(Message.of("workstation.lesson.correct-it"));
        }
        return;
      }
    }
    note(mark.at(mark.next() + 1, lesson.tasks().size()));
    hints = 0;
    lastText = "";
    if (isFinished()) {
      replies.inform(Message.of("workstation.lesson.passed", number));
    } else {
      seen = subject();
      replies.inform(Message.of("workstation.lesson.right"));
      replies.put(assignment());
    }
  }

  private Optional<?> subject() {
    return switch (kind()) {
      case SET -> sets.last();
      case SAVED -> Optional.of(sets.saved()).filter(set -> set.size() > 0);
      case SHOWN ->
          backStack.place() instanceof RecordPlace place ? place.cursor() : Optional.empty();
      case ANSWER, FIELD -> Optional.empty();
    };
  }

  private void note(Standing.Mark changed) {
    mark = changed;
    standing.note(changed);
  }

  private Task task() {
    return lesson.tasks().get(mark.next());
  }

  private Kind kind() {
    return task().goals().get(0).kind();
  }
}
