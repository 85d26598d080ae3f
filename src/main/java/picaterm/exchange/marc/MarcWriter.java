package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.XmlWriter;
import picaterm.marc.Marc;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** MARC 21 as ISO 2709, and as MARCXML. Both tell afterwards which fields had no mapping. */
public final class MarcWriter {
  private final Supplier<Marc> mappings;

  /** The mappings of a file's writer and its twins. */
  private final Queue<Marc> used = new ConcurrentLinkedQueue<>();

  /** Each thread that writes needs a mapping of its own. */
  public MarcWriter(Supplier<Marc> mappings) {
    this.mappings = mappings;
  }

  public FormatWriter iso2709() {
    Supplier<Marc> marc = mapping();
    Iso2709Encoder encoder = new Iso2709Encoder();
    return new FormatWriter() {
      @Override
      public boolean carries(int codePoint) {
        return codePoint >= ' ';
      }

      @Override
      public String write(PicaRecord record) {
        return new String(encode(record), UTF_8);
      }

      @Override
      public byte[] encode(PicaRecord record) {
        return encoder
            .encode(marc.get().convert(record))
            .orElseThrow(() -> new Refusal("exchange.too-long-for-marc", record.idn().orElse("?")));
      }

      @Override
      public Optional<Supplier<FormatWriter>> twins() {
        return Optional.of(MarcWriter.this::iso2709);
      }

      @Override
      public List<Message> remarks() {
        return unmapped();
      }
    };
  }

  public FormatWriter xml() {
    Supplier<Marc> marc = mapping();
    return new XmlWriter("http://www.loc.gov/MARC21/slim") {
      @Override
      public void content(PicaRecord record) {
        Record converted = marc.get().convert(record);
        leaf("leader", converted.getLeader().toString());
        for (ControlField field : converted.getControlFields()) {
          leaf("controlfield", field.getData(), "tag", field.getTag());
        }
        for (DataField field : converted.getDataFields()) {
          element(
              "datafield",
              () -> subfields(field),
              "tag",
              field.getTag(),
              "ind1",
              String.valueOf(field.getIndicator1()),
              "ind2",
              String.valueOf(field.getIndicator2()));
        }
      }

      private void subfields(DataField field) {
        for (Subfield subfield : field.getSubfields()) {
          leaf("subfield", subfield.getData(), "code", String.valueOf(subfield.getCode()));
        }
      }

      @Override
      public Optional<Supplier<FormatWriter>> twins() {
        return Optional.of(MarcWriter.this::xml);
      }

      @Override
      public List<Message> remarks() {
        return unmapped();
      }
    };
  }

  /** Loaded only when a record needs it. */
  private Supplier<Marc> mapping() {
    return Suppliers.memoize(
        () -> {
          Marc marc = mappings.get();
          used.add(marc);
          return marc;
        });
  }

  private List<Message> unmapped() {
    SortedMap<String, Integer> counts = new TreeMap<>();
    used.forEach(marc -> marc.unmapped().forEach((key, n) -> counts.merge(key, n, Integer::sum)));
    String fields =
        counts.entrySet().stream()
            .map(entry -> entry.getKey() + ": " + entry.getValue())
            .collect(Collectors.joining(", "));
    return fields.isEmpty() ? List.of() : List.of(Message.of("exchange.unmapped", fields));
  }
}
