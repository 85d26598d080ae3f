package picaterm.cli.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.cli.call.Console;
import picaterm.text.Message;
import picaterm.text.internal.SizeLimits;

/**
 * An editor's text while a script gives it. It is held up to the limits. Once it is refused, it is
 * echoed on stderr as it comes, so that any amount of it takes no memory and none is lost.
 */
final class ScriptText {
  private final Console console;
  private final SizeLimits limits;
  private final List<String> held = new ArrayList<>();
  private long length;
  private boolean echoing;

  ScriptText(Console console, SizeLimits limits) {
    this.console = console;
    this.limits = limits;
  }

  /** The limit that one more line of this length would break, unless the text is refused anyway. */
  Optional<Message> exceededBy(int lineLength) {
    return echoing ? Optional.empty() : limits.exceededBy(held.size() + 1L, length + lineLength);
  }

  void add(String line) {
    if (echoing) {
      console.tell(line);
    } else {
      held.add(line);
      length += line.length();
    }
  }

  /** Echoes what is held, and from now on all that is added. */
  void refuse() {
    if (!echoing) {
      echoing = true;
      console.tell(Message.of("cli.unsaved-text"));
      held.forEach(console::tell);
      held.clear();
    }
  }

  /** Echoes a text that will not be saved, down to its closing dot. */
  void giveBack() {
    if (echoing || !held.isEmpty()) {
      refuse();
      console.tell(LineModeInput.END_OF_TEXT);
    }
  }

  boolean isRefused() {
    return echoing;
  }

  /** Comments become empty lines, so that the line numbers in messages still fit. */
  String withoutComments() {
    return String.join(
        "\n", held.stream().map(line -> LineModeInput.isComment(line) ? "" : line).toList());
  }
}
