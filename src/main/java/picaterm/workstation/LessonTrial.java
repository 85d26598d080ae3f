package picaterm.workstation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picaterm.catalog.User;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.training.Classroom;
import picaterm.training.Lesson;
import picaterm.training.Lesson.Goal;
import picaterm.training.Lesson.Mistake;
import picaterm.training.Lesson.Task;
import picaterm.training.School;
import picaterm.training.Seat;
import picaterm.training.Standing;
import picaterm.workstation.lesson.NameForms;
import picaterm.workstation.lesson.SolutionHint;
import picaterm.workstation.view.Editing;
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * Plays a lesson several times, each in a new catalogue: with the solutions as they are written,
 * with linked and with typed names, and by the last hints, both at once and after each mistake,
 * which must get its goal's rule.
 */
public final class LessonTrial {
  private static final User LEARNER = new User("trial", "1140", 1);

  private final Lesson lesson;
  private final School school;
  private final Language language;
  private final List<Message> faults = new ArrayList<>();

  private LessonTrial(Lesson lesson, School school, Language language) {
    this.lesson = lesson;
    this.school = school;
    this.language = language;
  }

  /** What is wrong with the lesson. It is played in the empty folder {@code scratch}. */
  public static List<Message> play(
      Lesson lesson, Classroom classroom, Path scratch, Language language) {
    LessonTrial trial =
        new LessonTrial(lesson, new School(classroom, scratch, name -> scratch), language);
    trial.playAll();
    return trial.faults;
  }

  private void playAll() {
    round("solution-fails", turn -> turn.solve(turn.task.text()));
    if (lesson.tasks().stream().anyMatch(task -> !task.text().isEmpty())) {
      round("linked-fails", turn -> turn.solve(turn.names.linked(turn.task)));
      round("typed-fails", turn -> turn.solve(turn.names.typed(turn.task)));
    }
    round("hint-fails", Turn::followHint);
    int most = lesson.tasks().stream().mapToInt(task -> mistakes(task).size()).max().orElse(0);
    IntStream.range(0, most).forEach(nth -> round("hint-fails", turn -> turn.errAndRecover(nth)));
  }

  /** Each task must be passed in this way, which returns what the learner was told. */
  private void round(String fault, Function<Turn, String> way) {
    if (!faults.isEmpty()) {
      return;
    }
    try (Seat seat = school.classroom().sit(school.own(), LEARNER, () -> {})) {
      Workstation workstation =
          new Workstation(
              seat.catalog(),
              LEARNER,
              language,
              Workplace.of(SiteFiles.PACKED),
              Optional.of(school));
      try {
        workstation.startLesson(lesson);
        NameForms names = new NameForms(seat.catalog(), LEARNER);
        for (int index = 0; index < lesson.tasks().size() && faults.isEmpty(); index++) {
          String told = way.apply(new Turn(workstation, names, index));
          if (faults.isEmpty() && mark().next() != index + 1) {
            faults.add(Message.of("workstation.lesson." + fault, lesson.name(), index + 1, told));
          }
        }
      } finally {
        workstation.leave();
      }
    }
    school.classroom().reset(school.own(), true);
  }

  private static List<Map.Entry<Goal, Mistake>> mistakes(Task task) {
    return task.goals().stream()
        .flatMap(goal -> goal.mistakes().stream().map(mistake -> Map.entry(goal, mistake)))
        .toList();
  }

  private Standing.Mark mark() {
    return new Standing(school.own()).of(lesson.name()).orElseThrow();
  }

  /** The learner at one task. */
  private final class Turn {
    private final Workstation workstation;
    private final NameForms names;
    private final int index;
    private final Task task;

    Turn(Workstation workstation, NameForms names, int index) {
      this.workstation = workstation;
      this.names = names;
      this.index = index;
      task = lesson.tasks().get(index);
    }

    String solve(String text) {
      return attempt(task.commands(), draft -> Optional.of(text));
    }

    String errAndRecover(int nth) {
      if (nth >= mistakes(task).size()) {
        return solve(task.text());
      }
      Goal goal = mistakes(task).get(nth).getKey();
      Mistake mistake = mistakes(task).get(nth).getValue();
      String told =
          attempt(
              task.commands().replace(mistake.right(), mistake.wrong()),
              draft -> Optional.of(task.text().replace(mistake.right(), mistake.wrong())));
      if (mark().next() == index
          && !mark().lastMiss().isEmpty()
          && told.contains(goal.rule().in(language).replace("`", ""))) {
        return followHint();
      }
      faults.add(
          Message.of(
              "workstation.lesson.mistake-unnoticed",
              lesson.name(),
              index + 1,
              mistake.wrong(),
              told));
      return told;
    }

    /** Knows nothing but the words of the last hint. */
    String followHint() {
      task.hints().forEach(earlier -> workstation.hint(Optional.empty()));
      String hint = told(workstation.hint(Optional.empty()).outputs());
      List<String> lines = hint.lines().toList();
      String commands =
          lines.get(0).substring(language.say("workstation.lesson.solution", "").length());
      return hint
          + "\n"
          + attempt(commands, draft -> SolutionHint.follow(draft, lines.subList(1, lines.size())));
    }

    /** Offers are declined; what the commands themselves ask before a change is agreed to. */
    private String attempt(String commands, Function<String, Optional<String>> edit) {
      List<Output> outputs = new ArrayList<>(workstation.execute(commands).outputs());
      answer(outputs, true);
      Optional<Editing> draft =
          outputs.stream().filter(Editing.class::isInstance).map(Editing.class::cast).findFirst();
      if (draft.isPresent()) {
        Optional<Reply> reply = edit.apply(draft.get().text()).map(workstation::save);
        reply.ifPresent(each -> outputs.addAll(each.outputs()));
        if (reply.map(Reply::failed).orElse(true)) {
          workstation.cancel();
        }
        answer(outputs, false);
      }
      return told(outputs);
    }

    private void answer(List<Output> outputs, boolean agree) {
      while (!outputs.isEmpty() && outputs.get(outputs.size() - 1) instanceof Question) {
        outputs.remove(outputs.size() - 1);
        outputs.addAll(workstation.answer(agree && !workstation.isOffering()).outputs());
      }
    }
  }

  private static String told(List<Output> outputs) {
    return outputs.stream()
        .filter(Notice.class::isInstance)
        .map(output -> ((Notice) output).text())
        .collect(Collectors.joining(" "));
  }
}
