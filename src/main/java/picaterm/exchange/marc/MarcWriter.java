package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.marc4j.MarcException;
import org.marc4j.MarcStreamWriter;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.XmlWriter;
import picaterm.marc.Marc;
import picaterm.record.PicaRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** MARC 21 as ISO 2709, and as MARCXML. Both tell afterwards which fields had no mapping. */
public final class MarcWriter {
  /**
   * ISO 2709 has four digits for a field's length. marc4j checks only the length of the whole
   * record.
   */
  private static final int LONGEST_FIELD = 9999;

  private MarcWriter() {}

  public static FormatWriter iso2709(Marc marc) {
    return new FormatWriter() {
      @Override
      public boolean carries(int codePoint) {
        return codePoint >= ' ';
      }

      @Override
      public String write(PicaRecord record) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Record converted = marc.convert(record);
        Message tooLong = Message.of("exchange.too-long-for-marc", record.idn().orElse("?"));
        if (converted.getDataFields().stream().anyMatch(field -> length(field) > LONGEST_FIELD)) {
          throw new Refusal(tooLong, null);
        }
        try {
          new MarcStreamWriter(bytes, UTF_8.name()).write(converted);
        } catch (MarcException e) {
          throw new Refusal(tooLong, e);
        }
        return bytes.toString(UTF_8);
      }

      @Override
      public List<Message> remarks() {
        return unmapped(marc);
      }
    };
  }

  public static FormatWriter xml(Marc marc) {
    return new XmlWriter("http://www.loc.gov/MARC21/slim") {
      @Override
      public void content(PicaRecord record) {
        Record converted = marc.convert(record);
        leaf("leader", converted.getLeader().toString());
        converted
            .getControlFields()
            .forEach(field -> leaf("controlfield", field.getData(), "tag", field.getTag()));
        for (DataField field : converted.getDataFields()) {
          element(
              "datafield",
              () ->
                  field
                      .getSubfields()
                      .forEach(
                          subfield ->
                              leaf(
                                  "subfield",
                                  subfield.getData(),
                                  "code",
                                  String.valueOf(subfield.getCode()))),
              "tag",
              field.getTag(),
              "ind1",
              String.valueOf(field.getIndicator1()),
              "ind2",
              String.valueOf(field.getIndicator2()));
        }
      }

      @Override
      public List<Message> remarks() {
        return unmapped(marc);
      }
    };
  }

  private static List<Message> unmapped(Marc marc) {
    String fields =
        marc.unmapped().entrySet().stream()
            .map(entry -> entry.getKey() + ": " + entry.getValue())
            .collect(Collectors.joining(", "));
    return fields.isEmpty() ? List.of() : List.of(Message.of("exchange.unmapped", fields));
  }

  /** In bytes, with the indicators, each subfield's mark and code, and the field's end. */
  private static int length(DataField field) {
    return 3
        + field.getSubfields().stream()
            .mapToInt(each -> 2 + each.getData().getBytes(UTF_8).length)
            .sum();
  }
}
