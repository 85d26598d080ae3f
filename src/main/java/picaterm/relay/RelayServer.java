package picaterm.relay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToIntBiFunction;
import picaterm.relay.FrameSocket.Kind;
import picaterm.text.Refusal;

/** Runs the calls of other processes, each on a thread of its own. */
public final class RelayServer implements AutoCloseable {
  private static final long MILLISECONDS_TO_LEAVE = 3000;

  private final Path socket;
  private final ServerSocketChannel channel;
  private final ToIntBiFunction<Request, Caller> program;
  private final String farewell;
  private final Map<Caller, Thread> running = new ConcurrentHashMap<>();

  /**
   * The caller holds the catalogue's lock, so a socket that is there is a dead server's.
   *
   * @param farewell the line for those who are still at work when this closes
   */
  public RelayServer(Path socket, ToIntBiFunction<Request, Caller> program, String farewell) {
    this.socket = socket;
    this.program = program;
    this.farewell = farewell;
    try {
      Files.deleteIfExists(socket);
      channel =
          FrameSocket.atSocket(socket, ServerSocketChannel.open(StandardProtocolFamily.UNIX)::bind);
    } catch (IOException e) {
      throw Refusal.ofFile(socket, e);
    }
    start(this::accept);
  }

  @Override
  public void close() {
    try {
      channel.close();
      Files.deleteIfExists(socket);
      running.keySet().forEach(Caller::dismiss);
      for (Thread thread : running.values()) {
        thread.join(MILLISECONDS_TO_LEAVE);
      }
    } catch (IOException e) {
      throw Refusal.ofFile(socket, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void accept() {
    while (channel.isOpen()) {
      try {
        FrameSocket wire = new FrameSocket(channel.accept());
        start(() -> serve(wire));
      } catch (IOException closedOrOutOfFiles) {
        LockSupport.parkNanos(100_000_000);
      }
    }
  }

  private void serve(FrameSocket wire) {
    Caller caller = new Caller(wire);
    try (wire) {
      Request request = Request.decode(wire.receive().bytes);
      running.put(caller, Thread.currentThread());
      start(caller::listen);
      int code = program.applyAsInt(request, caller);
      if (!channel.isOpen()) {
        wire.send(Kind.ERROR, (farewell + "\n").getBytes(UTF_8));
      }
      wire.send(Kind.EXIT, (byte) (channel.isOpen() ? code : 1));
    } catch (IOException gone) {
      // Nobody is left to tell.
    } finally {
      running.remove(caller);
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "relay");
    thread.setDaemon(true);
    thread.start();
  }
}
