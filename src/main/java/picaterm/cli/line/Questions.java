package picaterm.cli.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Optional;
import picaterm.cli.call.Call;
import picaterm.terminal.OpenTerminal;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Asks the user of a subcommand for a confirmation or password. Without a terminal the answer is a
 * line of stdin.
 */
public record Questions(Call call) {
  private static final int CTRL_D = 4;
  private static final int DELETE = 127;

  public boolean confirms(Message question) {
    call.console().tell(question);
    return line().flatMap(LineModeInput::yesOrNo).orElse(false);
  }

  /** On a terminal it is typed twice, unseen. None if it is empty. */
  public Optional<String> newPassword() {
    if (!call.environment().isInteractive()) {
      return line().filter(line -> !line.isEmpty());
    }
    try (OpenTerminal terminal = call.environment().openTerminal()) {
      Reader keys = new InputStreamReader(terminal.input(), UTF_8);
      String password = unseen("cli.password", terminal, keys);
      if (!password.isEmpty() && !password.equals(unseen("cli.password-again", terminal, keys))) {
        throw new Refusal("cli.passwords-differ");
      }
      return Optional.of(password).filter(each -> !each.isEmpty());
    } catch (IOException e) {
      throw Refusal.ofFile("stdin", e);
    }
  }

  private String unseen(String prompt, OpenTerminal terminal, Reader keys) throws IOException {
    terminal.output().write((call.console().say(Message.of(prompt)) + " ").getBytes(UTF_8));
    StringBuilder typed = new StringBuilder();
    int key = keys.read();
    for (; key > CTRL_D && key != '\r' && key != '\n'; key = keys.read()) {
      if (key == DELETE || key == '\b') {
        typed.setLength(Math.max(0, typed.length() - 1));
      } else {
        typed.append((char) key);
      }
    }
    terminal.output().write("\r\n".getBytes(UTF_8));
    if (key <= CTRL_D) {
      throw new Refusal("workstation.interrupted");
    }
    return typed.toString();
  }

  private Optional<String> line() {
    try {
      return Optional.ofNullable(
          new BufferedReader(new InputStreamReader(call.environment().in(), UTF_8)).readLine());
    } catch (IOException e) {
      throw Refusal.ofFile("stdin", e);
    }
  }
}
