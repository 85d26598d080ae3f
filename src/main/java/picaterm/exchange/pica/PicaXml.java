package picaterm.exchange.pica;

import java.util.Optional;
import java.util.function.Supplier;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.XmlWriter;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** Writes PICA/XML. */
public final class PicaXml extends XmlWriter {
  public PicaXml() {
    super("info:srw/schema/5/picaXML-v1.0");
  }

  @Override
  public void content(PicaRecord record) {
    for (Field field : record.fields()) {
      String name = field.tag().name();
      String occurrence = field.tag().occurrence();
      element(
          "datafield",
          () ->
              field
                  .subfields()
                  .forEach(
                      subfield ->
                          leaf(
                              "subfield",
                              subfield.value(),
                              "code",
                              String.valueOf(subfield.code()))),
          occurrence.isEmpty()
              ? new String[] {"tag", name}
              : new String[] {"tag", name, "occurrence", occurrence});
    }
  }

  @Override
  public Optional<Supplier<FormatWriter>> twins() {
    return Optional.of(PicaXml::new);
  }
}
