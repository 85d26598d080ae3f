package picaterm.cli.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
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
      long size = Files.size(environment.path(argument));
      return new InputFile(argument, Files.newInputStream(environment.path(argument)), size);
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

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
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
}
