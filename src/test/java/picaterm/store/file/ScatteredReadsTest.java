package picaterm.store.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScatteredReadsTest {
  @Test
  void theFileReadsTheSameAtFirstAndLaterInterruptedAndClosed(@TempDir Path folder)
      throws IOException {
    Random random = new Random(1);
    byte[] all = new byte[200 * Pages.SIZE];
    random.nextBytes(all);
    Path path = Files.write(folder.resolve("file"), all);
    ScatteredReads scattered = new ScatteredReads(path, all.length);
    Pages pages = new Pages(MappedFile.beside(scattered).extendedTo(all.length, path));
    Thread.currentThread().interrupt();
    for (int i = 0; i < 200; i++) {
      if (i == 100) {
        scattered.close();
      }
      byte[] read = new byte[random.nextInt(Pages.SIZE)];
      int position = random.nextInt(all.length - read.length);
      pages.read(position, read, 0, read.length);
      assertThat(read).isEqualTo(Arrays.copyOfRange(all, position, position + read.length));
    }
    assertThat(Thread.interrupted()).isTrue();
  }
}
