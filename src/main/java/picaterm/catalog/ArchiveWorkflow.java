package picaterm.catalog;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.pica3.Links;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Period;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.Tag;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Unicode;
import picaterm.validation.Finding;

/** What saving makes of an archive record: 1100 from 1110, and from 0701 a copy and 4180. */
final class ArchiveWorkflow {
  private static final String ORDER = "008@";
  private static final String UNDATED = "XXXX";
  static final Tag ESTATE = Tag.of("036F");

  private final PicaRecord before;
  private final PicaRecord typed;
  private final Shelves shelves;
  private final List<Finding> findings = new ArrayList<>();
  private PicaRecord title;
  private Optional<String> shelfmark = Optional.empty();

  /**
   * Findings refer to the fields of {@code typed}, the title level as the text has it.
   *
   * @param shown what the text began as: the stored record, or the model of a new one
   * @param given shelfmarks given out in the same transaction, which no search finds yet
   */
  ArchiveWorkflow(Shelves shelves, PicaRecord shown, PicaRecord typed, List<String> given) {
    this.shelves = shelves;
    this.typed = typed;
    before = shelves.own();
    title = typed;
    Optional<Field> order = typed.field(ORDER).filter(field -> !before.fields().contains(field));
    if (typed.isArchival()) {
      deriveYears(shown);
      typed.fields("011E").forEach(this::checkSortingDate);
      before
          .field("007G")
          .filter(number -> typed.field("007G").isEmpty())
          .ifPresent(number -> title = title.with(number));
      if (before.idn().isEmpty()) {
        typed
            .fields("007G")
            .forEach(number -> report(WARNING, number, Message.of("catalog.number-derived")));
      }
      order.ifPresent(field -> shelve(field, given));
    } else if (!typed.isAuthority() && !typed.type().isEmpty()) {
      order.ifPresent(field -> report(WARNING, field, Message.of("catalog.order-outside-archive")));
    }
  }

  PicaRecord title() {
    return title;
  }

  List<Finding> findings() {
    return findings;
  }

  Optional<String> shelfmark() {
    return shelfmark;
  }

  /** The copy that 0701 asks for. */
  Optional<Copy> copy(int number) {
    String occurrence = Tag.of("208@").withNumber(number).occurrence();
    String key = Stamps.status(typed).isEmpty() ? "x" : Stamps.status(typed);
    return shelfmark.map(
        mark ->
            new Copy(
                number,
                List.of(
                    Field.of(CopyRevision.HEAD, 'b', key).withOccurrence(occurrence),
                    Field.of("209A", 'a', mark).and('x', "00").withOccurrence(occurrence))));
  }

  private void deriveYears(PicaRecord shown) {
    boolean untouched =
        typed.field("011E").equals(before.field("011E"))
            && typed.field("011@").equals(before.field("011@"));
    if (untouched) {
      return;
    }
    Optional<Field> years = years(typed);
    Optional<Field> own = typed.field("011@");
    if (years.isEmpty()) {
      // What was made from a date goes with that date.
      if (own.isPresent() && own.equals(years(shown)) && own.equals(shown.field("011@"))) {
        title = title.without("011@");
      }
      return;
    }
    if (own.isPresent() && !own.equals(before.field("011@")) && !own.equals(years)) {
      report(WARNING, own.get(), Message.of("catalog.years-derived"));
    }
    title = title.with(years.get());
  }

  /** Without its star a date is mere text, which gives no year and is found by no search. */
  private void checkSortingDate(Field date) {
    String text = date.value('s').orElse("").strip();
    if (date.value('r').isEmpty()
        && Period.parse(text).isPresent()
        && !before.fields().contains(date)) {
      report(WARNING, date, Message.of("catalog.date-without-star", text));
    }
  }

  /** The 1100 that a record's 1110 calls for. */
  private static Optional<Field> years(PicaRecord record) {
    String date = record.value("011E", 'r').orElse("");
    if (date.equals(UNDATED)) {
      return Optional.of(Field.of("011@", 'a', UNDATED));
    }
    return Period.parse(date)
        .filter(Period::isClosed)
        .map(
            period -> {
              Field first = Field.of("011@", 'a', fourDigits(period.first().getYear()));
              return period.isRange()
                  ? first.and('b', fourDigits(period.last().orElseThrow().getYear()))
                  : first;
            });
  }

  private void shelve(Field order, List<String> given) {
    String value = order.value('b').orElse("").strip();
    if (value.isEmpty()) {
      report(ERROR, order, Message.of("catalog.shelfmark-missing"));
      return;
    }
    List<PicaRecord> neighbours = shelves.shelvedLike(value);
    List<String> taken =
        Stream.concat(neighbours.stream().flatMap(shelves::marksOf), given.stream()).toList();
    String mark = Shelves.isItem(typed) ? nextAfter(value.replaceFirst("\\.$", ""), taken) : value;
    if (taken.contains(mark)) {
      report(WARNING, order, Message.of("catalog.shelfmark-taken", Unicode.nfc(mark)));
    } else if (neighbours.stream()
        .filter(Shelves::isItem)
        .flatMap(shelves::marksOf)
        .anyMatch(value::equals)) {
      report(
          WARNING,
          order,
          Message.of("catalog.stem-is-item", Unicode.nfc(value), Unicode.nfc(mark)));
    }
    shelves
        .marksOf(before)
        .findFirst()
        .ifPresent(
            own -> report(WARNING, order, Message.of("catalog.further-copy", Unicode.nfc(own))));
    Optional<String> estate =
        typed.fields().stream()
            .filter(field -> field.tag().sameAs(ESTATE))
            .findFirst()
            .flatMap(Links::target)
            .or(() -> shelves.estateOf(mark));
    if (estate.isEmpty() && !Shelves.isEstate(typed)) {
      report(ERROR, order, Message.of("catalog.no-estate", Unicode.nfc(value)));
      return;
    }
    title = title.without(ORDER);
    estate.ifPresent(idn -> title = title.with(place(mark, idn)));
    shelfmark = Optional.of(mark);
  }

  /** The 4180 for a shelfmark in a Nachlass. */
  static Field place(String mark, String estate) {
    return Field.of(ESTATE.name(), 'x', Shelfmark.notation(mark)).and('9', estate);
  }

  private static String nextAfter(String stem, List<String> taken) {
    int last =
        taken.stream()
            .filter(mark -> mark.startsWith(stem + "."))
            .map(mark -> mark.substring(stem.length() + 1))
            // Shorter numbers belong to subordinate headings, such as A.01 below A.
            .filter(rest -> rest.matches("\\d{4,9}"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(0);
    return stem + "." + fourDigits(last + 1);
  }

  private static String fourDigits(int number) {
    return String.format(Locale.ROOT, "%04d", number);
  }

  private void report(Severity severity, Field field, Message message) {
    findings.add(new Finding(severity, typed.fields().indexOf(field), 0, 0, message));
  }
}
