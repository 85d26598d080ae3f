package picaterm.workstation.command.teaching;

import java.util.List;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.lesson.ClassroomPlace;
import picaterm.workstation.lesson.PracticeMode;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.session.CommandWord;

/** {@code kurs [name]}: the trainer's view of the class, or of one trainee's screen. */
public record ClassroomCommand(BackStack backStack, PracticeMode practice) implements Command {
  @Override
  public List<String> names() {
    return List.of("kurs", "klasse", "class");
  }

  @Override
  public void run(Arguments arguments) {
    String name = CommandWord.fold(arguments.text());
    if (!ClassroomPlace.trainees(practice).contains(name) && !name.isEmpty()) {
      throw new Refusal("workstation.class.unknown", name);
    }
    backStack.go(
        name.isEmpty()
            ? new ClassroomPlace(practice, 0)
            : new ClassroomPlace.Watching(practice, name));
  }
}
