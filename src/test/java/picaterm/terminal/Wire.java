package picaterm.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.BooleanSupplier;

/** A connection whose far end is a test: bytes go in, and what comes out feeds an emulator. */
public final class Wire implements Connection {
  private final Emulator emulator;
  private final Sink output = new Sink();
  private ByteBuffer typed = ByteBuffer.allocate(0);
  private Size size;
  private Runnable listener;
  private boolean drained;
  private boolean hungUp;
  private boolean broken;
  private boolean sizeAsked;
  private boolean settled;
  private int received;

  public Wire(Size size) {
    this.size = size;
    emulator = new Emulator(size);
  }

  public Emulator emulator() {
    return emulator;
  }

  /** How many bytes have come out so far. */
  public synchronized int received() {
    return received;
  }

  /** Sends keys and waits until they are read, though not until they are obeyed. */
  public synchronized void send(String keys) {
    typed = ByteBuffer.wrap(keys.getBytes(UTF_8));
    drained = false;
    notifyAll();
    await(() -> drained);
  }

  /**
   * Waits for the frame that follows all keys sent so far. A resize queues up behind them, so the
   * first frame after the program has asked for the size is that one.
   */
  public void settle() {
    synchronized (this) {
      await(() -> listener != null && received > 0);
      sizeAsked = false;
      settled = false;
    }
    listener.run();
    synchronized (this) {
      await(() -> settled);
    }
  }

  public synchronized void resize(Size next) {
    size = next;
    emulator.resize(next);
  }

  /** Ends the input. */
  public synchronized void hangUp() {
    hungUp = true;
    notifyAll();
  }

  /** Makes every further write fail, as a dropped network connection does. */
  public synchronized void breakOutput() {
    broken = true;
  }

  private synchronized void await(BooleanSupplier condition) {
    long deadline = System.nanoTime() + 60_000_000_000L;
    try {
      while (!condition.getAsBoolean() && !hungUp) {
        if (System.nanoTime() > deadline) {
          throw new AssertionError("The screen hangs:\n" + emulator.text());
        }
        wait(1000);
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public InputStream input() {
    return new InputStream() {
      @Override
      public int read() {
        throw new UnsupportedOperationException();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return take(bytes, offset, length);
      }
    };
  }

  private synchronized int take(byte[] bytes, int offset, int length) throws IOException {
    while (!typed.hasRemaining()) {
      if (hungUp) {
        return -1;
      }
      drained = true;
      notifyAll();
      try {
        wait();
      } catch (InterruptedException e) {
        throw new InterruptedIOException();
      }
    }
    int count = Math.min(length, typed.remaining());
    typed.get(bytes, offset, count);
    return count;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public synchronized Size size() {
    sizeAsked = true;
    return size;
  }

  @Override
  public synchronized void onResize(Runnable listener) {
    this.listener = listener;
    notifyAll();
  }

  private synchronized void deliver(byte[] frame) throws IOException {
    if (broken) {
      throw new IOException("Broken pipe");
    }
    emulator.accept(new String(frame, UTF_8));
    received += frame.length;
    settled = sizeAsked;
    notifyAll();
  }

  private final class Sink extends ByteArrayOutputStream {
    @Override
    public void flush() throws IOException {
      deliver(toByteArray());
      reset();
    }
  }
}
