package picaterm.workstation;

import java.util.List;
import picaterm.text.Refusal;

/** {@code kurs [name]}: the trainer's view of the class, or of one trainee's screen. */
final class ClassCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("kurs", "klasse", "class");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    String name = Arguments.fold(arguments.text());
    if (!ClassPlace.trainees(session).contains(name) && !name.isEmpty()) {
      throw new Refusal("workstation.class.unknown", name);
    }
    session.trail().go(name.isEmpty() ? new ClassPlace(0) : new ClassPlace.Watching(name));
  }
}
