package picaterm.cli.io;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picaterm.text.Refusal;

/** A temporary folder that goes with all that is in it. */
public record TemporaryFolder(Path folder) implements AutoCloseable {
  public static TemporaryFolder make() {
    try {
      return new TemporaryFolder(Files.createTempDirectory("picaterm"));
    } catch (IOException e) {
      throw Refusal.ofFile(System.getProperty("java.io.tmpdir"), e);
    }
  }

  @Override
  public void close() {
    try {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    } catch (IOException e) {
      throw Refusal.ofFile(folder, e);
    }
  }
}
