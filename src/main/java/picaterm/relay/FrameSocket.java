package picaterm.relay;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Frames on a socket: a kind, a length, and so many bytes. One thread reads, and any may write. */
final class FrameSocket implements Closeable {
  static final int LONGEST = 4 << 20;

  /** The kinds of frame. The ordinal is sent on the socket, so add new ones at the end. */
  enum Kind {
    /** To the server: the request, a piece of stdin (empty at its end), the window's size. */
    REQUEST,
    INPUT,
    SIZE,
    /** To the caller: stdout, stderr, a wish for input, the terminal's mode, the exit code. */
    OUTPUT,
    ERROR,
    READ,
    RAW,
    COOKED,
    EXIT
  }

  static final class Frame {
    final Kind kind;
    final byte[] bytes;

    Frame(Kind kind, byte[] bytes) {
      this.kind = kind;
      this.bytes = bytes;
    }
  }

  interface SocketWork<T> {
    T at(UnixDomainSocketAddress address) throws IOException;
  }

  private static final int HEAD = 1 + Integer.BYTES;
  private static final int LONGEST_ADDRESS = 100;

  private final SocketChannel channel;

  FrameSocket(SocketChannel channel) {
    this.channel = channel;
  }

  /** A socket's path must be short, so a long one is reached through a link. */
  static <T> T atSocket(Path socket, SocketWork<T> work) throws IOException {
    if (socket.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_ADDRESS) {
      return work.at(UnixDomainSocketAddress.of(socket));
    }
    Path near = Files.createTempDirectory("picaterm");
    Path link = near.resolve("s");
    try {
      Files.createSymbolicLink(link, socket.toAbsolutePath().resolveSibling(""));
      return work.at(UnixDomainSocketAddress.of(link.resolve(socket.getFileName())));
    } finally {
      Files.deleteIfExists(link);
      Files.delete(near);
    }
  }

  synchronized void send(Kind kind, byte... bytes) throws IOException {
    ByteBuffer frame =
        ByteBuffer.allocate(HEAD + bytes.length)
            .put((byte) List.of(Kind.values()).indexOf(kind))
            .putInt(bytes.length)
            .put(bytes)
            .flip();
    while (frame.hasRemaining()) {
      channel.write(frame);
    }
  }

  Frame receive() throws IOException {
    ByteBuffer head = read(HEAD);
    int kind = head.get();
    int length = head.getInt();
    if (kind < 0 || kind >= Kind.values().length || length < 0 || length > LONGEST) {
      throw new IOException("not a frame");
    }
    return new Frame(Kind.values()[kind], read(length).array());
  }

  private ByteBuffer read(int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
