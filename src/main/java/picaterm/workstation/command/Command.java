package picaterm.workstation.command;

import java.util.List;
import java.util.Optional;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.workstation.session.CommandWord;

/**
 * One command of the command line. Its help is in the bundle, under {@code command.NAME.usage},
 * {@code .summary} and {@code .details}. A command is a record whose components are the parts of
 * the session that it uses.
 */
public interface Command {
  /** All spellings in lower case, the short one first. */
  List<String> names();

  void run(Arguments arguments);

  /** What the last word of the arguments, which is still being typed, could become. */
  default List<String> words(String arguments) {
    return List.of();
  }

  /** Help that comes from the catalogue and follows the bundle's text, such as the search keys. */
  default List<Line> moreHelp(Language language) {
    return List.of();
  }

  /** Whether a script has a record's text after this command. */
  default boolean opensEditor() {
    return false;
  }

  /** Whether a script has passwords after this command. */
  default boolean asksForSecret(String arguments) {
    return false;
  }

  default String name() {
    return names().get(0);
  }

  static Message usage(String name) {
    return Message.of("workstation.command." + name + ".usage");
  }

  /** The command that has this spelling, in any case. */
  static Optional<Command> named(List<Command> commands, String name) {
    String folded = CommandWord.fold(name);
    return commands.stream().filter(command -> command.names().contains(folded)).findFirst();
  }
}
