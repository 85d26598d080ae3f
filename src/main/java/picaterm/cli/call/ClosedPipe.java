package picaterm.cli.call;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import picaterm.text.Refusal;

/** Whoever reads the output has had enough, as {@code head} does. That is no failure. */
public final class ClosedPipe extends RuntimeException {
  private static final long serialVersionUID = 1;

  private ClosedPipe(IOException cause) {
    super(cause);
  }

  /** What to throw when a write to the named output has failed. */
  public static RuntimeException orRefusal(Object output, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    return reason.matches(".*(Broken pipe|The pipe (is being closed|has been ended)).*")
            || reason.equals(localWords())
        ? new ClosedPipe(cause)
        : Refusal.ofFile(output, cause);
  }

  /**
   * The system's message for a broken pipe. Java has no exception type for it and the text depends
   * on the locale, so it is found by breaking a pipe.
   */
  private static String localWords() {
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        try {
          sink.write(ByteBuffer.allocate(1));
        } catch (IOException closed) {
          return String.valueOf(closed.getMessage());
        }
      }
    } catch (IOException noPipeToBeHad) {
      // Then the fault is told as any other.
    }
    return "";
  }
}
