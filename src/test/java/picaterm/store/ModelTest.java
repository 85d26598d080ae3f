package picaterm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.store.Samples.CHANGE;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.PicaRecord;

/** Enough random changes to split and empty tree nodes and to reuse space, checked against maps. */
class ModelTest {
  private final Random random = new Random(1);
  private final Map<String, PicaRecord> records = new HashMap<>();
  private final TreeMap<String, byte[]> values = new TreeMap<>();

  @Test
  void theStoreAgreesWithPlainMaps(@TempDir Path folder) {
    Store.create(folder).close();
    for (int round = 0; round < 8; round++) {
      try (Store store = Store.open(folder)) {
        for (int commit = 0; commit < 4; commit++) {
          store.write(transaction -> changeAtRandom(store, transaction));
        }
        assertThat(store.count()).isEqualTo(records.size());
        records.forEach(
            (idn, it) -> assertThat(store.get(idn).orElseThrow().record()).isEqualTo(it));
        Table table = store.table("t");
        values.forEach((key, value) -> assertThat(table.get(key)).contains(value));
        for (int i = 0; i < 100; i++) {
          String prefix = i == 0 ? "" : Integer.toString(i);
          assertThat(table.keys(prefix))
              .containsExactlyElementsOf(values.subMap(prefix, prefix + "~").keySet());
        }
      }
    }
  }

  private int changeAtRandom(Store store, Transaction transaction) {
    for (int i = 0; i < 300; i++) {
      String key = Integer.toString(random.nextInt(3000));
      if (random.nextInt(3) == 0 && records.remove(key) != null) {
        transaction.delete(store.numberOf(key).orElseThrow(), CHANGE);
      } else {
        records.put(key, Samples.noise(random.nextLong(), random.nextInt(600)));
        transaction.put(key, records.get(key), CHANGE);
        byte[] value = new byte[random.nextInt(random.nextInt(200) == 0 ? 150_000 : 40)];
        random.nextBytes(value);
        values.put(key, value);
        transaction.put("t", key, value);
      }
    }
    for (String key : store.table("t").keys(Integer.toString(1 + random.nextInt(30)))) {
      values.remove(key);
      transaction.remove("t", key);
    }
    return store.count();
  }
}
