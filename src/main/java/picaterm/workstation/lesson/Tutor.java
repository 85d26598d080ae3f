package picaterm.workstation.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.redirect.Stubs;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.pica3.TypedField;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.store.StoredRecord;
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

  /** The IDN of the record that was saved last, and whether that save missed the present task. */
  private Optional<String> lastSaved = Optional.empty();

  private boolean missed;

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
    if (kind() == Kind.FIELD) {
      redirected().ifPresent(this::saved);
      return;
    }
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
      lastSaved = record.idn();
      missed = true;
      judge(goal -> miss(goal, record));
    }
  }

  /** The winner, once one of the two records that the task is to merge has been redirected. */
  private Optional<PicaRecord> redirected() {
    LinkTargets targets = access.catalog().targets();
    return task().goals().stream()
        .filter(goal -> goal.kind() == Kind.MERGED)
        .flatMap(goal -> Stream.of(goal.value().split("\\s+", -1)))
        .flatMap(idn -> access.catalog().get(idn).stream())
        .map(StoredRecord::record)
        .filter(RedirectFields::isStub)
        .flatMap(stub -> Stubs.winner(stub, targets).stream())
        .findFirst();
  }

  private Optional<Message> miss(Goal goal, PicaRecord record) {
    if (goal.kind() == Kind.MERGED) {
      String[] pair = goal.value().split("\\s+", -1);
      Optional<String> winner = Optional.of(pair[pair.length - 1]);
      return redirected().flatMap(PicaRecord::idn).equals(winner) && record.idn().equals(winner)
          ? Optional.empty()
          : Optional.of(Message.of("workstation.lesson.not-merged", pair[0], winner.get()));
    }
    PicaRecord named = new NameForms(access.catalog(), access.user()).spelledOut(record);
    Directory directory = access.directory(record.type());
    FieldGoal field = FieldGoal.of(goal);
    return field
        .miss(named, directory, replies.language())
        .or(() -> goal.kind() == Kind.ONLY ? field.surplus(named, directory) : Optional.empty());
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

  /** The next hint; after the last, the solution, against the draft or the record to correct. */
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
    Optional<PicaRecord> corrected = toCorrect();
    List<String> lines =
        new ArrayList<>(List.of(replies.say("workstation.lesson.solution", commands(corrected))));
    if (kind() == Kind.FIELD && !task().text().isEmpty()) {
      PicaRecord saved = corrected.orElse(PicaRecord.EMPTY);
      PicaRecord own = draft.map(this::read).orElse(saved);
      lines.addAll(
          new SolutionHint(
                  access.directory(Pica3.typeOf(task().text())),
                  task().goals(),
                  goal -> miss(goal, own).isEmpty())
              .changes(
                  draft.orElseGet(
                      () -> corrected.isEmpty() ? "" : access.text(saved, Notation.PICA3)),
                  task().text()));
    }
    replies.inform(Message.verbatim(String.join("\n", lines)));
  }

  private PicaRecord read(String draft) {
    return new PicaRecord(
        access.pica3().read(draft, PicaRecord.EMPTY, access.catalog().targets()).fields().stream()
            .map(TypedField::field)
            .toList());
  }

  /**
   * For a solution such as {@code f tit moose; k}, the hit that was saved last, else the newest;
   * with {@code k} alone, the record saved last or shown. For a new record, the one that missed.
   */
  private Optional<PicaRecord> toCorrect() {
    List<String> commands = solution();
    Optional<StoredRecord> last = lastSaved.flatMap(access.catalog()::get);
    if (!commands.get(commands.size() - 1).equals("k")) {
      return last.filter(each -> missed).map(StoredRecord::record);
    }
    String before = commands.size() > 1 ? commands.get(commands.size() - 2) : "";
    if (!before.startsWith("f ")) {
      return last.or(() -> shown()).map(StoredRecord::record);
    }
    int[] found = hits(before.substring(2));
    return last.filter(each -> Arrays.binarySearch(found, each.number()) >= 0)
        .or(() -> newest(IntStream.of(found)))
        .map(StoredRecord::record);
  }

  private Optional<StoredRecord> shown() {
    return backStack.place().record().flatMap(each -> access.catalog().get(each));
  }

  private List<String> solution() {
    return List.of(task().commands().split("; ", -1));
  }

  private Optional<StoredRecord> newest(IntStream numbers) {
    return numbers.boxed().max(Integer::compare).flatMap(each -> access.catalog().get(each));
  }

  /** What the solution does on its way stays; its search and its last command open this record. */
  private String commands(Optional<PicaRecord> corrected) {
    if (corrected.isEmpty() || task().text().isEmpty()) {
      return (redirected().isPresent() ? "uml zurueck; " : "") + task().commands();
    }
    List<String> commands = new ArrayList<>(solution());
    commands.remove(commands.size() - 1);
    commands.removeIf(command -> command.startsWith("f "));
    boolean shown =
        shown().filter(each -> each.record().idn().equals(corrected.get().idn())).isPresent();
    if (!shown || !commands.isEmpty()) {
      commands.add("f idn " + corrected.get().idn().orElseThrow());
    }
    commands.add("k");
    return String.join("; ", commands);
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
          replies.inform(
              Message.of(
                  redirected().isPresent()
                      ? "workstation.lesson.undo-it"
                      : "workstation.lesson.correct-it"));
        }
        return;
      }
    }
    note(mark.at(mark.next() + 1, lesson.tasks().size()));
    hints = 0;
    missed = false;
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
      case FIELD, ONLY, MERGED -> redirected().flatMap(PicaRecord::idn);
      case ANSWER -> Optional.empty();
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
    return task().goals().get(0).kind().subject();
  }
}
