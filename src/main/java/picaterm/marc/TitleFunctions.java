package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.NonFiling;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;

/** The functions that only {@code title.tsv} calls, in the direction of MARC. */
final class TitleFunctions {
  private static final CodeList DDC_TABLES = new CodeList("ddc-table");

  /** The codes in 0600 for the series of the national bibliography. */
  private static final Set<String> LISTS = Set.of("ra", "rb", "rc", "rg", "rh", "rm", "ro", "rt");

  private TitleFunctions() {}

  /** Empty if the source calls none of these functions. */
  static Optional<List<Subfield>> subfields(MappingRule.Source source, SourceField from) {
    Field own = from.own();
    char code = source.code();
    return Optional.ofNullable(
        switch (source.function()) {
          case "title" -> one(code, title(from));
          case "medium" -> one(code, own.value('n').map(medium -> "[" + medium + "]").orElse(""));
          case "titles" -> one(code, own.value('r').orElseGet(() -> withRemainder(own)));
          case "remainder" -> one(code, remainder(own));
          case "responsibility" -> one(code, responsibility(from));
          case "part" -> part(from);
          case "imprint" -> imprint(from);
          case "years" -> one(code, years(from));
          case "term" -> term(code, from);
          case "roles" -> roles(from);
          case "creator" -> from.entity().map(Entity::heading).orElse(List.of());
          case "member" -> member(from);
          case "keywords" -> keywords(own);
          case "vocabulary" ->
              one(
                  code,
                  own.value('2')
                      .or(() -> own.value('b'))
                      .orElse("gnd-content")
                      .toLowerCase(Locale.ROOT));
          case "gnd" ->
              one(code, from.entity().flatMap(Entity::gndNumber).isPresent() ? "gnd" : "");
          case "national" -> one(code, from.numbers().isNational() ? from.numbers().agency() : "");
          case "cataloguer" -> one(code, from.numbers().cataloguer(own.value('0').orElse("")));
          case "owner" -> one(code, from.numbers().owner(own.value('0').orElse("")));
          case "codes" -> codes(code, own, false);
          case "lists" -> codes(code, own, true);
          case "table" -> table(own.subfields().get(0));
          case "related" -> LinkingEntries.related(from);
          case "series" -> LinkingEntries.series(from);
          case "location" -> LinkingEntries.codedLocation(own);
          case "address" -> one(code, address(from));
          case "holdings" -> holdings(own);
          case "notation" -> List.of();
          default -> null;
        });
  }

  private static List<Subfield> one(char code, String value) {
    return List.of(new Subfield(code, value));
  }

  private static String title(SourceField from) {
    return NonFiling.marked(
        from.own().value('a').or(() -> from.linkedTitle().map(LinkedTitle::title)).orElse(""));
  }

  /** Other title information and parallel titles share one subfield, with their punctuation. */
  private static String remainder(Field title) {
    String rest = punctuated(title).stripLeading();
    return rest.startsWith(": ") ? rest.substring(2) : rest;
  }

  private static String punctuated(Field title) {
    StringBuilder text = new StringBuilder();
    for (Subfield part : title.subfields()) {
      if (part.code() == 'd' || part.code() == 'f') {
        text.append(part.code() == 'd' ? " : " : " = ").append(NonFiling.marked(part.value()));
      }
    }
    return text.toString();
  }

  private static String withRemainder(Field title) {
    return title
        .value('a')
        .map(text -> NonFiling.marked(text) + punctuated(title))
        .orElse(remainder(title));
  }

  private static String responsibility(SourceField from) {
    String own = String.join(" ; ", SourceField.valuesOf(from.own(), "eh"));
    return own.isEmpty() ? from.linkedTitle().map(LinkedTitle::responsibility).orElse("") : own;
  }

  /** A volume or section. The ZDB writes a missing number as [...]. */
  private static List<Subfield> part(SourceField from) {
    Field own = from.own();
    String name =
        LinkedTitle.joined(
            withRemainder(own), " / ", String.join(" ; ", SourceField.valuesOf(own, "eh")));
    String missing = RecordType.of(from.record()).isFromZdb() && !name.isEmpty() ? "[...]" : "";
    String number = String.join(", ", SourceField.valuesOf(own, "lr"));
    return List.of(new Subfield('n', number.isEmpty() ? missing : number), new Subfield('p', name));
  }

  /** A dependent volume without an imprint has that of the whole. */
  private static List<Subfield> imprint(SourceField from) {
    List<Subfield> imprint =
        from.field().is(TitleFields.TITLE)
            ? from.linkedTitle().map(LinkedTitle::imprint).orElse(List.of())
            : LinkedTitle.recoded(from.own(), "pn", "ab");
    List<Subfield> marked = new ArrayList<>(imprint.size());
    for (Subfield each : imprint) {
      marked.add(new Subfield(each.code(), NonFiling.marked(each.value())));
    }
    return marked;
  }

  private static String years(SourceField from) {
    Field own = from.own();
    boolean open = own.is(TitleFields.YEAR) && RecordType.of(from.record()).isContinuing();
    return own.value('n')
        .or(
            () ->
                own.value('a')
                    .map(first -> first + own.value('b').map("-"::concat).orElse(open ? "-" : "")))
        .orElse("");
  }

  /** A term without its kind's subfields: additions stand in brackets. */
  private static List<Subfield> term(char code, SourceField from) {
    if (from.own().value('9').isEmpty()) {
      return from.own().values('a').stream().map(term -> new Subfield(code, term)).toList();
    }
    StringBuilder text = new StringBuilder();
    for (Subfield part : from.entity().orElseThrow().heading()) {
      text.append(
          text.isEmpty() || part.value().isEmpty() ? part.value() : " (" + part.value() + ")");
    }
    return one(code, text.toString());
  }

  private static List<Subfield> roles(SourceField from) {
    boolean conference = from.entity().orElseThrow().ending(true).equals("11");
    return LinkedTitle.recoded(from.own(), "B4", conference ? "j4" : "e4");
  }

  /** In 689, $D has the kind of a linked heading, and $A that of any other. */
  private static List<Subfield> member(SourceField from) {
    Entity entity = from.entity().orElseThrow();
    if (from.own().value('9').isEmpty()) {
      return one('A', String.valueOf(EntityText.indicator(entity.kind())));
    }
    char kind =
        entity
            .creator()
            .map(agent -> agent.kind() == 'g' ? 'b' : agent.kind())
            .orElse(entity.kind());
    return one('D', String.valueOf(kind));
  }

  /** Each keyword with its thesaurus in front: {@code (stw)Terrorismus}. */
  private static List<Subfield> keywords(Field own) {
    String thesaurus = own.value('b').map(name -> "(" + name + ")").orElse("");
    List<Subfield> keywords = new ArrayList<>();
    SourceField.valuesOf(own, "ag")
        .forEach(word -> keywords.add(new Subfield('a', thesaurus + word)));
    own.value('0').ifPresent(number -> keywords.add(new Subfield('0', number)));
    return keywords;
  }

  private static List<Subfield> codes(char code, Field own, boolean lists) {
    List<Subfield> codes = new ArrayList<>();
    for (String value : own.values('a')) {
      if (LISTS.contains(value) == lists) {
        codes.add(new Subfield(code, value));
      }
    }
    return codes;
  }

  private static List<Subfield> table(Subfield digits) {
    return DDC_TABLES
        .marc(String.valueOf(digits.code()))
        .map(table -> List.of(new Subfield('z', table), new Subfield('s', digits.value())))
        .orElse(List.of());
  }

  /** In the DNB's records "$" stands for the address that follows from the IDN and the content. */
  private static String address(SourceField from) {
    String address = from.own().value('u').or(() -> from.own().value('a')).orElse("");
    if (!address.equals("$")) {
      return address;
    }
    return from.numbers().isNational()
        ? "https://d-nb.info/"
            + from.record().idn().orElse("")
            + "/"
            + from.own().value('c').orElse("")
        : "";
  }

  /** 924 repeats its group of subfields for each run. $x says that the last one goes on. */
  private static List<Subfield> holdings(Field own) {
    return LinkedTitle.recoded(own, "debcjnolmk06", "mnopqrstuvwx").stream()
        .map(
            part ->
                part.value().isBlank()
                    ? new Subfield(
                        part.code(), part.code() == 'w' ? ";" : part.code() == 'x' ? "-" : "")
                    : part)
        .toList();
  }
}
