package picaterm.workstation.command.teaching;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.settings.SiteFiles;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.training.LessonFile;
import picaterm.training.Standing;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.lesson.PracticeMode;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.place.WelcomePlace;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/** {@code lek [n]}: lists the lessons, starts one, and serves the one that is running. */
public record LessonCommand(
    Replies replies, BackStack backStack, PracticeMode practice, SiteFiles files)
    implements Command, HelpPlace.Source {
  @Override
  public List<String> names() {
    return List.of("lek", "lektion", "lesson");
  }

  @Override
  public void run(Arguments arguments) {

    String[] words = (arguments.text() + " ").split("\\s+", 2);
    String word = CommandWord.fold(words[0]);
    if (word.matches("antwort|answer")) {
      practice.running().answer(words[1].strip());
      return;
    }
    if (!words[1].isEmpty()
        || !word.matches("|\\d{1,4}|tipp|hint|aufgabe|task|ende|end|neu|reset")) {
      throw new Refusal("workstation.lesson.bad-word", arguments.text());
    }
    switch (word) {
      case "" -> HelpPlace.show(backStack, this);
      case "tipp", "hint" -> practice.running().hint(Optional.empty());
      case "aufgabe", "task" -> {
        var assignment = practice.running().assignment();
        HelpPlace.show(
            backStack, () -> new Page(Page.Kind.TEXT, assignment.heading(), assignment.lines()));
      }
      case "ende", "end" -> {
        practice.end();
        backStack.refresh();
      }
      case "neu", "reset" ->
          replies.confirm(
              Message.of("workstation.lesson.reset"),
              () -> {
                practice.reset();
                replies.confirmed(Optional.empty());
                backStack.refresh();
              });
      default -> start(Integer.parseInt(word));
    }
  }

  private void start(int number) {
    List<String> names = LessonFile.names(files);
    if (number < 1 || number > names.size()) {
      throw new Refusal("workstation.lesson.no-such", number, names.size());
    }
    practice.start(LessonFile.find(files, names.get(number - 1)), number);
    backStack.replace(
        new HelpPlace(
            new WelcomePlace(),
            () ->
                new Page(
                    Page.Kind.TEXT,
                    replies.say("workstation.lesson.begun"),
                    HelpMarkup.lines(replies.say("workstation.lesson.how")))));
    replies.put(practice.running().assignment());
  }

  /** The list of the lessons. */
  @Override
  public Page page() {
    List<String> names = LessonFile.names(files);
    List<Line> lines = new ArrayList<>();
    for (String name : names) {
      String state = practice.standing().of(name).map(mark -> state(mark)).orElse("");
      lines.add(HelpMarkup.row("lek " + (lines.size() + 1), title(name) + state));
    }
    lines.add(Line.EMPTY);
    lines.addAll(HelpMarkup.lines(replies.say("workstation.lesson.footer")));
    return new Page(Page.Kind.TEXT, replies.say("workstation.lesson.caption"), lines);
  }

  /** A faulty file shows its fault, and leaves the others usable. */
  private String title(String name) {
    try {
      return LessonFile.find(files, name).title().in(replies.language());
    } catch (Refusal fault) {
      return replies.language().say(fault.reason());
    }
  }

  private String state(Standing.Mark mark) {
    return " – "
        + (mark.passed()
            ? replies.say("workstation.lesson.state-passed")
            : replies.say("workstation.lesson.state", mark.next() + 1, mark.tasks()));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("tipp", "antwort", "aufgabe", "ende", "neu"));
  }
}
