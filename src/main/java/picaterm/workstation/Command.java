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

  /** What the last word of the arguments, which is still being typed, could become. */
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
