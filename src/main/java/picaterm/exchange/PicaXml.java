package picaterm.exchange;

import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** Writes PICA/XML. */
final class PicaXml extends XmlWriter {
  PicaXml() {
    super("info:srw/schema/5/picaXML-v1.0");
  }

  @Override
  void content(PicaRecord record) {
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
}
