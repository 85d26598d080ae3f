package picaterm.exchange.pica;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.XmlWriter;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;

/**
 * Writes the DNB's PPXML: the title level, then an owner with local data and copies per library.
 */
public final class Ppxml extends XmlWriter {
  public Ppxml() {
    super("http://www.oclcpica.org/xmlns/ppxml-1.0");
  }

  @Override
  public void content(PicaRecord record) {
    element("global", () -> fields(record.titleFields()), "opacflag", "", "status", "");
    for (Holding holding : record.holdings()) {
      element("owner", () -> owner(holding), "iln", holding.iln());
    }
  }

  private void owner(Holding holding) {
    element("local", () -> fields(holding.localFields()));
    for (Copy copy : holding.copies()) {
      element(
          "copy",
          () -> fields(copy.fields()),
          "occ",
          Integer.toString(copy.number()),
          "opacflag",
          "",
          "status",
          "",
          "epn",
          copy.epn().orElse(""));
    }
  }

  /** Two digits lose their leading zero; three keep theirs, so that they are read back as three. */
  private void fields(List<Field> fields) {
    for (Field field : fields) {
      element(
          "tag",
          () ->
              field
                  .subfields()
                  .forEach(
                      subfield ->
                          leaf("subf", subfield.value(), "id", String.valueOf(subfield.code()))),
          "id",
          field.tag().name(),
          "occ",
          field.tag().occurrence().replaceFirst("^0(?=\\d$)", ""));
    }
  }

  @Override
  public Optional<Supplier<FormatWriter>> twins() {
    return Optional.of(Ppxml::new);
  }
}
