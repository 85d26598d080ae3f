package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/** Finds the heading of a record, and the one that a field holds by itself. */
record Headings(Directories directories) {
  Heading of(PicaRecord record, LinkTargets targets) {
    if (!record.isAuthority()) {
      return Heading.ofTitle(record.type(), title(record, targets))
          .under(
              TitleFields.MAIN_ENTRIES
                  .first(record)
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
    return Links.target(field)
        .flatMap(targets::find)
        .map(this::nameOf)
        .orElseGet(() -> standing(directory, field));
  }

  private Heading nameOf(PicaRecord authority) {
    Optional<Field> name = nameField(authority);
    boolean person =
        name.flatMap(directories.authority()::of).filter(Headings::isPerson).isPresent();
    return Heading.of(authority.type(), person, name.map(Field::subfields).orElse(List.of()));
  }

  /** The preferred name is the field numbered 1XX. */
  Optional<Field> nameField(PicaRecord authority) {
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

  static Optional<Field> creator(PicaRecord authority) {
    if (!RecordType.of(authority).isWork()) {
      return Optional.empty();
    }
    return authority.fields().stream().filter(Links::namesFirstCreator).findFirst();
  }

  /**
   * 4000 with the series' sections (4005); a volume has its whole's title and its own 4004. 3220
   * stands for 4000 and the sections.
   */
  String title(PicaRecord record, LinkTargets targets) {
    List<String> parts = new ArrayList<>();
    Optional<Field> filing =
        record.field(TitleFields.FILING_TITLE).filter(field -> field.value('a').isPresent());
    filing
        .or(() -> record.field(TitleFields.TITLE))
        .ifPresent(
            main ->
                parts.add(
                    main.value('a')
                        .or(
                            () ->
                                Links.target(main)
                                    .flatMap(targets::find)
                                    .flatMap(TitleFields::titleProper))
                        .orElseGet(() -> standing(directories.title(), main).readable())));
    for (Field field : record.fields()) {
      if (TitleFields.PART_TITLES.contains(field)
          && !(filing.isPresent() && field.is(TitleFields.SECTION))) {
        field.value('l').ifPresent(parts::add);
        field.value('a').or(() -> field.value('r')).ifPresent(parts::add);
      }
    }
    parts.removeIf(String::isEmpty);
    return String.join(". ", parts);
  }

  /** The heading that the field itself holds, as a brought expansion or as its own text. */
  static Heading standing(Directory directory, Field field) {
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
