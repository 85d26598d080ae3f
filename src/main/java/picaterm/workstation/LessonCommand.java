package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.training.LessonFile;
import picaterm.training.Standing;
import picaterm.workstation.view.Page;

/** {@code lek [n]}: lists the lessons, starts one, and serves the one that is running. */
final class LessonCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("lek", "lektion", "lesson");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Practice practice = session.practice();
    String[] words = (arguments.text() + " ").split("\\s+", 2);
    String word = Arguments.fold(words[0]);
    if (word.matches("antwort|answer")) {
      practice.running().answer(words[1].strip());
      return;
    }
    if (!words[1].isEmpty()
        || !word.matches("|\\d{1,4}|tipp|hint|aufgabe|task|ende|end|neu|reset")) {
      throw new Refusal("workstation.lesson.bad-word", arguments.text());
    }
    switch (word) {
      case "" -> HelpPlace.show(session, LessonCommand::list);
      case "tipp", "hint" -> practice.running().hint(Optional.empty());
      case "aufgabe", "task" -> {
        var assignment = practice.running().assignment();
        HelpPlace.show(
            session, any -> new Page(Page.Kind.TEXT, assignment.heading(), assignment.lines()));
      }
      case "ende", "end" -> {
        practice.end();
        session.trail().redisplay();
      }
      case "neu", "reset" ->
          session
              .replies()
              .confirm(
                  Message.of("workstation.lesson.reset"),
                  () -> {
                    practice.reset();
                    session.replies().confirmed(Optional.empty());
                    session.trail().redisplay();
                  });
      default -> start(session, Integer.parseInt(word));
    }
  }

  private static void start(Session session, int number) {
    List<String> names = LessonFile.names(session.workplace().files());
    if (number < 1 || number > names.size()) {
      throw new Refusal("workstation.lesson.no-such", number, names.size());
    }
    session
        .practice()
        .start(LessonFile.find(session.workplace().files(), names.get(number - 1)), number);
    session
        .trail()
        .replace(
            new HelpPlace(
                new WelcomePlace(),
                each ->
                    new Page(
                        Page.Kind.TEXT,
                        each.say("workstation.lesson.begun"),
                        HelpText.lines(each.say("workstation.lesson.how")))));
    session.replies().put(session.practice().running().assignment());
  }

  private static Page list(Session session) {
    List<String> names = LessonFile.names(session.workplace().files());
    List<Line> lines = new ArrayList<>();
    for (String name : names) {
      String state =
          session.practice().standing().of(name).map(mark -> state(session, mark)).orElse("");
      lines.add(HelpText.row("lek " + (lines.size() + 1), title(session, name) + state));
    }
    lines.add(Line.EMPTY);
    lines.addAll(HelpText.lines(session.say("workstation.lesson.footer")));
    return new Page(Page.Kind.TEXT, session.say("workstation.lesson.caption"), lines);
  }

  /** A faulty file shows its fault, and leaves the others usable. */
  private static String title(Session session, String name) {
    try {
      return LessonFile.find(session.workplace().files(), name).title().in(session.language());
    } catch (Refusal fault) {
      return session.language().say(fault.reason());
    }
  }

  private static String state(Session session, Standing.Mark mark) {
    return " – "
        + (mark.passed()
            ? session.say("workstation.lesson.state-passed")
            : session.say("workstation.lesson.state", mark.next() + 1, mark.tasks()));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("tipp", "antwort", "aufgabe", "ende", "neu"));
  }
}
