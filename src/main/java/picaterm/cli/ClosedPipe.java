package picaterm.cli;

import java.io.IOException;
import picaterm.text.Refusal;

/** Whoever reads the output has had enough, as {@code head} does. That is no failure. */
final class ClosedPipe extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ClosedPipe(IOException cause) {
    super(cause);
  }

  /** What to throw when a write to the named output has failed. */
  static RuntimeException orRefusal(Object output, IOException cause) {
    return String.valueOf(cause.getMessage()).contains("Broken pipe")
        ? new ClosedPipe(cause)
        : Refusal.ofFile(output, cause);
  }
}
