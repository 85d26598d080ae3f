package picaterm.cli.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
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
      HiddenInput input = new HiddenInput(terminal.input(), terminal.output());
      String password = unseen("cli.password", input);
      if (!password.isEmpty() && !password.equals(unseen("cli.password-again", input))) {
        throw new Refusal("cli.passwords-differ");
      }
      return Optional.of(password).filter(each -> !each.isEmpty());
    }
  }

  private String unseen(String prompt, HiddenInput input) {
    return input
        .ask(call.console().say(Message.of(prompt)))
        .orElseThrow(() -> new Refusal("workstation.interrupted"));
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
