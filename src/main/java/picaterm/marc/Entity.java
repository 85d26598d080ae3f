package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.marc.mapping.NonFiling;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;

/**
 * A person, body, conference, work, subject or place, as a MARC heading needs it.
 *
 * @param kind position 2 of its record type
 * @param name its name's PICA+ subfields
 * @param creator of a work: the name that its title stands under
 */
record Entity(
    char kind,
    List<Subfield> name,
    String dates,
    Optional<String> gndNumber,
    Optional<Entity> creator) {
  /** The kind of a period in a subject heading, which no authority record has. */
  static final char PERIOD = 'z';

  /** The kind of a form heading, which no authority record has. */
  static final char FORM = 'F';

  private static final Map<Character, String> ENDINGS =
      Map.of(
          'p', "00", 'n', "00", 'b', "10", 'f', "11", 'u', "30", 'g', "51", PERIOD, "48", FORM,
          "55");
  private static final Subfield FAMILY = new Subfield('V', "pif");
  private static final Subfield ORGAN_OF_A_PLACE = new Subfield('V', "kio");
  private static final Pattern NUMBERS = Pattern.compile(" *; (?:PND-|ZDB-)?ID: (?:gnd/(\\S+))?.*");
  private static final Pattern STARRED_DATES = Pattern.compile(" \\*([^*]+)\\*");
  private static final Pattern PART = Pattern.compile("\\$(?=[0-9a-zA-Z])");
  private static final Pattern TYPE = Pattern.compile(" \\[T(\\w)\\w*]");

  Entity(char kind, List<Subfield> name, String dates, Optional<String> gndNumber) {
    this(kind, name, dates, gndNumber, Optional.empty());
  }

  /** The entity that an unlinked field names in its own text. The tag decides its kind. */
  static Entity written(Field field) {
    return new Entity(
        AuthorityFields.entityNamedIn(field), field.subfields(), "", Optional.empty());
  }

  /** What an authority record is about. */
  static Entity of(PicaRecord authority) {
    List<Subfield> name =
        authority.fields().stream()
            .filter(AuthorityFields.HEADINGS::contains)
            .findFirst()
            .map(Field::subfields)
            .orElse(List.of());
    String dates = AuthorityFields.lifeDates(authority).map(Entity::period).orElse("");
    return new Entity(
            RecordType.of(authority).entity(), name, dates, AuthorityFields.gndNumber(authority))
        .codedBy(authority);
  }

  /** With the record's entity codes that decide an indicator, as an expansion has them in $V. */
  Entity codedBy(PicaRecord authority) {
    List<Subfield> coded = new ArrayList<>(name);
    for (Field codes : authority.fields(AuthorityFields.ENTITY_CODES)) {
      if (codes.values('a').contains(FAMILY.value())) {
        coded.add(FAMILY);
      }
      if (codes.values('a').contains(ORGAN_OF_A_PLACE.value()) && first('b').isPresent()) {
        coded.add(ORGAN_OF_A_PLACE);
      }
    }
    return new Entity(kind, coded, dates, gndNumber, creator);
  }

  /** The entity that a link's stored expansion names: subfields in a dump, or one text in $8. */
  static Entity brought(Field field, List<Subfield> expansion) {
    char kind = written(field).kind;
    if (expansion.size() == 1 && expansion.get(0).code() == '8') {
      return ofText(kind, expansion.get(0).value());
    }

    // A work's expansion begins with its creator's; each begins with $7.
    int start = Subfields.lastIndexOf(expansion, '7');
    if (start < 0) {
      return EntityText.ofEarlyDump(kind, expansion);
    }
    Field last = new Field(field.tag(), expansion.subList(start, expansion.size()));
    Optional<String> death = last.value('G').or(() -> last.value('B'));
    String dates =
        last.value('E').isPresent() || death.isPresent()
            ? last.value('E').orElse("") + "-" + death.orElse("")
            : last.value('D').map(Entity::roughly).orElse("");
    List<Subfield> name = new ArrayList<>(last.subfields());
    name.replaceAll(each -> each.code() == 't' ? new Subfield('a', each.value()) : each);
    List<Subfield> before = expansion.subList(0, start);
    return new Entity(
            last.value('7').map(type -> new RecordType(type).entity()).orElse(kind),
            name,
            dates,
            last.value('0'))
        .by(
            Subfields.indexOf(before, '7') < 0
                ? Optional.empty()
                : Optional.of(brought(field, before)));
  }

  static Entity ofText(char kindByTag, String text) {
    Matcher type = TYPE.matcher(text);
    List<Character> kinds = type.results().map(match -> match.group(1).charAt(0)).toList();
    char kind = kinds.isEmpty() ? kindByTag : kinds.get(kinds.size() - 1);
    String untyped = type.replaceAll("");
    Matcher numbers = NUMBERS.matcher(untyped);
    Optional<String> gnd = Optional.ofNullable(numbers.find() ? numbers.group(1) : null);
    Matcher starred = STARRED_DATES.matcher(numbers.replaceFirst(""));
    String dates = starred.find() ? starred.group(1) : "";
    String[] parts = PART.split(starred.replaceFirst(""), -1);
    List<Subfield> name = new ArrayList<>(List.of(new Subfield('a', parts[0])));
    for (int i = 1; i < parts.length; i++) {
      name.add(new Subfield(parts[i].charAt(0), parts[i].substring(1)));
    }
    int title = kind == 'u' ? Subfields.lastIndexOf(name, 'a') : 0;
    // Without its type mark nothing tells whether the creator is a person or a body.
    Optional<Entity> creator =
        title > 0 && kinds.size() > 1
            ? Optional.of(new Entity(kinds.get(0), name.subList(0, title), "", Optional.empty()))
            : Optional.empty();
    return new Entity(kind, name.subList(title, name.size()), dates, gnd, creator);
  }

  /** A date field (548) as one text. */
  static String period(Field dates) {
    return dates
        .value('c')
        .or(() -> dates.value('d').map(Entity::roughly))
        .orElse(dates.value('a').orElse("") + "-" + dates.value('b').orElse(""));
  }

  private static String roughly(String date) {
    return date.startsWith("ca.") ? date : "ca. " + date;
  }

  /** A work under this creator's name; anything else stays as it is. */
  Entity by(Optional<Entity> agent) {
    return kind == 'u'
        ? new Entity(
            kind, name, dates, gndNumber, agent.filter(each -> "pnbfg".indexOf(each.kind) >= 0))
        : this;
  }

  Entity living(String years) {
    return new Entity(kind, name, years, gndNumber);
  }

  /**
   * The last two digits of its MARC tag. Titles have no 150 or 751 for a name: a place acts as a
   * body.
   */
  String ending(boolean asAgent) {
    if (creator.isPresent()) {
      return creator.get().ending(true);
    }
    return asAgent && "pnf".indexOf(kind) < 0 ? "10" : ENDINGS.getOrDefault(kind, "50");
  }

  char firstIndicator(boolean asAgent) {
    if (creator.isPresent()) {
      return creator.get().firstIndicator(true);
    }
    if (name.contains(FAMILY)) {
      return '3';
    }
    return switch (ending(asAgent)) {
      case "00" ->
          first('P').or(() -> first('5').filter(any -> first('a').isEmpty())).isPresent()
              ? '0'
              : '1';
      case "10" -> kind == 'g' || name.contains(ORGAN_OF_A_PLACE) ? '1' : '2';
      case "11" -> '2';
      default -> ' ';
    };
  }

  /** The subfield for a relator term, which only persons, bodies and conferences have. */
  Optional<Character> relatorCode() {
    return "pnbf".indexOf(kind) < 0 ? Optional.empty() : Optional.of(kind == 'f' ? 'j' : 'e');
  }

  /** The name as MARC subfields. */
  List<Subfield> heading() {
    List<Subfield> heading = new ArrayList<>();
    if (creator.isPresent()) {
      heading.addAll(creator.get().heading());
      by(Optional.empty())
          .heading()
          .forEach(
              part -> heading.add(part.code() == 'a' ? new Subfield('t', part.value()) : part));
      return heading;
    }
    if (kind == 'p' || kind == 'n') {
      String whole =
          first('P').or(() -> first('a')).or(() -> first('5')).orElse("")
              + first('d').map(forename -> ", " + forename).orElse("")
              + first('c').map(prefix -> " " + NonFiling.wrap(prefix)).orElse("");
      heading.add(new Subfield('a', whole));
      first('n').ifPresent(numbering -> heading.add(new Subfield('b', numbering)));
      first('l').ifPresent(epithet -> heading.add(new Subfield('c', epithet)));
      heading.add(new Subfield('d', dates));
      for (Subfield part : name) {
        if (part.code() == 'x' || part.code() == 'g') {
          heading.add(part);
        }
      }
      return heading;
    }
    String codes =
        kind == 'f' ? "abcdgnx" : kind == 'u' ? "afghklmnoprsx" : kind == 'b' ? "abcgnx" : "agxz";
    for (Subfield part : name) {
      if (codes.indexOf(part.code()) >= 0) {
        char code =
            kind == 'f' && part.code() == 'b'
                ? 'e'
                : kind == 'b' && part.code() == 'c' ? 'g' : part.code();
        heading.add(new Subfield(code, NonFiling.marked(part.value())));
      }
    }
    return heading;
  }

  private Optional<String> first(char code) {
    int at = Subfields.indexOf(name, code);
    return at < 0 ? Optional.empty() : Optional.of(name.get(at).value());
  }
}
