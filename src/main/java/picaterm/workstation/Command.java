package picaterm.workstation;

import java.util.List;

/**
 * One command of the command line. Its help is in the bundle, under {@code command.NAME.usage},
 * {@code .summary} and {@code .details}.
 */
interface Command {
  /** All spellings in lower case, the short one first. */
  List<String> names();

  void run(Session session, Arguments arguments);

  /** The words that may follow, for completion; the arguments end in the word being typed. */
  default List<String> words(Session session, String arguments) {
    return List.of();
  }

  default boolean opensEditor() {
    return false;
  }

  default String name() {
    return names().get(0);
  }
}
