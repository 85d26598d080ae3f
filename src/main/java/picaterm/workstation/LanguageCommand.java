package picaterm.workstation;

import java.util.List;
import picaterm.text.Language;
import picaterm.text.Message;

/** {@code deu}, {@code eng}: changes the language of this session. */
record LanguageCommand(Language language, List<String> names) implements Command {
  @Override
  public void run(Session session, Arguments arguments) {
    arguments.end();
    session.replies().speak(language);
    session.replies().inform(Message.of("workstation.language-chosen"));
    session.trail().redisplay();
  }
}
