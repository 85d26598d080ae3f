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
 * $7gnd/118540238$dJohann Wolfgang$aGoethe} gets the $9 of the record with that GND number, and
 * stays as it is if there is none.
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
        || record.fields().stream().anyMatch(field -> number(field).isPresent());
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
        record.fields().stream()
            .map(
                field ->
                    number(field)
                        .filter(
                            any -> directory.of(field).filter(FieldDefinition::expands).isPresent())
                        .flatMap(this::find)
                        .map(target -> linked(directory, field, target))
                        .orElse(field))
            .toList());
  }

  /** The name becomes the link's expansion, as a dump has it, and is then renewed. */
  private Field linked(Directory directory, Field field, PicaRecord target) {
    List<Subfield> subfields = new ArrayList<>();
    for (Subfield subfield : field.subfields()) {
      if (subfield.code() == '7' && subfield.value().startsWith(PREFIX)) {
        subfields.add(new Subfield('9', OpenCatalog.idn(target)));
        subfields.add(new Subfield('7', target.type()));
        subfields.add(new Subfield('A', "gnd"));
        subfields.add(new Subfield('0', subfield.value().substring(PREFIX.length())));
      } else {
        subfields.add(subfield);
      }
    }
    return links.refreshed(directory, new Field(field.tag(), subfields), target, openCatalog);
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

  private static Optional<String> number(Field field) {
    return field
        .value('7')
        .filter(value -> value.startsWith(PREFIX) && field.value('9').isEmpty())
        .map(value -> value.substring(PREFIX.length()));
  }
}
