package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directory;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;
import picaterm.search.Queries;

/**
 * What a record is compared by. Two records are a likely pair if they share a key and differ in no
 * trait that both have: the same title, person and year, but editions 1 and 2, are no pair.
 */
public final class Likeness {
  /** Why two records are taken for one, the surest reason first. */
  public enum Reason {
    GND_NUMBER,
    ISBN,
    LETTER,
    NAME_AND_DATES,
    TITLE,
    NAME
  }

  record Key(Reason reason, String text) {}

  private static final Pattern NO_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern ISBN = Pattern.compile("(97[89]\\d{9})\\d|(\\d{9})[\\dx]");

  private final OpenCatalog catalog;
  private final PicaRecord record;
  private final RecordType type;

  Likeness(OpenCatalog catalog, PicaRecord record) {
    this.catalog = catalog;
    this.record = record;
    type = RecordType.of(record);
  }

  List<Key> keys() {
    if (RedirectFields.isStub(record)) {
      return List.of();
    }
    return type.isAuthority() ? authorityKeys() : titleKeys();
  }

  private List<Key> authorityKeys() {
    List<Key> keys = new ArrayList<>();
    String kind = type.isPersonOrName() ? RecordType.PERSON : type.kind();
    gndNumbers().forEach(number -> keys.add(key(Reason.GND_NUMBER, kind, number)));
    String name = heading(AuthorityFields.HEADINGS);
    if (name.isEmpty()) {
      return keys;
    }
    String born = lifeYear('a');
    Optional<Field> person = record.field(AuthorityFields.PERSON_NAME);
    String forename = folded(person.flatMap(field -> field.value('d')).orElse(""));
    if (!born.isEmpty() && !forename.isEmpty()) {
      String surname = folded(person.flatMap(field -> field.value('a')).orElse(""));
      keys.add(key(Reason.NAME_AND_DATES, surname, forename.substring(0, 1), born));
    }
    String creator =
        record.fields().stream()
            .filter(field -> type.isWork() && Links.namesFirstCreator(field))
            .map(this::heading)
            .collect(Collectors.joining(" "));
    keys.add(key(Reason.NAME, kind, name, creator));
    return keys;
  }

  private List<Key> titleKeys() {
    List<Key> keys = new ArrayList<>();
    String kind = type.isArchive() ? "archive" + type.groupsItems() : type.kind();
    isbns().forEach(isbn -> keys.add(key(Reason.ISBN, kind, isbn)));
    String creator = heading(TitleFields.MAIN_ENTRIES);
    String addressee = type.isArchive() ? heading(TitleFields.ADDRESSEES) : "";
    String year = TitleFields.year(record).orElse("");
    if (!addressee.isEmpty()) {
      if (!date().isEmpty()) {
        keys.add(key(Reason.LETTER, kind, creator, addressee, date()));
      }
    } else if (!title().isEmpty() && !(creator + year).isEmpty()) {
      keys.add(key(Reason.TITLE, kind, title(), creator, year, date()));
    }
    return keys;
  }

  /** Whether nothing tells apart two records that share a key for this reason. */
  boolean resembles(Likeness other, Reason reason) {
    if (reason == Reason.GND_NUMBER) {
      return true;
    }
    if (linksTo(other) || other.linksTo(this)) {
      return false;
    }
    if (type.isAuthority()) {
      return agree(other, each -> each.lifeYear('a'))
          && agree(other, each -> each.lifeYear('b'))
          && (reason == Reason.NAME_AND_DATES
              ? forenamesAgree(other)
              : overlap(gndNumbers(), other.gndNumbers()));
    }
    if (reason == Reason.LETTER) {
      return true;
    }
    return part().equals(other.part())
        && agree(other, each -> each.numbers(TitleFields.EDITIONS))
        && agree(other, Likeness::volumeInWhole)
        && (reason == Reason.ISBN ? describesSameBook(other) : describesSamePrinting(other));
  }

  /** The volumes of a set share an ISBN, and publishers use one again. */
  private boolean describesSameBook(Likeness other) {
    Set<String> shared = words(title());
    shared.retainAll(words(other.title()));
    return 2 * shared.size() > Math.min(words(title()).size(), words(other.title()).size())
        && agree(other, each -> TitleFields.year(each.record).orElse(""));
  }

  private boolean describesSamePrinting(Likeness other) {
    return overlap(isbns(), other.isbns())
        && agree(other, each -> each.text(TitleFields.TITLE, 'd'))
        && agree(other, each -> each.text(TitleFields.ISSN, '0'))
        && agree(other, each -> each.text(TitleFields.ZDB_NUMBER, '0'))
        && agree(other, each -> each.text(TitleFields.LANGUAGE, 'a'))
        && agree(other, each -> each.text(TitleFields.LOCATION_IN_SOURCE, 'h'))
        && overlap(numbersIn(extent()), numbersIn(other.extent()))
        && overlap(
            words(text(TitleFields.PUBLICATION, 'p')),
            words(other.text(TitleFields.PUBLICATION, 'p')));
  }

  /** "J. W." agrees with "Johann Wolfgang" and with "Johann", but not with "Jakob Ernst". */
  private boolean forenamesAgree(Likeness other) {
    String[] own = text(AuthorityFields.PERSON_NAME, 'd').split(" ", -1);
    String[] theirs = other.text(AuthorityFields.PERSON_NAME, 'd').split(" ", -1);
    return IntStream.range(0, Math.min(own.length, theirs.length))
        .allMatch(i -> own[i].startsWith(theirs[i]) || theirs[i].startsWith(own[i]));
  }

  private boolean agree(Likeness other, Function<Likeness, String> trait) {
    String own = trait.apply(this);
    String theirs = trait.apply(other);
    return own.isEmpty() || theirs.isEmpty() || own.equals(theirs);
  }

  private static boolean overlap(Set<String> one, Set<String> other) {
    return one.isEmpty() || other.isEmpty() || !Collections.disjoint(one, other);
  }

  /** Records that link to each other were told apart by someone, unless one is marked to go. */
  private boolean linksTo(Likeness other) {
    return RedirectFields.unmarked(record).fields().stream()
        .anyMatch(field -> LinkMove.leadsTo(field, OpenCatalog.idn(other.record)));
  }

  private Set<String> gndNumbers() {
    return Stream.of(AuthorityFields.GND_NUMBER, AuthorityFields.FORMER_NUMBER)
        .flatMap(tag -> record.fields(tag).stream())
        .filter(field -> field.value('a').orElse("gnd").equals("gnd"))
        .flatMap(field -> field.value('0').stream())
        .map(Idn::canonical)
        .collect(Collectors.toSet());
  }

  /** Each in its first twelve digits, which the forms with ten and with thirteen share. */
  private Set<String> isbns() {
    Set<String> isbns = new HashSet<>();
    for (Field field : record.fields(TitleFields.ISBN)) {
      Matcher isbn = ISBN.matcher(folded(field.value('0').orElse("")).replace(" ", ""));
      if (isbn.lookingAt()) {
        isbns.add(isbn.group(1) == null ? "978" + isbn.group(2) : isbn.group(1));
      }
    }
    return isbns;
  }

  private String lifeYear(char code) {
    return AuthorityFields.lifeDates(record)
        .flatMap(field -> field.value(code))
        .filter(year -> NUMBER.matcher(year).matches())
        .orElse("");
  }

  private String title() {
    return record
        .field(TitleFields.TITLE)
        .map(field -> Links.target(field).orElse(folded(Filing.shown(field.value('a').orElse("")))))
        .orElse("");
  }

  private String date() {
    return folded(TitleFields.sortingDate(record).orElse(text(TitleFields.CREATION_DATE, 'a')))
        .replaceAll("\\b0+(?=\\d)", "");
  }

  private String extent() {
    return text(TitleFields.EXTENT, 'a');
  }

  private String part() {
    return folded(values(TitleFields.PART_TITLES, "lan"));
  }

  private String volumeInWhole() {
    return String.join(" ", numbersIn(values(TitleFields.WHOLE_LINKS, "l")));
  }

  private String numbers(TagGroup tags) {
    return String.join(" ", numbersIn(values(tags, "a")));
  }

  private String values(TagGroup tags, String codes) {
    return record.fields().stream()
        .filter(tags::contains)
        .flatMap(field -> links().own(directory(), field).subfields().stream())
        .filter(each -> codes.indexOf(each.code()) >= 0)
        .map(Subfield::value)
        .collect(Collectors.joining(" "));
  }

  private String text(String tag, char code) {
    return folded(record.value(tag, code).orElse(""));
  }

  private String heading(TagGroup tags) {
    return tags.first(record).map(this::heading).orElse("");
  }

  private String heading(Field field) {
    return folded(links().heading(directory(), field, catalog));
  }

  private Links links() {
    return new Links(catalog.directories());
  }

  private Directory directory() {
    return catalog.directories().forType(record.type());
  }

  private static Key key(Reason reason, String... parts) {
    return new Key(reason, String.join("|", parts));
  }

  private static Set<String> words(String folded) {
    return Stream.of(folded.split(" ", -1))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Set<String> numbersIn(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .map(number -> number.group().replaceFirst("^0+(?=.)", ""))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static String folded(String text) {
    return NO_WORD.matcher(Queries.folded(text)).replaceAll(" ").strip();
  }
}
