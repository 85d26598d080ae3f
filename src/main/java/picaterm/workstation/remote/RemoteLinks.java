package picaterm.workstation.remote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.sru.provider.Provider;
import picaterm.workstation.session.CatalogAccess;

/**
 * Makes the links of a remote hit mean here what they meant there. A link whose GND number is known
 * here leads to that record. Any other link with another network's number becomes its name, so
 * {@code 028A $99900000102$7gnd/118540475$AGoldman$DEmma} gives Goldman, Emma with her GND number.
 */
public final class RemoteLinks {
  /** The parts of a body's or subject's name that K10plus sends after its $A. */
  private static final String ADDITIONS = "FG";

  private final CatalogAccess access;
  private final PicaRecord hit;
  private final Directory directory;
  private final boolean foreign;

  public RemoteLinks(CatalogAccess access, Provider provider, PicaRecord hit) {
    this.access = access;
    this.hit = hit;
    directory = access.directory(hit.type());
    foreign =
        switch (provider.numbers()) {
          case OURS -> false;
          case FOREIGN -> true;
          case UNKNOWN ->
              "pica.".equals(provider.target().indexes().get("*"))
                  || hit.fields().stream().anyMatch(RemoteLinks::isLinkOfK10plus);
        };
  }

  private static boolean isLinkOfK10plus(Field field) {
    return Links.target(field).isPresent()
        && field.subfields().stream()
            .anyMatch(each -> each.value().startsWith("gnd/") || each.value().contains(" ; ID: "));
  }

  /**
   * The hit with its links as they are here.
   *
   * @param dropped hears of each field that held nothing but a foreign number
   */
  public PicaRecord resolved(Consumer<String> dropped) {
    List<Field> fields = new ArrayList<>();
    for (Field field : hit.fields()) {
      resolved(field)
          .ifPresentOrElse(
              fields::add,
              () ->
                  dropped.accept(
                      directory
                          .of(field)
                          .map(FieldDefinition::number)
                          .orElse(field.tag().toString())));
    }
    return new PicaRecord(fields);
  }

  /** The numbers by which the GND can be asked for the authority records that are missing here. */
  public List<String> missingAuthorities() {
    return hit.titleFields().stream()
        .filter(field -> linkable(field).isPresent())
        .filter(field -> foreign || Links.target(field).flatMap(access.catalog()::get).isEmpty())
        .flatMap(field -> GndNumbers.in(field).or(() -> authorityIdn(field)).stream())
        .distinct()
        .filter(number -> GndNumbers.idnOf(access, number).isEmpty())
        .toList();
  }

  private Optional<String> authorityIdn(Field field) {
    boolean toAuthority =
        linkable(field).stream()
            .flatMap(definition -> definition.linkTypes().stream())
            .anyMatch(type -> new RecordType(type).isAuthority());
    return Links.target(field)
        .filter(idn -> !foreign && toAuthority && idn.matches(GndNumbers.FORM))
        .filter(idn -> access.catalog().directories().formTerms().record(idn).isEmpty());
  }

  private Optional<FieldDefinition> linkable(Field field) {
    return directory.of(field).filter(definition -> definition.subfield('9').isPresent());
  }

  private Optional<Field> resolved(Field field) {
    Optional<FieldDefinition> definition = linkable(field);
    Optional<String> link = Links.target(field);
    if (definition.isEmpty()) {
      // Without a definition nothing expands $9, but it would still count as a link.
      return foreign && link.isPresent() ? withoutLink(field) : Optional.of(field);
    }
    Optional<String> number = GndNumbers.in(field);
    Optional<String> here = number.flatMap(each -> GndNumbers.idnOf(access, each));
    if (here.isPresent()) {
      return !foreign && here.equals(link)
          ? Optional.of(field)
          : withName(field, definition.get(), List.of(new Subfield('9', here.get())));
    }
    if (link.isEmpty()
        || !(foreign
            || number
                .filter(n -> GndNumbers.isTakenByAnother(access, link.get(), n))
                .isPresent())) {
      return Optional.of(field);
    }
    List<Subfield> name = name(field, definition.get());
    List<Subfield> text = new ArrayList<>();
    number.ifPresent(each -> text.add(identifier(definition.get(), each)));
    text.addAll(name);
    return text.isEmpty() ? Optional.empty() : withName(field, definition.get(), text);
  }

  private static Optional<Field> withoutLink(Field field) {
    List<Subfield> rest = field.subfields().stream().filter(each -> each.code() != '9').toList();
    return rest.isEmpty() ? Optional.empty() : Optional.of(new Field(field.tag(), rest));
  }

  private static Subfield identifier(FieldDefinition definition, String number) {
    return definition.subfield('7').isEmpty() && definition.subfield('6').isPresent()
        ? new Subfield('6', number)
        : new Subfield('7', "gnd/" + number);
  }

  /** What stands before the link stays, such as a sorting number, and so do the roles after it. */
  private static Optional<Field> withName(
      Field field, FieldDefinition definition, List<Subfield> name) {
    boolean capitals = nameInCapitals(field).isPresent();
    List<Subfield> subfields = new ArrayList<>();
    List<Subfield> after = new ArrayList<>();
    List<Character> order = definition.subfields().stream().map(SubfieldDefinition::code).toList();
    boolean linked = field.value('9').isPresent();
    boolean before = true;
    for (Subfield subfield : field.subfields()) {
      char code = subfield.code();
      before &= linked ? code != '9' : order.subList(0, order.indexOf('9')).contains(code);
      if (before || (code == 'T' || code == 'U')) {
        subfields.add(subfield);
      } else if (definition.followsLink(code) && !(capitals && "DEH".indexOf(code) >= 0)) {
        after.add(subfield);
      }
    }
    subfields.addAll(name);
    subfields.addAll(after);
    return Optional.of(new Field(field.tag(), subfields));
  }

  /** K10plus's SRU sends a target's name in $A, where the DNB's dumps name the file: "gnd". */
  private static Optional<String> nameInCapitals(Field field) {
    return field.value('A').filter(name -> !name.equals("gnd"));
  }

  private List<Subfield> name(Field field, FieldDefinition definition) {
    boolean person = !definition.storedOrder().isEmpty();
    String text = heading(field, person).replaceFirst(" \\*[^*]+\\*$", "").strip();
    if (text.isEmpty()) {
      return List.of();
    }
    int comma = text.indexOf(", ");
    if (person && comma > 0) {
      return List.of(
          new Subfield('d', text.substring(comma + 2)),
          new Subfield('a', text.substring(0, comma)));
    }
    boolean titled = definition.subfield('a').isEmpty() && definition.subfield('t').isPresent();
    return List.of(new Subfield(titled ? 't' : 'a', text));
  }

  private String heading(Field field, boolean person) {
    Optional<String> capitals = nameInCapitals(field);
    if (capitals.isPresent()) {
      return capitals.get()
          + field.subfields().stream()
              .filter(each -> (person ? "DC" : ADDITIONS).indexOf(each.code()) >= 0)
              .map(each -> (each.code() == 'C' ? " " : ", ") + each.value())
              .collect(Collectors.joining());
    }
    // With "$7gnd/…" after the link, the field would be read as one of the DNB's dumps.
    Field plain =
        field.value('7').filter(value -> value.contains("/")).isPresent()
                && field.value('8').isEmpty()
            ? withoutLink(field).orElse(field)
            : field;
    String heading = access.links().heading(directory, plain, LinkTargets.NONE);
    return heading.isEmpty() ? field.value('P').or(() -> field.value('t')).orElse("") : heading;
  }
}
