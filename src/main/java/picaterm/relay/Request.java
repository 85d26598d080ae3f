package picaterm.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A call, with what it needs to know of the process that it was made in.
 *
 * @param terminals the numbers of the standard streams that are terminals
 */
public record Request(
    List<String> arguments,
    Map<String, String> variables,
    Path directory,
    String userName,
    String terminals) {
  private static final int FIXED = 4;

  /** Neither arguments nor variables can hold a NUL. */
  byte[] encode() {
    List<String> parts =
        new ArrayList<>(
            List.of(directory.toString(), userName, terminals, Integer.toString(arguments.size())));
    parts.addAll(arguments);
    variables.forEach((name, value) -> parts.addAll(List.of(name, value)));
    return String.join("\0", parts).getBytes(UTF_8);
  }

  static Request decode(byte[] bytes) {
    List<String> parts = List.of(new String(bytes, UTF_8).split("\0", -1));
    int end = FIXED + Integer.parseInt(parts.get(FIXED - 1));
    Map<String, String> variables = new HashMap<>();
    for (int i = end; i < parts.size(); i += 2) {
      variables.put(parts.get(i), parts.get(i + 1));
    }
    return new Request(
        parts.subList(FIXED, end), variables, Path.of(parts.get(0)), parts.get(1), parts.get(2));
  }
}
