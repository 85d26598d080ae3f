package picaterm.cli.io;

import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picaterm.cli.call.Environment;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * A file named in the arguments, or stdin for {@code -}. It counts the bytes read, for the progress
 * bar.
 */
public final class InputFile extends FilterInputStream {
  public static final String STDIN = "-";

  private final String name;
  private final long size;
  private long position;
  private Runnable beforeWaiting = () -> {};
  private @Nullable RuntimeException interruption;

  private InputFile(String name, InputStream in, long size) {
    super(in);
    this.name = name;
    this.size = size;
  }

  /** Refuses what could not be opened, without opening it: a pipe can be read only once. */
  public static void check(String argument, Environment environment) {
    if (argument.equals(STDIN)) {
      return;
    }
    Path file = environment.path(argument);
    if (Files.isDirectory(file)) {
      throw new Refusal("text.file-fault", argument, Message.of("text.is-directory"));
    }
    try {
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    } catch (IOException e) {
      throw Refusal.ofFile(argument, e);
    }
  }

  static boolean isSame(String argument, String other, Environment environment) {
    try {
      return Files.isSameFile(environment.path(argument), environment.path(other));
    } catch (IOException missing) {
      return false;
    }
  }

  public static InputFile open(String argument, Environment environment) {
    if (argument.equals(STDIN)) {
      return new InputFile("stdin", environment.in(), 0);
    }
    check(argument, environment);
    try {
      Path file = environment.path(argument);
      // Only this kind of stream can tell how many bytes wait in a named pipe.
      boolean pipe = !Files.isRegularFile(file) && file.getFileSystem() == FileSystems.getDefault();
      long size = Files.size(file);
      return new InputFile(
          argument, pipe ? new FileInputStream(file.toFile()) : Files.newInputStream(file), size);
    } catch (IOException e) {
      throw Refusal.ofFile(argument, e);
    }
  }

  public String name() {
    return name;
  }

  /** In bytes; 0 if it is not known. */
  long size() {
    return size;
  }

  long position() {
    return position;
  }

  /** Names what to do when a pipe has run dry. If that fails, the file ends there. */
  void beforeWaiting(Runnable action) {
    beforeWaiting = action;
  }

  /** Throws what that action has thrown, which must not pass for a fault of the file. */
  void checkNotInterrupted() {
    if (interruption != null) {
      throw interruption;
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (interruption == null && size == 0 && isDry()) {
      try {
        beforeWaiting.run();
      } catch (RuntimeException failed) {
        interruption = failed;
      }
    }
    if (interruption != null) {
      throw new IOException(interruption);
    }
    int count = in.read(buffer, offset, length);
    position += Math.max(count, 0);
    return count;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw Refusal.ofFile(name, e);
    }
  }

  private boolean isDry() {
    try {
      return in.available() == 0;
    } catch (IOException cannotTell) {
      return true;
    }
  }
}
