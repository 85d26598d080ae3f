package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.exchange.io.Conversion;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Unicode;

/** Gives the units of an imported finding aid what only the catalogue knows: links and numbers. */
record FindingAidUnits(OpenCatalog openCatalog, ForeignNumbers foreign, NumberIssuer numbers) {
  /**
   * The record here that this unit was exported from. Another catalogue may have given out the same
   * IDN, so title or shelfmark must agree. A record that has the unit's id came from such a file.
   */
  Optional<PicaRecord> original(PicaRecord unit, Conversion conversion) {
    return conversion
        .unit()
        .flatMap(Conversion.Unit::exportedAs)
        .flatMap(openCatalog::find)
        .filter(here -> !here.fields().containsAll(unit.fields(TitleFields.OTHER_NUMBER)))
        .filter(
            here ->
                agree(CopyFields.firstShelfmark(here), CopyFields.firstShelfmark(unit))
                    || agree(
                        TitleFields.titleProper(here).map(Filing::shown),
                        TitleFields.titleProper(unit)));
  }

  /** With the link in 4180, and with an EPN by which its copy is known again after a correction. */
  PicaRecord completed(PicaRecord unit, Conversion conversion) {
    if (conversion.unit().isEmpty()) {
      return unit;
    }
    Optional<String> whole = foreign.find(conversion.unit().get().whole());
    List<Field> fields = new ArrayList<>();
    for (Field field : unit.fields()) {
      if (field.is(CopyFields.HEAD)) {
        String epn =
            foreign.findOrGive(
                conversion.number() + "\ncopy",
                () ->
                    original(unit, conversion)
                        .flatMap(here -> epnOfSameCopy(here, unit))
                        .orElseGet(numbers::nextEpn));
        fields.add(Field.of(CopyFields.EPN, '0', epn).withOccurrence(field.tag().occurrence()));
      }
      fields.add(
          field.is(TitleFields.SERIES_LINK) && whole.isPresent()
              ? field.and('9', whole.get())
              : field);
    }
    return new PicaRecord(fields);
  }

  private static Optional<String> epnOfSameCopy(PicaRecord here, PicaRecord unit) {
    return here.holdings().stream()
        .flatMap(block -> block.copies().stream())
        .filter(copy -> agree(copy.shelfmark(), CopyFields.firstShelfmark(unit)))
        .findFirst()
        .flatMap(Copy::epn);
  }

  private static boolean agree(Optional<String> one, Optional<String> other) {
    return one.isPresent() && one.map(Unicode::nfc).equals(other.map(Unicode::nfc));
  }
}
