package picaterm.cli.line;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import picaterm.cli.call.Environment;
import picaterm.terminal.OpenTerminal;
import picaterm.text.Refusal;

/** Reads a password from a terminal in raw mode, which shows nothing of it. */
public record HiddenInput(InputStream keys, OutputStream screen) {
  private static final int CTRL_D = 4;
  private static final int DELETE = 127;
  private static final int MOST_BYTES = 1000;

  /** Puts the caller's terminal into raw mode for one password. */
  public static Optional<String> ask(Environment environment, String prompt) {
    try (OpenTerminal terminal = environment.openTerminal()) {
      return new HiddenInput(terminal.input(), terminal.output()).ask(prompt);
    }
  }

  /** None after Ctrl+C or Ctrl+D. Reads no further than the end of the line. */
  public Optional<String> ask(String prompt) {
    try {
      show(prompt + " ");
      byte[] typed = new byte[MOST_BYTES];
      int length = 0;
      int key = keys.read();
      for (; key > CTRL_D && key != '\r' && key != '\n'; key = keys.read()) {
        if (key == DELETE || key == '\b') {
          length = lastCharacter(typed, length);
        } else if (length < typed.length) {
          typed[length++] = (byte) key;
        }
      }
      show("\r\n");
      return key <= CTRL_D ? Optional.empty() : Optional.of(new String(typed, 0, length, UTF_8));
    } catch (IOException e) {
      throw Refusal.ofFile("stdin", e);
    }
  }

  /** Where the last character of this UTF-8 begins. */
  private static int lastCharacter(byte[] typed, int length) {
    int start = Math.max(0, length - 1);
    while (start > 0 && (typed[start] & 0xC0) == 0x80) {
      start--;
    }
    return start;
  }

  private void show(String text) throws IOException {
    screen.write(text.getBytes(UTF_8));
    screen.flush();
  }
}
