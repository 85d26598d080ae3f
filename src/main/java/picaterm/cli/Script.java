package picaterm.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.record.Diagnostic;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.view.Editing;

/**
 * Commands from a file or pipe. It never reads ahead, so a program may wait for each reply. A text
 * that is not saved is echoed on stderr, since a pipe cannot be read again.
 */
final class Script implements Dialogue {
  private final String name;
  private final TextInput input;
  private final Console console;
  private final boolean keepGoing;
  private @Nullable TextLine unread;
  private int commandLine;
  private boolean lastFailed;
  private int linesRead;
  private long lastCommandLine = Long.MAX_VALUE;

  Script(String name, TextInput input, Console console, boolean keepGoing) {
    this.name = name;
    this.input = input;
    this.console = console;
    this.keepGoing = keepGoing;
  }

  static Script of(String commands, Console console) {
    return new Script(
        commands,
        new TextInput(
            commands,
            new ByteArrayInputStream(commands.getBytes(StandardCharsets.UTF_8)),
            Optional.empty()),
        console,
        false);
  }

  /** Later lines are read only as the text or answer that a command waits for. */
  void takeCommandsUpTo(long line) {
    lastCommandLine = line;
  }

  @Override
  public Optional<String> command() {
    if (linesRead >= lastCommandLine) {
      return Optional.empty();
    }
    TextLine line = nextFilled();
    if (lastFailed && line != null && Dialogue.yesOrNo(line.text()).isPresent()) {
      // The answer to a question that the failed command never came to ask.
      line = nextFilled();
    }
    lastFailed = false;
    if (line == null) {
      return Optional.empty();
    }
    if (line.fault().isPresent()) {
      throw new Refusal(place(line.fault().get()), null);
    }
    commandLine = line.number();
    return Optional.of(line.text());
  }

  @Override
  public Optional<String> text(Editing draft) {
    List<String> lines = new ArrayList<>();
    if (!readText(lines)) {
      echo(lines);
      return Optional.empty();
    }
    // Comments become empty lines, so that the line numbers in messages still fit.
    lines.replaceAll(line -> Dialogue.isComment(line) ? "" : line);
    return Optional.of(String.join("\n", lines));
  }

  @Override
  public Optional<Boolean> answer() {
    TextLine line = nextFilled();
    Optional<Boolean> answer = line == null ? Optional.empty() : Dialogue.yesOrNo(line.text());
    if (answer.isEmpty()) {
      unread = line;
      console.error(Message.of("cli.no-answer"));
    }
    return answer;
  }

  @Override
  public boolean retries(String refusedText) {
    echo(refusedText.lines().toList());
    return false;
  }

  @Override
  public boolean goesOnAfterFailure() {
    lastFailed = true;
    console.tell(
        keepGoing
            ? Message.of("cli.failed-at", name, commandLine)
            : Message.of("cli.stopped-at", name, commandLine));
    return keepGoing;
  }

  @Override
  public void editorStayedShut() {
    List<String> lines = new ArrayList<>();
    readText(lines);
    echo(lines);
  }

  /** Reads up to the closing dot; false, and the reason told, if the text is not whole. */
  private boolean readText(List<String> lines) {
    boolean whole = true;
    for (TextLine line = next(); line != null; line = next()) {
      if (line.text().strip().equals(END_OF_TEXT)) {
        return whole;
      }
      lines.add(line.text());
      if (line.fault().isPresent()) {
        whole = false;
        console.error(place(line.fault().get()));
      }
    }
    console.error(Message.of("cli.no-dot"));
    return false;
  }

  private void echo(List<String> lines) {
    if (!lines.isEmpty()) {
      console.tell(Message.of("cli.unsaved-text"));
      lines.forEach(console::tell);
      console.tell(END_OF_TEXT);
    }
  }

  private Message place(Diagnostic fault) {
    return Message.of("cli.in-script", name, fault.line(), fault.column(), fault.message());
  }

  private @Nullable TextLine nextFilled() {
    TextLine line = next();
    while (line != null && (line.text().isBlank() || Dialogue.isComment(line.text()))) {
      line = next();
    }
    return line;
  }

  private @Nullable TextLine next() {
    TextLine line = unread == null ? input.nextLine() : unread;
    unread = null;
    linesRead = line == null ? linesRead : line.number();
    return line;
  }
}
