package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.store.Samples.CHANGE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LongHistoryTest {
  @Test
  void everyVersionIsFoundWhileTheHistoryGrows(@TempDir Path folder) {
    try (Store store = Store.create(folder)) {
      store.write(
          transaction -> {
            for (int version = 1; version <= 300; version++) {
              transaction.put("a", Samples.titled("v" + version), CHANGE);
              assertThat(store.version(1, 1)).contains(Samples.titled("v1"));
            }
            return true;
          });
      for (int version = 1; version <= 300; version++) {
        assertThat(store.version(1, version)).contains(Samples.titled("v" + version));
      }
      assertThat(store.version(1, 0)).isEmpty();
      assertThat(store.version(1, 301)).isEmpty();
    }
  }
}
