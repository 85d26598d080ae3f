package picaterm.workstation.command.general;

import java.util.List;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.session.Replies;

/** {@code deu}, {@code eng}: changes the language of this session. */
public record LanguageCommand(
    Replies replies, BackStack backStack, Language language, List<String> names)
    implements Command {
  @Override
  public void run(Arguments arguments) {
    arguments.end();
    replies.speak(language);
    replies.inform(Message.of("workstation.language-chosen"));
    backStack.refresh();
  }
}
