package picaterm.workstation.display;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import picaterm.catalog.redirect.Stubs;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.MarkedTitle;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;
import picaterm.store.StoredRecord;
import picaterm.text.Language;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.workstation.session.CatalogAccess;

/** A record in one line of a short list. */
public record ShortEntry(CatalogAccess access, PicaRecord record) {
  /** The cells that line mode prints. */
  public static final List<String> COLUMNS =
      List.of("nr", "idn", "type", "person", "title", "year");

  /** A record that is deleted or damaged keeps its row, which says so. */
  public static Map<String, String> cells(
      CatalogAccess access, Language language, int nr, int number) {
    return cells(access, language, nr, number, (cells, record) -> cells);
  }

  /** {@code more} adds to the cells. It gets an empty record for one that cannot be read. */
  static Map<String, String> cells(
      CatalogAccess access,
      Language language,
      int nr,
      int number,
      BiFunction<Map<String, String>, PicaRecord, Map<String, String>> more) {
    try {
      Optional<StoredRecord> stored = access.catalog().get(number);
      Map<String, String> cells =
          new ShortEntry(
                  access,
                  stored
                      .map(StoredRecord::record)
                      .orElseGet(() -> access.catalog().history().last(number)))
              .cells(nr);
      if (stored.isEmpty()) {
        cells.put("title", language.say("workstation.deleted") + " " + cells.get("title"));
      } else if (RedirectFields.isStub(stored.get().record())) {
        String winner = Stubs.target(stored.get().record()).orElse("?");
        cells.put("title", language.say("workstation.redirect.row", winner));
      }
      return more.apply(cells, stored.map(StoredRecord::record).orElse(PicaRecord.EMPTY));
    } catch (Refusal damaged) {
      Map<String, String> cells = new ShortEntry(access, PicaRecord.EMPTY).cells(nr);
      cells.put("idn", access.catalog().history().idnOf(number));
      cells.put("title", language.say("workstation.damaged"));
      return more.apply(cells, PicaRecord.EMPTY);
    }
  }

  public Map<String, String> cells(int nr) {
    String stamp = record.value(SystemFields.CHANGED, '0').orElse("");
    Map<String, String> cells = new HashMap<>();
    cells.put("nr", Integer.toString(nr));
    cells.put("idn", record.idn().orElse(""));
    cells.put("type", record.type());
    cells.put("person", person());
    cells.put("title", title());
    cells.put("year", year());
    cells.put("publisher", Filing.shown(record.value(TitleFields.PUBLICATION, 'n').orElse("")));
    cells.put("shelfmark", shelfmark());
    cells.put("changed", stamp.substring(stamp.indexOf(':') + 1));
    cells.replaceAll((column, text) -> Unicode.nfc(text));
    return cells;
  }

  /** What to call the record in a message. */
  public String name() {
    return Unicode.nfc(record.isAuthority() ? heading(AuthorityFields.HEADINGS) : title());
  }

  /** The creator of a title or a work; a person's own name. */
  public String person() {
    return record.isAuthority()
        ? record
            .field(AuthorityFields.PERSON_NAME)
            .or(this::creatorOfWork)
            .map(this::heading)
            .orElse("")
        : heading(TitleFields.CREATORS);
  }

  private Optional<Field> creatorOfWork() {
    return RecordType.of(record).isWork()
        ? record.fields().stream().filter(Links::namesFirstCreator).findFirst()
        : Optional.empty();
  }

  /** The title; for a person what tells them from a namesake; any other authority's heading. */
  public String title() {
    if (record.isAuthority()) {
      return record.field(AuthorityFields.PERSON_NAME).isPresent()
          ? occupations()
          : heading(AuthorityFields.HEADINGS);
    }
    return Filing.shown(markedTitle());
  }

  private String markedTitle() {
    return MarkedTitle.of(
        record,
        link ->
            access
                .links()
                .markedHeading(access.directory(record.type()), link, access.catalog().targets()));
  }

  private String occupations() {
    return record.fields(AuthorityFields.RELATED_SUBJECT).stream()
        .filter(field -> field.value('4').orElse("").startsWith("ber"))
        .map(this::heading)
        .collect(Collectors.joining(", "));
  }

  public String year() {
    if (!record.isAuthority()) {
      return TitleFields.year(record).orElse("");
    }
    return AuthorityFields.mainDates(record).map(ShortEntry::period).orElse("");
  }

  private static String period(Field dates) {
    Optional<String> single = dates.value('c').or(() -> dates.value('d'));
    return single.orElse(dates.value('a').orElse("") + "-" + dates.value('b').orElse(""));
  }

  public String shelfmark() {
    return CopyFields.firstShelfmark(record.seenBy(access.user().iln())).orElse("");
  }

  private String heading(TagGroup tags) {
    return tags.first(record).map(this::heading).orElse("");
  }

  private String heading(Field field) {
    return access
        .links()
        .heading(access.directory(record.type()), field, access.catalog().targets());
  }
}
