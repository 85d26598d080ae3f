package picaterm.relay;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import picaterm.relay.FrameSocket.Frame;
import picaterm.relay.FrameSocket.Kind;
import picaterm.terminal.LocalTerminal;
import picaterm.terminal.Size;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** The calling process: lends its streams and its terminal to the server until the call ends. */
public final class RelayClient {
  private final FrameSocket wire;
  private final Semaphore wanted = new Semaphore(0);
  private @Nullable LocalTerminal terminal;

  private RelayClient(FrameSocket wire) {
    this.wire = wire;
  }

  /** None if no server listens there; a killed one leaves its socket behind. */
  public static Optional<RelayClient> connect(Path socket) {
    try {
      return Files.exists(socket)
          ? Optional.of(
              new RelayClient(new FrameSocket(FrameSocket.atSocket(socket, SocketChannel::open))))
          : Optional.empty();
    } catch (IOException nobodyListens) {
      return Optional.empty();
    }
  }

  /** Whether a server is running there. It is asked nothing. */
  @Internal
  public static boolean isListening(Path socket) {
    Optional<RelayClient> client = connect(socket);
    try {
      if (client.isPresent()) {
        client.get().wire.close();
      }
    } catch (IOException closedAnyway) {
      // The server has answered, which is all that was asked.
    }
    return client.isPresent();
  }

  /**
   * Returns the call's exit code.
   *
   * @throws IOException only for a fault of {@code out} or {@code err}
   */
  public int run(Request request, InputStream in, OutputStream out, OutputStream err)
      throws IOException {
    Thread reader = new Thread(() -> sendInput(in), "stdin");
    reader.setDaemon(true);
    reader.start();
    try (wire) {
      send(Kind.REQUEST, request.encode());
      while (true) {
        Frame frame = receive();
        switch (frame.kind) {
          case OUTPUT -> (terminal == null ? out : terminal.output()).write(frame.bytes);
          case ERROR -> err.write(frame.bytes);
          case READ -> wanted.release();
          case RAW -> openTerminal();
          case COOKED -> closeTerminal();
          default -> {
            return frame.bytes[0];
          }
        }
      }
    } finally {
      closeTerminal();
      reader.interrupt();
    }
  }

  private Frame receive() {
    try {
      return wire.receive();
    } catch (IOException e) {
      if (terminal != null) {
        terminal.abandon();
      }
      throw new Refusal(Message.of("relay.server-gone"), e);
    }
  }

  private void send(Kind kind, byte[] bytes) {
    try {
      wire.send(kind, bytes);
    } catch (IOException noticedOnReceiving) {
      // The next frame that is awaited fails too.
    }
  }

  /**
   * Reads only what the call asks for, so that the rest is left to the next program of a script.
   */
  private void sendInput(InputStream in) {
    byte[] buffer = new byte[1 << 16];
    try {
      while (true) {
        wanted.acquire();
        send(Kind.INPUT, Arrays.copyOf(buffer, Math.max(0, in.read(buffer))));
      }
    } catch (InterruptedException ended) {
      // The call is over.
    } catch (IOException unreadable) {
      // An end of input would pass for a whole file, so the call is broken off.
      try {
        wire.close();
      } catch (IOException closedAnyway) {
        // Nothing more can be done.
      }
    }
  }

  private void openTerminal() {
    LocalTerminal opened = LocalTerminal.open();
    terminal = opened;
    Runnable report =
        () -> {
          Size size = opened.size();
          send(
              Kind.SIZE,
              ByteBuffer.allocate(2 * Integer.BYTES)
                  .putInt(size.columns())
                  .putInt(size.rows())
                  .array());
        };
    opened.onResize(report);
    report.run();
  }

  private void closeTerminal() {
    if (terminal != null) {
      terminal.close();
      terminal = null;
    }
  }
}
