package picaterm.ssh.quota;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picaterm.text.internal.QuotaExceeded;

/**
 * A file that is being uploaded, whose growth counts against the quota. A new file that does not
 * fit is removed, so that half a file never passes for a whole one.
 */
public final class UploadChannel implements SeekableByteChannel {
  private final SeekableByteChannel channel;
  private final Path file;
  private final Consumer<QuotaExceeded> tell;
  private final boolean wasEmpty;
  private @Nullable QuotaExceeded refused;

  /** {@code tell} hears of the first write that is refused. All later ones are refused too. */
  public UploadChannel(SeekableByteChannel channel, Path file, Consumer<QuotaExceeded> tell)
      throws IOException {
    this.channel = channel;
    this.file = file;
    this.tell = tell;
    wasEmpty = channel.size() == 0;
  }

  /** The file's own channel, which locking and syncing need. */
  public static Channel unwrapped(Channel channel) {
    return channel instanceof UploadChannel upload ? upload.channel : channel;
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    if (refused != null) {
      throw refused;
    }
    long growth = channel.position() - channel.size() + bytes.remaining();
    try {
      if (growth > 0) {
        LimitedFiles.quotaOf(file).take(growth);
      }
    } catch (QuotaExceeded full) {
      refused = full;
      tell.accept(full);
      throw full;
    }
    return channel.write(bytes);
  }

  @Override
  public int read(ByteBuffer bytes) throws IOException {
    return channel.read(bytes);
  }

  @Override
  public long position() throws IOException {
    return channel.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    channel.position(position);
    return this;
  }

  @Override
  public long size() throws IOException {
    return channel.size();
  }

  @Override
  public SeekableByteChannel truncate(long size) throws IOException {
    channel.truncate(size);
    return this;
  }

  @Override
  public boolean isOpen() {
    return channel.isOpen();
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (refused != null && wasEmpty) {
      Files.deleteIfExists(file);
    }
  }
}
