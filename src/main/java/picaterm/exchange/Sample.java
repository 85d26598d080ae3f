package picaterm.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picaterm.record.PicaRecord;
import picaterm.text.Refusal;

/** The sample catalogue: the papers, books and circle of Ida Amsel, a made-up writer in exile. */
public final class Sample {
  private static final String FILE = "sample.plain";

  private Sample() {}

  public static List<PicaRecord> records() {
    try (InputStream in = Objects.requireNonNull(Sample.class.getResourceAsStream(FILE))) {
      RecordReader reader = new RecordReader(FILE, in, ReadOptions.of(Optional.of(Format.PLAIN)));
      List<PicaRecord> records = new ArrayList<>();
      for (Optional<Entry> entry = reader.next(); entry.isPresent(); entry = reader.next()) {
        records.add(entry.get().record().orElseThrow());
      }
      return List.copyOf(records);
    } catch (IOException e) {
      throw Refusal.ofFile(FILE, e);
    }
  }
}
