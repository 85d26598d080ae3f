package picaterm.workstation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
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
import picaterm.workstation.view.Notice;
import picaterm.workstation.view.Output;
import picaterm.workstation.view.Question;
import picaterm.workstation.view.Reply;

/**
 * Plays a lesson as a learner would: its solutions must pass, and each mistake must get its goal's
 * rule.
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
    try (Seat seat = classroom.sit(scratch, LEARNER, () -> {})) {
      trial.playAll(seat.catalog());
    }
    return trial.faults;
  }

  private void playAll(Catalog catalog) {
    Workstation workstation =
        new Workstation(
            catalog, LEARNER, language, Workplace.of(SiteFiles.PACKED), Optional.of(school));
    try {
      workstation.startLesson(lesson);
      for (int task = 0; task < lesson.tasks().size() && faults.isEmpty(); task++) {
        playTask(workstation, task);
      }
    } finally {
      workstation.leave();
    }
  }

  private void playTask(Workstation workstation, int index) {
    Task task = lesson.tasks().get(index);
    for (Goal goal : task.goals()) {
      for (Mistake mistake : goal.mistakes()) {
        String told =
            attempt(
                workstation,
                task.commands().replace(mistake.right(), mistake.wrong()),
                task.text().replace(mistake.right(), mistake.wrong()));
        if (mark().next() > index
            || mark().lastMiss().isEmpty()
            || !told.contains(goal.rule().in(language).replace("`", ""))) {
          faults.add(
              Message.of(
                  "workstation.lesson.mistake-unnoticed",
                  lesson.name(),
                  index + 1,
                  mistake.wrong(),
                  told));
          return;
        }
      }
    }
    String told = attempt(workstation, task.commands(), task.text());
    if (mark().next() != index + 1) {
      faults.add(Message.of("workstation.lesson.solution-fails", lesson.name(), index + 1, told));
    }
  }

  private Standing.Mark mark() {
    return new Standing(school.own()).of(lesson.name()).orElseThrow();
  }

  /** Returns all that the learner was told. Questions are answered with no. */
  private static String attempt(Workstation workstation, String commands, String text) {
    List<Output> outputs = new ArrayList<>(workstation.execute(commands).outputs());
    if (!text.isEmpty()) {
      Reply reply = workstation.save(text);
      outputs.addAll(reply.outputs());
      if (reply.failed()) {
        workstation.cancel();
      }
    }
    while (!outputs.isEmpty() && outputs.get(outputs.size() - 1) instanceof Question) {
      outputs.remove(outputs.size() - 1);
      outputs.addAll(workstation.answer(false).outputs());
    }
    return outputs.stream()
        .filter(Notice.class::isInstance)
        .map(output -> ((Notice) output).text())
        .collect(Collectors.joining(" "));
  }
}
