package picaterm.catalog.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;

/**
 * Links the names that have only a GND number to the authority records that are here. {@code 028A
 * $6118540238$dJohann Wolfgang$aGoethe} gets the $9 of the record with that GND number, and stays
 * as it is if there is none. 5550 has the number in $5, and K10plus writes {@code $7gnd/118540238}.
 */
final class GndLinks {
  private static final String PREFIX = "gnd/";
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,10}-?[0-9X]");

  private final OpenCatalog openCatalog;
  private final User user;
  private final Links links;
  private final Map<String, Optional<PicaRecord>> known = new HashMap<>();

  GndLinks(OpenCatalog openCatalog, User user) {
    this.openCatalog = openCatalog;
    this.user = user;
    links = new Links(openCatalog.directories());
  }

  static boolean areNeededFor(PicaRecord record) {
    return (record.isAuthority() && record.idn().isEmpty())
        || record.fields().stream().anyMatch(field -> identifier(field).isPresent());
  }

  /** Notes an authority record of this batch, which the index does not have yet. */
  void note(PicaRecord authority) {
    AuthorityFields.gndNumber(authority)
        .ifPresent(number -> known.put(number, Optional.of(authority)));
  }

  Optional<PicaRecord> find(String number) {
    return known.computeIfAbsent(number, this::search);
  }

  PicaRecord resolved(PicaRecord record) {
    Directory directory = openCatalog.directories().forType(record.type());
    return new PicaRecord(
        record.fields().stream().map(field -> resolved(directory, field)).toList());
  }

  private Field resolved(Directory directory, Field field) {
    Subfield identifier = identifier(field).orElse(null);
    FieldDefinition definition = identifier == null ? null : directory.of(field).orElse(null);
    if (identifier == null || definition == null || !definition.expands()) {
      return field;
    }
    // Elsewhere $5 and $6 mean other things. PICA3 shows a GND number in braces.
    boolean meant =
        identifier.code() == '7'
            || definition
                .subfield(identifier.code())
                .filter(each -> each.prefix().equals("{"))
                .isPresent();
    return (meant ? find(number(identifier)) : Optional.<PicaRecord>empty())
        .map(
            target ->
                links.refreshed(
                    directory, linked(definition, field, identifier, target), target, openCatalog))
        .orElse(field);
  }

  /** The link takes the place of number and name, with the start of a dump's expansion. */
  private static Field linked(
      FieldDefinition definition, Field field, Subfield identifier, PicaRecord target) {
    int place = field.subfields().indexOf(identifier);
    List<Subfield> subfields = new ArrayList<>(field.subfields().subList(0, place));
    subfields.add(new Subfield('9', OpenCatalog.idn(target)));
    subfields.add(new Subfield('7', target.type()));
    subfields.add(new Subfield('A', "gnd"));
    subfields.add(new Subfield('0', number(identifier)));
    field.subfields().stream()
        .skip(place + 1L)
        .filter(each -> definition.followsLink(each.code()))
        .forEach(subfields::add);
    return new Field(field.tag(), subfields);
  }

  private Optional<PicaRecord> search(String number) {
    if (!NUMBER.matcher(number).matches()) {
      return Optional.empty();
    }
    return openCatalog.records(openCatalog.search("nid " + number, user)).stream()
        .filter(PicaRecord::isAuthority)
        .filter(record -> AuthorityFields.gndNumber(record).equals(Optional.of(number)))
        .findFirst();
  }

  /** The subfield that may hold the GND number of an unlinked field. */
  private static Optional<Subfield> identifier(Field field) {
    for (Subfield each : field.subfields()) {
      char code = each.code();
      if (code == '7'
          ? each.value().startsWith(PREFIX)
          : (code == '5' || code == '6') && NUMBER.matcher(each.value()).matches()) {
        return field.value('9').isEmpty() ? Optional.of(each) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static String number(Subfield identifier) {
    return identifier.value().substring(identifier.code() == '7' ? PREFIX.length() : 0);
  }
}
