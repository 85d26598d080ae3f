package picaterm.workstation;

import java.util.List;
import picaterm.text.Refusal;

/** {@code kurs [name]}: the trainer's view of the class, or of one trainee's screen. */
record ClassCommand(Trail backStack, Practice practice) implements Command {
  @Override
  public List<String> names() {
    return List.of("kurs", "klasse", "class");
  }

  @Override
  public void run(Arguments arguments) {
    String name = CommandWord.fold(arguments.text());
    if (!ClassPlace.trainees(practice).contains(name) && !name.isEmpty()) {
      throw new Refusal("workstation.class.unknown", name);
    }
    backStack.go(
        name.isEmpty() ? new ClassPlace(practice, 0) : new ClassPlace.Watching(practice, name));
  }
}
