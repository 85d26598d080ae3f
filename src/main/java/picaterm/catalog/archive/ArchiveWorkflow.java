package picaterm.catalog.archive;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.Links;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Period;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.text.Unicode;
import picaterm.validation.Finding;

/**
 * Derives fields when an archive record is saved: 1100 from the date in 1110, and a copy and 4180
 * from the shelfmark in 0701.
 */
public final class ArchiveWorkflow {
  private static final Pattern YEAR_IN_WORDS = Pattern.compile("\\b[12][0-9]{3}\\b");

  private static final String RUNNING_NUMBER = "\\d{4,9}";
  private static final int NAMED_HEADINGS = 6;
  static final Tag ESTATE = Tag.of(TitleFields.SERIES_LINK);

  private final PicaRecord before;
  private final PicaRecord typed;
  private final List<Copy> typedCopies;
  private final ShelfmarkLookup shelfmarkLookup;
  private final List<Finding> findings = new ArrayList<>();
  private PicaRecord title;
  private Optional<String> shelfmark = Optional.empty();
  private Optional<Copy> receiver = Optional.empty();

  /**
   * Findings refer to the fields of {@code typed}, the title level as the text has it.
   *
   * @param shown what the text began as: the stored record, or the model of a new one
   * @param block the local fields and copies of the text
   * @param given shelfmarks given out in the same transaction, which no search finds yet
   */
  public ArchiveWorkflow(
      ShelfmarkLookup shelfmarkLookup,
      PicaRecord shown,
      PicaRecord typed,
      Holding block,
      List<String> given) {
    this.shelfmarkLookup = shelfmarkLookup;
    this.typed = typed;
    typedCopies = block.copies();
    before = shelfmarkLookup.own();
    title = typed;
    Optional<Field> order =
        typed.field(TitleFields.COPY_ORDER).filter(field -> !before.fields().contains(field));
    if (shelfmarkLookup.catalog().directories().hasForeignTitles()) {
      // 0701, 1110 and 2240 mean other things in another network.
      return;
    }
    if (typed.isArchival()) {
      deriveYears(shown);
      typed.fields(TitleFields.CREATION_DATE).forEach(this::checkSortingDate);
      before
          .field(TitleFields.FIRST_CATALOGUED)
          .filter(number -> typed.field(TitleFields.FIRST_CATALOGUED).isEmpty())
          .ifPresent(number -> title = title.with(number));
      if (before.idn().isEmpty()) {
        typed
            .fields(TitleFields.FIRST_CATALOGUED)
            .forEach(
                number ->
                    report(
                        WARNING,
                        number,
                        Message.of("catalog.number-derived", quoted(number.subfields()))));
      }
      order.ifPresent(field -> shelve(field, shown, given));
    } else if (RecordType.of(typed).isTitle()) {
      order.ifPresent(field -> report(WARNING, field, Message.of("catalog.order-outside-archive")));
    }
  }

  public PicaRecord title() {
    return title;
  }

  public List<Finding> findings() {
    return findings;
  }

  public Optional<String> shelfmark() {
    return shelfmark;
  }

  /**
   * The copy that 0701 asks for: a new one, or the copy of the text that it gives its shelfmark.
   *
   * @param own the library's block with the copies of the text
   */
  public Optional<Copy> copy(Holding own) {
    String key = Stamps.status(typed).isEmpty() ? "x" : Stamps.status(typed);
    Field head =
        new Field(
            Tag.of(CopyFields.HEAD).withNumber(own.freeCopyNumber()),
            List.of(new Subfield('b', key)));
    Copy copy =
        receiver
            .flatMap(each -> own.copy(each.number()))
            .orElseGet(() -> new Copy(own.freeCopyNumber(), List.of(head)));
    return shelfmark.filter(mark -> copy.shelfmark().isEmpty()).map(mark -> shelved(copy, mark));
  }

  /** A 7100 that has only a comment, {@code 7100 ((Mappe 3))}, gets the shelfmark before it. */
  private static Copy shelved(Copy copy, String mark) {
    List<Field> fields = new ArrayList<>(copy.fields());
    Optional<Field> typed =
        fields.stream()
            .filter(field -> field.is(CopyFields.SHELFMARK) && field.values('x').contains("00"))
            .findFirst();
    typed.ifPresent(fields::remove);
    List<Subfield> subfields = new ArrayList<>(List.of(new Subfield('a', mark)));
    subfields.addAll(typed.map(Field::subfields).orElse(List.of(new Subfield('x', "00"))));
    fields.add(
        new Field(
            new Tag(CopyFields.SHELFMARK, copy.fields().get(0).tag().occurrence()), subfields));
    return new Copy(copy.number(), fields);
  }

  private void deriveYears(PicaRecord shown) {
    boolean untouched =
        typed.field(TitleFields.CREATION_DATE).equals(before.field(TitleFields.CREATION_DATE))
            && typed.field(TitleFields.YEAR).equals(before.field(TitleFields.YEAR));
    if (untouched) {
      return;
    }
    Optional<Field> years = ArchiveFields.years(typed);
    Optional<Field> own = typed.field(TitleFields.YEAR);
    // A 1100 that was derived from 1110 changes or goes with that 1110, in a copied record too.
    boolean derived =
        own.isPresent()
            && own.equals(ArchiveFields.years(shown))
            && own.equals(shown.field(TitleFields.YEAR));
    if (years.isEmpty()) {
      if (derived) {
        title = title.without(TitleFields.YEAR);
      }
      return;
    }
    if (own.isPresent()
        && !derived
        && !own.equals(before.field(TitleFields.YEAR))
        && !own.equals(years)) {
      report(
          WARNING, own.get(), Message.of("catalog.years-derived", quoted(own.get().subfields())));
    }
    title = title.with(years.get());
  }

  /** Without its star a date is mere text, which gives no year and is found by no search. */
  private void checkSortingDate(Field date) {
    String text = date.value('s').orElse("").strip();
    if (date.value('r').isPresent() || before.fields().contains(date)) {
      return;
    }
    Matcher year = YEAR_IN_WORDS.matcher(text);
    if (Period.parse(text).isPresent()) {
      report(WARNING, date, Message.of("catalog.date-without-star", text));
    } else if (title.field(TitleFields.YEAR).isEmpty() && year.find()) {
      report(WARNING, date, Message.of("catalog.wording-without-date", text, year.group()));
    }
  }

  private String nextFree(String stem, List<String> taken) {
    String mark = nextAfter(stem, taken);
    while (shelfmarkLookup.isTakenByDamaged(mark)) {
      mark = nextAfter(stem, List.of(mark));
    }
    return mark;
  }

  private void shelve(Field order, PicaRecord shown, List<String> given) {
    String value = order.value('b').orElse("").strip();
    if (value.isEmpty()) {
      report(ERROR, order, Message.of("catalog.shelfmark-missing"));
      return;
    }
    List<PicaRecord> neighbours = shelfmarkLookup.shelvedLike(value);
    List<String> taken =
        Stream.concat(neighbours.stream().flatMap(shelfmarkLookup::marksOf), given.stream())
            .toList();
    String mark =
        ShelfmarkLookup.isItem(typed) ? nextFree(value.replaceFirst("\\.$", ""), taken) : value;
    Optional<String> estate =
        typed.fields().stream()
            .filter(field -> field.tag().sameAs(ESTATE))
            .findFirst()
            .flatMap(Links::target)
            .or(() -> shelfmarkLookup.estateOf(mark));
    if (taken.contains(mark)) {
      report(WARNING, order, Message.of("catalog.shelfmark-taken", Unicode.nfc(mark)));
    } else if (ShelfmarkLookup.isItem(typed)) {
      checkStem(order, value, mark, neighbours, estate);
    }
    findReceiver(order, mark);
    if (estate.isEmpty() && !ShelfmarkLookup.isEstate(typed)) {
      report(ERROR, order, Message.of("catalog.no-estate", Unicode.nfc(value)));
      return;
    }
    title = title.without(TitleFields.COPY_ORDER);
    estate.ifPresent(idn -> replacePlace(place(mark, idn), shown));
    shelfmark = Optional.of(mark);
  }

  /** With 0701, a typed 4180 keeps only its link. A warning quotes the rest, which is replaced. */
  private void replacePlace(Field place, PicaRecord shown) {
    for (Field old : typed.fields()) {
      if (old.tag().sameAs(ESTATE) && !shown.fields().contains(old)) {
        List<Subfield> lost = new ArrayList<>(old.subfields());
        lost.removeAll(place.subfields());
        if (!lost.isEmpty()) {
          report(WARNING, old, Message.of("catalog.place-derived", quoted(lost)));
        }
      }
    }
    title = title.with(place);
  }

  private static String quoted(List<Subfield> subfields) {
    return Unicode.nfc(String.join(" ", subfields.stream().map(Subfield::value).toList()));
  }

  /**
   * An item's 0701 that ends in a running number, {@code A.02.0002}, is most likely a whole
   * shelfmark. {@code A.1933} is a stem where a heading has it, or items are numbered below it.
   */
  private void checkStem(
      Field order,
      String value,
      String mark,
      List<PicaRecord> neighbours,
      Optional<String> estate) {
    String stem = mark.substring(0, mark.lastIndexOf('.'));
    Message fault;
    if (neighbours.stream()
        .filter(ShelfmarkLookup::isItem)
        .flatMap(shelfmarkLookup::marksOf)
        .anyMatch(stem::equals)) {
      fault = Message.of("catalog.stem-is-item", Unicode.nfc(value), Unicode.nfc(mark));
    } else if (stem.matches(".*\\." + RUNNING_NUMBER)
        && neighbours.stream()
            .flatMap(shelfmarkLookup::marksOf)
            .noneMatch(each -> each.equals(stem) || each.startsWith(stem + "."))) {
      fault = Message.of("catalog.stem-has-number", Unicode.nfc(value), Unicode.nfc(mark));
    } else {
      return;
    }
    List<String> headings =
        estate.map(idn -> shelfmarkLookup.headingsNear(stem, idn)).orElse(List.of());
    String named =
        String.join(", ", headings.subList(0, Math.min(headings.size(), NAMED_HEADINGS)))
            + (headings.size() > NAMED_HEADINGS ? ", …" : "");
    report(
        WARNING,
        order,
        headings.isEmpty()
            ? fault
            : Message.of("catalog.stem-and-headings", fault, Unicode.nfc(named)));
  }

  /**
   * Looks for a copy in the text that takes 0701's shelfmark: one that has none, or was typed with
   * the same. Otherwise 0701 makes a new copy, with a warning if there are others.
   */
  private void findReceiver(Field order, String mark) {
    boolean isNew = shelfmarkLookup.marksOf(before).noneMatch(mark::equals);
    receiver =
        typedCopies.stream()
            .filter(
                copy ->
                    isNew && copy.shelfmark().map(CopyFields::comparable).equals(Optional.of(mark)))
            .findFirst()
            .or(() -> typedCopies.stream().filter(copy -> copy.shelfmark().isEmpty()).findFirst());
    if (receiver.isEmpty()) {
      Stream.concat(
              typedCopies.stream().flatMap(copy -> copy.shelfmark().stream()),
              shelfmarkLookup.marksOf(before))
          .findFirst()
          .ifPresent(
              own -> report(WARNING, order, Message.of("catalog.further-copy", Unicode.nfc(own))));
    }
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
            .filter(rest -> rest.matches(RUNNING_NUMBER))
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
