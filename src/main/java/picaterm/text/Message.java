package picaterm.text;

import java.util.List;

/**
 * Something to say, not yet in a language.
 *
 * <p>The key's first part names the bundle: {@code store.locked} is the entry {@code locked} of
 * {@code picaterm/store/messages_de.properties} and its English twin. An argument that is itself a
 * message is translated too.
 */
public record Message(String key, List<Object> arguments) {
  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** Text that is the same in every language, such as the user's own. */
  public static Message verbatim(String text) {
    return of("text.verbatim", text);
  }
}
