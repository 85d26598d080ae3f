package picaterm.marc;

import static picaterm.marc.LinkedTitle.joined;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.NonFiling;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.TitleFields;

/** The subfields of 76X to 78X and of 8XX, which describe another title. */
final class LinkingEntries {
  private static final CodeList LOCATION = new CodeList("location");

  private LinkingEntries() {}

  static List<Subfield> related(SourceField from) {
    Optional<LinkedTitle> linked = from.linkedTitle();
    List<Subfield> entry = new ArrayList<>();
    if (TitleFields.wordingCode(from.own()) == 'i') {
      add(entry, 'i', value(from.own(), 'i'));
    }
    if (linked.isEmpty()) {
      describe(from.own(), entry);
    } else {
      LinkedTitle title = linked.get();
      String whole = title.title();
      for (Subfield section : title.sections()) {
        whole = joined(whole, ". ", section.value());
      }
      add(entry, 'a', title.creator().map(LinkingEntries::name).orElse(title.creatorText()));
      add(entry, 't', whole);
      add(entry, 'd', title.publication());
      add(entry, 'h', title.extent());
    }
    if (from.record().field(TitleFields.LARGER_UNIT).filter(from.field()::equals).isPresent()) {
      from.record()
          .field(TitleFields.LOCATION_IN_SOURCE)
          .ifPresent(where -> add(entry, 'g', location(where)));
    }
    linked.ifPresent(
        title -> {
          entry.add(zdbNumber(title));
          entry.add(number(from));
          add(entry, 'x', title.issn());
        });
    return entry;
  }

  /**
   * A title that is described and not linked. K10plus has the relation in $i, and numbers in $6.
   */
  private static void describe(Field own, List<Subfield> entry) {
    boolean k10plus = TitleFields.wordingCode(own) == 'i';
    add(entry, 'a', value(own, 'l'));
    add(entry, 't', own.value('t').orElse(value(own, 'r')));
    add(
        entry,
        'd',
        joined(
            joined(String.join(" ; ", own.values('d')), " : ", value(own, 'e')),
            ", ",
            value(own, 'f')));
    add(entry, 'h', value(own, 'h'));
    String scheme = "";
    for (Subfield part : own.subfields()) {
      switch (part.code()) {
        case 'C' -> scheme = part.value();
        case '6' ->
            add(
                entry,
                scheme.equals("ISBN") ? 'z' : 'w',
                scheme.equals("ISBN") ? part.value() : "(" + scheme + ")" + part.value());
        case 'i' -> add(entry, 'z', k10plus ? "" : part.value());
        case 'u' -> add(entry, part.value().startsWith("(") ? 'w' : 'x', part.value());
        case 'o', 'x', 'y' -> add(entry, 'o', k10plus ? "" : part.value());
        default -> {}
      }
    }
  }

  static List<Subfield> series(SourceField from) {
    Field own = from.own();
    Optional<LinkedTitle> linked = from.linkedTitle();
    List<Subfield> entry = new ArrayList<>();
    from.entity()
        .ifPresent(
            creator -> {
              entry.addAll(creator.heading());
              add(entry, '4', "aut");
            });
    add(
        entry,
        from.entity().isPresent() ? 't' : 'a',
        linked.map(LinkedTitle::title).orElse(joined(value(own, 'a'), " / ", value(own, 'e'))));
    linked.ifPresent(title -> entry.addAll(title.sections()));
    entry.addAll(LinkedTitle.recoded(own, "npl", "npv"));
    linked.ifPresent(title -> entry.addAll(List.of(number(from), zdbNumber(title))));
    add(entry, '9', value(own, 'X'));
    return entry;
  }

  /** 4070 as the DNB has it in 773 18: {@code $g volume:6 $g year:1939}, else as its free text. */
  static List<Subfield> codedLocation(Field where) {
    List<Subfield> parts = new ArrayList<>();
    for (Subfield part : where.subfields()) {
      LOCATION
          .marc(String.valueOf(part.code()))
          .ifPresent(name -> add(parts, 'g', name + ":" + part.value()));
    }
    return parts.isEmpty() ? List.of(new Subfield('g', location(where))) : parts;
  }

  /** 4070 as one text: {@code 6 (1939), 2, S. 17-24}. */
  private static String location(Field where) {
    String year = joined(joined(value(where, 'b'), ".", value(where, 'c')), ".", value(where, 'j'));
    String volume =
        where
            .value('d')
            .map(number -> year.isEmpty() ? number : number + " (" + year + ")")
            .orElse(year);
    String pages = where.value('h').map("S. "::concat).orElse("");
    return where
        .value('y')
        .orElse(
            joined(
                joined(joined(volume, ", ", value(where, 'e')), ", ", pages),
                ", ",
                value(where, 'i')));
  }

  /** A creator in one subfield, without life dates. */
  private static String name(Entity creator) {
    String text = "";
    for (Subfield part : creator.heading()) {
      if (part.code() == 'g') {
        text += " (" + part.value() + ")";
      } else if (part.code() != 'd') {
        text = joined(text, creator.ending(true).equals("00") ? ", " : ". ", part.value());
      }
    }
    return text;
  }

  private static Subfield number(SourceField from) {
    String idn = Links.target(from.field()).orElseThrow();
    return new Subfield('w', from.numbers().prefix(idn, from.field()) + idn);
  }

  private static Subfield zdbNumber(LinkedTitle title) {
    return new Subfield('w', title.zdbNumber().isEmpty() ? "" : "(DE-600)" + title.zdbNumber());
  }

  private static String value(Field field, char code) {
    return field.value(code).orElse("");
  }

  private static void add(List<Subfield> entry, char code, String value) {
    entry.add(new Subfield(code, "atd".indexOf(code) >= 0 ? NonFiling.marked(value) : value));
  }
}
