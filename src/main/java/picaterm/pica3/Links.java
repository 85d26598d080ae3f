package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.pica3.LinkedField.Form;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/**
 * Links and what they stand for. An expansion looks at most one record beyond its target (a work's
 * creator, a volume's whole), so records that link in a circle do no harm.
 */
public final class Links {
  /** The relations that make a name part of a work's heading. */
  private static final Set<String> FIRST_CREATOR = Set.of("aut1", "kom1", "kue1");

  private final Directories directories;

  public Links(Directories directories) {
    this.directories = directories;
  }

  /** The IDN that a field links to, in canonical form. */
  public static Optional<String> target(Field field) {
    return field
        .value('9')
        .map(value -> Idn.canonical(LinkedField.numberIn(value)))
        .filter(idn -> !idn.isEmpty());
  }

  /** What follows a link to this record: {@code Grimm, Jacob [Tp1]}, {@code --Qd--: Nachlass …}. */
  public String expansion(PicaRecord target, LinkTargets targets) {
    return Unicode.nfc(headingOf(target, targets).text());
  }

  /** The expansion of the target as it is now, else the one that the field brought, else "". */
  public String expansion(Directory directory, Field field, LinkTargets targets) {
    Optional<String> idn = target(field);
    if (idn.isEmpty()) {
      return "";
    }
    return present(idn.get(), targets)
        .orElseGet(
            () -> {
              LinkedField linked = LinkedField.of(directory, field);
              return linked.link() < 0 ? Unicode.nfc(field.value('8').orElse("")) : linked.text();
            });
  }

  /** The field without the expansion that it brought. */
  public Field own(Directory directory, Field field) {
    return LinkedField.of(directory, field).own();
  }

  /**
   * The field with the target's present expansion in place of the brought one, in the same form.
   */
  public Field refreshed(Directory directory, Field field, PicaRecord target, LinkTargets targets) {
    LinkedField linked = LinkedField.of(directory, field);
    if (linked.form() == Form.NONE) {
      return field;
    }
    String text = headingOf(target, targets).text();
    List<Subfield> expansion =
        linked.form() == Form.SUBFIELDS
            ? dumped(target, linked, targets)
            : List.of(new Subfield('8', text));
    return linked.withEither(directory, linked.form(), expansion, text);
  }

  /** A name or title as readable text, linked or not: {@code Goethe, Johann Wolfgang von}. */
  public String heading(Directory directory, Field field, LinkTargets targets) {
    Heading heading =
        target(field)
            .flatMap(targets::find)
            .map(target -> headingOf(target, targets))
            .orElseGet(() -> standing(directory, field));
    return Unicode.nfc(heading.readable());
  }

  /** The expansion of the record with this number, if there is such a record. */
  Optional<String> present(String idn, LinkTargets targets) {
    return targets.find(idn).map(target -> expansion(target, targets));
  }

  private Heading headingOf(PicaRecord record, LinkTargets targets) {
    if (!record.isAuthority()) {
      return Heading.ofTitle(record.type(), title(record, targets))
          .under(
              record
                  .field("028A")
                  .or(() -> record.field("029A"))
                  .map(field -> named(directories.title(), field, targets))
                  .orElse(null));
    }
    return nameOf(record)
        .by(
            creator(record)
                .map(field -> named(directories.authority(), field, targets))
                .orElse(null));
  }

  /** The name in a field, or that of its target. */
  private Heading named(Directory directory, Field field, LinkTargets targets) {
    return target(field)
        .flatMap(targets::find)
        .map(this::nameOf)
        .orElseGet(() -> standing(directory, field));
  }

  private Heading nameOf(PicaRecord authority) {
    Optional<Field> name = nameField(authority);
    boolean person = name.flatMap(directories.authority()::of).filter(Links::isPerson).isPresent();
    return Heading.of(authority.type(), person, name.map(Field::subfields).orElse(List.of()));
  }

  /** The preferred name is the field numbered 1XX. */
  private Optional<Field> nameField(PicaRecord authority) {
    for (Field field : authority.fields()) {
      if (field.tag().name().endsWith("A")
          && directories
              .authority()
              .of(field)
              .filter(each -> each.number().startsWith("1"))
              .isPresent()) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  private static Optional<Field> creator(PicaRecord authority) {
    if (!authority.type().startsWith("Tu")) {
      return Optional.empty();
    }
    return authority.fields().stream()
        .filter(field -> field.values('4').stream().anyMatch(FIRST_CREATOR::contains))
        .findFirst();
  }

  /** 4000 with the series' sections (4005); a volume has its whole's title and its own 4004. */
  private String title(PicaRecord record, LinkTargets targets) {
    List<String> parts = new ArrayList<>();
    record
        .field("021A")
        .ifPresent(
            main ->
                parts.add(
                    main.value('a')
                        .or(
                            () ->
                                target(main)
                                    .flatMap(targets::find)
                                    .flatMap(whole -> whole.value("021A", 'a')))
                        .orElseGet(() -> standing(directories.title(), main).readable())));
    for (Field field : record.fields()) {
      if (field.is("021B") || field.is("021C")) {
        field.value('l').ifPresent(parts::add);
        field.value('a').or(() -> field.value('r')).ifPresent(parts::add);
      }
    }
    parts.removeIf(String::isEmpty);
    return String.join(". ", parts);
  }

  private List<Subfield> dumped(PicaRecord target, LinkedField old, LinkTargets targets) {
    if (!target.isAuthority()) {
      return dumpedTitle(target, old.brought(), targets);
    }
    List<Subfield> subfields = new ArrayList<>();
    creator(target)
        .ifPresent(
            field ->
                subfields.addAll(
                    target(field)
                        .flatMap(targets::find)
                        .map(this::dumpedName)
                        .orElseGet(() -> dumpedCreator(field))));
    subfields.addAll(dumpedName(target));
    return subfields;
  }

  private List<Subfield> dumpedCreator(Field relation) {
    LinkedField linked = LinkedField.of(directories.authority(), relation);
    return linked.form() == Form.SUBFIELDS ? linked.brought() : List.of();
  }

  private List<Subfield> dumpedName(PicaRecord authority) {
    return DumpedHeading.write(
        authority, nameField(authority).map(Field::subfields).orElse(List.of()));
  }

  /** Only the title is replaced: the imprint and the rest of what was brought are no heading. */
  private List<Subfield> dumpedTitle(
      PicaRecord target, List<Subfield> brought, LinkTargets targets) {
    Subfield title =
        new Subfield('Y', target.value("021A", 'a').orElseGet(() -> title(target, targets)));
    int place = LinkedField.indexOf(brought, 'Y');
    if (place < 0) {
      return List.of(new Subfield('g', target.type()), title);
    }
    List<Subfield> subfields = new ArrayList<>(brought);
    subfields.set(place, title);
    return subfields;
  }

  /** The heading that the field itself holds, as a brought expansion or as its own text. */
  private static Heading standing(Directory directory, Field field) {
    LinkedField linked = LinkedField.of(directory, field);
    return switch (linked.form()) {
      case SUBFIELDS -> DumpedHeading.read(linked.brought());
      case TEXT, GLUED -> Heading.ofText(linked.text());
      case NONE ->
          directory
              .of(field)
              .map(definition -> unlinked(definition, field))
              .orElseGet(() -> Heading.of("", false, field.subfields()));
    };
  }

  private static Heading unlinked(FieldDefinition definition, Field field) {
    boolean person = isPerson(definition);
    List<Subfield> name = new ArrayList<>();
    for (Subfield subfield : field.subfields()) {
      SubfieldDefinition kind = definition.subfield(subfield.code()).orElse(null);
      if (kind == null) {
        continue;
      }
      if (kind.prefix().equals("@")) {
        name.add(new Subfield('P', subfield.value()));
      } else if (kind.prefix().equals(" <")) {
        name.add(new Subfield('g', subfield.value()));
      } else if (isNamePart(definition, kind)) {
        name.add(subfield);
      }
    }
    return Heading.of("", person, name);
  }

  /** Not part of a name are codes before it, remarks, and a title's other information. */
  private static boolean isNamePart(FieldDefinition definition, SubfieldDefinition kind) {
    if (kind.prefix().isEmpty()) {
      return kind.suffix().isEmpty();
    }
    return !definition.followsLink(kind.code())
        && (kind.isCoded()
            || definition.storedOrder().indexOf(kind.code()) >= 0
            || kind.code() == 'b')
        && kind.suffix().isEmpty();
  }

  private static boolean isPerson(FieldDefinition definition) {
    return !definition.storedOrder().isEmpty();
  }
}
