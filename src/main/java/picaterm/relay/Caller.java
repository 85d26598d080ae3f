package picaterm.relay;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picaterm.relay.FrameSocket.Frame;
import picaterm.relay.FrameSocket.Kind;
import picaterm.terminal.OpenTerminal;
import picaterm.terminal.Size;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * The calling process as the server sees it. Once it has gone, its streams throw instead of
 * reporting their end, so that half a file never passes for a whole one.
 */
public final class Caller {
  private final FrameSocket wire;
  private final InputStream in = new Input();
  private @Nullable ByteBuffer arrived;
  private boolean asked;
  private boolean gone;
  private @Nullable Size size;
  private volatile Runnable onResize = () -> {};
  private Runnable onDismissal = () -> {};

  Caller(FrameSocket wire) {
    this.wire = wire;
  }

  public InputStream in() {
    return in;
  }

  public OutputStream out() {
    return new Output(Kind.OUTPUT);
  }

  public OutputStream err() {
    return new Output(Kind.ERROR);
  }

  /** Names what stops the work when the caller has gone or the server is ending. */
  public synchronized void onDismissal(Runnable action) {
    onDismissal = action;
    if (gone) {
      action.run();
    }
  }

  /** Puts the caller's terminal into raw mode. */
  public OpenTerminal terminal() {
    try {
      wire.send(Kind.RAW);
      awaitSize();
    } catch (IOException e) {
      throw new Refusal(Message.of("terminal.no-terminal"), e);
    }
    return new Terminal();
  }

  /** Takes what the caller sends, until it has gone. */
  void listen() {
    try {
      while (true) {
        Frame frame = wire.receive();
        take(frame);
        if (frame.kind == Kind.SIZE) {
          onResize.run();
        }
      }
    } catch (IOException ended) {
      dismiss();
    }
  }

  /** Stops the work as if the caller had gone. What is written still reaches them. */
  @Internal
  public synchronized void dismiss() {
    onDismissal.run();
    gone = true;
    notifyAll();
  }

  @Internal
  public synchronized boolean isDismissed() {
    return gone;
  }

  private synchronized void take(Frame frame) {
    ByteBuffer bytes = ByteBuffer.wrap(frame.bytes);
    if (frame.kind == Kind.SIZE) {
      size = new Size(bytes.getInt(), bytes.getInt());
    } else {
      arrived = bytes;
      asked = false;
    }
    notifyAll();
  }

  private synchronized Size awaitSize() throws IOException {
    while (size == null) {
      await();
    }
    return size;
  }

  private synchronized int read(byte[] buffer, int offset, int length) throws IOException {
    while (arrived == null) {
      if (!asked) {
        asked = true;
        wire.send(Kind.READ);
      }
      await();
    }
    ByteBuffer piece = arrived;
    int count = Math.min(length, piece.remaining());
    piece.get(buffer, offset, count);
    arrived = piece.hasRemaining() ? piece : null;
    return piece.capacity() == 0 ? -1 : count;
  }

  @SuppressWarnings("WaitNotInLoop") // Both callers loop.
  private void await() throws IOException {
    if (gone) {
      throw new IOException("the call was broken off");
    }
    try {
      wait();
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return length == 0 ? 0 : Caller.this.read(buffer, offset, length);
    }
  }

  private final class Output extends OutputStream {
    private final Kind kind;

    Output(Kind kind) {
      this.kind = kind;
    }

    @Override
    public void write(int b) throws IOException {
      wire.send(kind, (byte) b);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; done += FrameSocket.LONGEST) {
        wire.send(
            kind,
            Arrays.copyOfRange(
                bytes, offset + done, offset + Math.min(length, done + FrameSocket.LONGEST)));
      }
    }
  }

  private final class Terminal implements OpenTerminal {
    @Override
    public InputStream input() {
      return in;
    }

    @Override
    public OutputStream output() {
      return out();
    }

    @Override
    public Size size() {
      synchronized (Caller.this) {
        return size == null ? new Size(0, 0) : size;
      }
    }

    @Override
    public void onResize(Runnable listener) {
      onResize = listener;
    }

    @Override
    public void close() {
      try {
        wire.send(Kind.COOKED);
      } catch (IOException ended) {
        // The caller restores its terminal when it ends.
      }
    }
  }
}
