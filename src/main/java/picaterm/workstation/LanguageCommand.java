package picaterm.workstation;

import java.util.List;
import picaterm.text.Language;
import picaterm.text.Message;

/** {@code deu}, {@code eng}: changes the language of this session. */
record LanguageCommand(Replies replies, Trail backStack, Language language, List<String> names)
    implements Command {
  @Override
  public void run(Arguments arguments) {
    arguments.end();
    replies.speak(language);
    replies.inform(Message.of("workstation.language-chosen"));
    backStack.redisplay();
  }
}
