package picaterm.record;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The real records named by {@code -Dcorpus=DIR}. A test that asks for them without is skipped. */
public final class Corpus {
  private Corpus() {}

  public static Path file(String name) {
    String folder = System.getProperty("corpus", "");
    assumeTrue(!folder.isEmpty(), "needs -Dcorpus=DIR");
    return Path.of(folder, name);
  }

  /** The records of a clean file in normalized PICA+. */
  public static List<PicaRecord> normalized(String name) {
    try {
      return Files.readString(file(name))
          .lines()
          .map(line -> line.replace("$", "$$").replace('\u001F', '$').replace('\u001E', '\n'))
          .map(Records::record)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
