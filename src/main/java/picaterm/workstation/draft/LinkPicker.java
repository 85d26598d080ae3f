package picaterm.workstation.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;
import picaterm.pica3.BroughtHeading;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.search.Hits;
import picaterm.search.Queries;
import picaterm.search.QueryFault;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.text.internal.SharedWork;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.view.PickList;

/** Ctrl+L: finds the records that a line's text could stand for, and makes the line a link. */
public final class LinkPicker {
  private static final int MOST_COMPARED = 400;
  private static final int MOST_SHOWN = 200;
  private static final int LONGEST_HEADING = 200;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

  /** The mask for a new authority record of each type. */
  private static final Map<String, String> MASKS =
      Map.of(
          RecordType.PERSON,
          "person",
          RecordType.BODY,
          "koerperschaft",
          RecordType.CONFERENCE,
          "konferenz",
          RecordType.PLACE,
          "geografikum",
          RecordType.SUBJECT,
          "sachbegriff",
          RecordType.WORK,
          "werk");

  /** A candidate. Its entry is made only if it is shown, since that reads further records. */
  private record Ranked(int distance, String name, Supplier<PickList.Entry> entry) {}

  private final CatalogAccess access;
  private final Language language;
  private final DraftLine line;
  private final FieldDefinition field;

  public LinkPicker(DraftLine line, Language language) {
    this.access = line.access();
    this.language = language;
    this.line = line;
    field =
        line.definition()
            .filter(each -> each.subfield('9').isPresent())
            .orElseThrow(() -> new Refusal("workstation.link.not-here"));
    if (!isOffered(field)) {
      throw new Refusal("workstation.link.text-only", field.number());
    }
  }

  /** Some fields, such as 4030, can hold a link that nothing expands and no rule gives a target. */
  public static boolean isOffered(FieldDefinition field) {
    return field.expands() || !field.linkTypes().isEmpty();
  }

  /** The name that the line holds or links to. */
  public String text() {
    List<Subfield> subfields = line.subfields();
    String heading =
        subfields.isEmpty()
            ? ""
            : access
                .links()
                .heading(
                    access.directory(line.recordType()),
                    line.field(field, subfields),
                    access.catalog().targets());
    // A field that takes only links cannot be read while it holds text.
    return heading.isBlank()
        ? line.text().replaceFirst("^\\s*\\S+", "").replaceAll("#.*#|!\\w+!|\\$.*", "").strip()
        : heading;
  }

  /** Whether all possible targets can be listed without a word to search for: terms, or estates. */
  public boolean hasFewTargets() {
    return field.tag().name().equals(TitleFields.FORM_TERM)
        || field.linkTypes().contains(RecordType.ESTATE_MATERIAL);
  }

  public PickList candidates(String wanted, EntryMasks masks) {
    if (field.tag().name().equals(TitleFields.FORM_TERM)) {
      return new CodePicker(line, language).table();
    }
    List<String> words = words(wanted);
    Hits hits = records(wanted);
    List<Ranked> ranked = new ArrayList<>();
    SharedWork.map(
            hits.size(),
            i ->
                access
                    .catalog()
                    .get(hits.get(i), damage -> {})
                    .map(stored -> ranked(words, new ShortEntry(access, stored.record()))))
        .forEach(found -> found.ifPresent(ranked::add));
    knownFromLinks(wanted)
        .forEach(
            entry ->
                ranked.add(new Ranked(distance(words, entry.code()), entry.code(), () -> entry)));
    ranked.sort(Comparator.comparingInt(Ranked::distance).thenComparing(Ranked::name));
    List<PickList.Entry> entries =
        new ArrayList<>(
            SharedWork.map(Math.min(ranked.size(), MOST_SHOWN), i -> ranked.get(i).entry().get()));
    String title = language.say("workstation.link.title", entries.size(), field.number(), wanted);
    Stream.of(
            RecordType.PERSON,
            RecordType.BODY,
            RecordType.SUBJECT,
            RecordType.PLACE,
            RecordType.CONFERENCE,
            RecordType.WORK)
        .filter(type -> types().stream().anyMatch(type::startsWith))
        .map(type -> creation(type, wanted, masks))
        .forEach(entries::add);
    return PickList.of(title, entries, "");
  }

  private Ranked ranked(List<String> words, ShortEntry target) {
    String name = target.name();
    return new Ranked(distance(words, name), name, () -> entry(name, target));
  }

  /**
   * The records to compare. Those with the text as a whole heading are asked for first, then those
   * whose heading begins so, and only if these do not fill the list all that have its words.
   */
  private Hits records(String wanted) {
    String types =
        types().stream().map(type -> "bbg " + type + "?").collect(Collectors.joining(" oder "));
    String suitable = types.isEmpty() ? "(bbg ? nicht bbg t?)" : "(" + types + ")";
    boolean persons =
        field.linkTypes().contains(RecordType.PERSON)
            && List.of(RecordType.PERSON, RecordType.NAME).containsAll(field.linkTypes());
    Set<Integer> numbers = new HashSet<>();
    if (wanted.length() <= LONGEST_HEADING) {
      String name = persons && !wanted.contains(",") ? wanted + "," : wanted;
      String key =
          persons
              ? "pne"
              : types().stream().anyMatch(type -> new RecordType(type).isAuthority())
                  ? "sp"
                  : "tst";
      try {
        Queries.phrase(key, name).ifPresent(query -> addHits(query + " und " + suitable, numbers));
        Queries.beginning(key, name)
            .ifPresent(query -> addHits(query + " und " + suitable, numbers));
      } catch (QueryFault noHeading) {
        // Nothing of "Der @" or "{von" counts in a heading, but its words can still be found.
      }
    }
    Optional<String> words = Queries.words(persons ? "per" : "all/nam", wanted, true);
    addHits(words.map(query -> query + " und ").orElse("") + suitable, numbers);
    return Hits.of(numbers.stream().mapToInt(Integer::intValue).toArray());
  }

  private void addHits(String query, Set<Integer> numbers) {
    if (numbers.size() < MOST_SHOWN) {
      Hits hits = access.catalog().find(query, access.user());
      for (int at = 0; at < hits.size() && numbers.size() < MOST_COMPARED; at++) {
        numbers.add(hits.get(at));
      }
    }
  }

  /** The headings that imported links brought for targets which are not here, each once. */
  private Stream<PickList.Entry> knownFromLinks(String wanted) {
    List<String> types = types();
    return access
        .catalog()
        .broughtHeadings(
            wanted,
            type ->
                type.isEmpty()
                    || (types.isEmpty()
                        ? new RecordType(type).isTitle()
                        : types.stream().anyMatch(type::startsWith)))
        .stream()
        .flatMap(
            idn ->
                access
                    .links()
                    .brought(idn, access.catalog().targets())
                    .filter(heading -> heading.suits(types))
                    .filter(heading -> !types.isEmpty() || !heading.isAuthority())
                    .map(heading -> entry(idn, heading))
                    .stream())
        .limit(MOST_SHOWN);
  }

  private PickList.Entry entry(String idn, BroughtHeading heading) {
    return entry(
        heading.name(),
        idn,
        heading.type(),
        heading.lifeDates(),
        language.say("workstation.link.known-from-link"));
  }

  /** Without a rule, subjects, rights and libraries are authority records, and the rest titles. */
  List<String> types() {
    return field.linkTypes().isEmpty() && field.number().matches("\\d{3}|(4[78]|[56]).*")
        ? List.of(RecordType.AUTHORITY)
        : field.linkTypes();
  }

  /** A record is also found by its variant names and relations; those come after its own name. */
  static int distance(List<String> wanted, String name) {
    List<String> own = words(name);
    if (own.equals(wanted)) {
      return 0;
    }
    String joined = String.join(" ", own);
    if (joined.startsWith(String.join(" ", wanted))) {
      return 1;
    }
    return wanted.stream().allMatch(joined::contains) ? 2 : 3;
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>(List.of(BETWEEN_WORDS.split(Queries.folded(text), -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private PickList.Entry entry(String name, ShortEntry target) {
    String idn = target.record().idn().orElse("");
    String about =
        target.record().field(AuthorityFields.PERSON_NAME).isPresent()
                && target.record().isAuthority()
            ? target.title()
            : target.record().isAuthority() ? "" : target.person();
    return entry(name, idn, target.record().type(), target.year(), about, target.shelfmark());
  }

  private PickList.Entry entry(String name, String idn, String type, String... details) {
    String label =
        Stream.concat(Stream.of(details), Stream.of(type.isEmpty() ? "" : "[" + type + "]", idn))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("  "));
    return new PickList.Entry(name, label, () -> linkedTo(idn));
  }

  private PickList.Entry creation(String type, String name, EntryMasks masks) {
    return new PickList.Entry(
        language.say("workstation.link.create"),
        access
                .catalog()
                .directories()
                .values()
                .table("authority-types")
                .find(type + "1")
                .orElseThrow()
                .label(language)
            + " ["
            + type
            + "]",
        PickList.Effect.CREATE_TARGET,
        () ->
            masks
                .text(MASKS.getOrDefault(type, ""))
                .replace(EntryMasks.CURSOR, name + EntryMasks.CURSOR));
  }

  /** The line with a link in the place of its name. Codes before it and roles after it stay. */
  String linkedTo(String idn) {
    List<Character> order = field.subfields().stream().map(SubfieldDefinition::code).toList();
    List<Subfield> old = line.subfields();
    boolean wasLink = old.stream().anyMatch(each -> each.code() == '9');
    List<Subfield> subfields = new ArrayList<>();
    old.stream()
        .filter(
            each ->
                order.indexOf(each.code()) >= 0
                    && order.indexOf(each.code()) < order.indexOf('9')
                    && "TU".indexOf(each.code()) < 0)
        .filter(
            each ->
                wasLink
                    || field
                        .subfield(each.code())
                        .filter(kind -> !kind.notation().isEmpty())
                        .isPresent())
        .forEach(subfields::add);
    subfields.add(new Subfield('9', idn));
    old.stream()
        .filter(each -> field.followsLink(each.code()) && !subfields.contains(each))
        .forEach(subfields::add);
    return line.with(field, subfields);
  }
}
