package picaterm.catalog.saving;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Links;
import picaterm.record.Filing;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;
import picaterm.search.Hits;
import picaterm.search.Queries;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** Records that a new one is likely to repeat: by ISBN; by title, person and year; by heading. */
record DuplicateWarning(OpenCatalog openCatalog, StoredRecord entered, User user) {
  private static final int MOST_COMPARED = 500;
  private static final int MOST_NAMED = 3;

  Optional<Message> warning() {
    PicaRecord record = entered.record();
    if (record.isAuthority()) {
      String heading = heading(record);
      String key = RecordType.of(record).isPerson() ? "per" : "all/nam";
      return named(
          "heading",
          others(Queries.words(key, heading, false))
              .filter(
                  other ->
                      RecordType.of(other).hasKindOf(RecordType.of(record))
                          && heading(other).equals(heading)));
    }
    Stream<PicaRecord> byIsbn =
        record.fields(TitleFields.ISBN).stream()
            .flatMap(field -> field.value('0').stream())
            .flatMap(isbn -> others(Queries.phrase("isb", isbn)));
    return named("isbn", byIsbn)
        .or(
            () ->
                named(
                    "title",
                    others(
                            Queries.words(
                                "tit",
                                Filing.shown(TitleFields.titleProper(record).orElse("")),
                                false))
                        .filter(other -> likeness(other).equals(likeness(record)))));
  }

  /** Letters are told apart by their addressee and day as well: a Nachlass has many of a year. */
  private List<String> likeness(PicaRecord record) {
    return Stream.of(
            Filing.shown(TitleFields.titleProper(record).orElse("")),
            heading(record, TitleFields.MAIN_ENTRIES),
            TitleFields.year(record).orElse(""),
            heading(record, TitleFields.ADDRESSEES),
            TitleFields.sortingDate(record).orElse(""))
        .map(DuplicateWarning::folded)
        .toList();
  }

  private String heading(PicaRecord authority) {
    return folded(heading(authority, AuthorityFields.HEADINGS));
  }

  private String heading(PicaRecord record, TagGroup tags) {
    return tags.first(record)
        .map(
            field ->
                new Links(openCatalog.directories())
                    .heading(openCatalog.directories().forType(record.type()), field, openCatalog))
        .orElse("");
  }

  private static String folded(String text) {
    return Queries.folded(text).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
  }

  private Stream<PicaRecord> others(Optional<String> query) {
    return query.map(each -> openCatalog.search(each, user)).orElse(Hits.of()).stream()
        .filter(number -> number != entered.number())
        .limit(MOST_COMPARED)
        .mapToObj(number -> openCatalog.get(number, damage -> {}))
        .flatMap(Optional::stream)
        .map(StoredRecord::record);
  }

  private static Optional<Message> named(String likeness, Stream<PicaRecord> records) {
    String idns =
        records
            .map(OpenCatalog::idn)
            .distinct()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(", "));
    return idns.isEmpty()
        ? Optional.empty()
        : Optional.of(Message.of("catalog.same-" + likeness, idns));
  }
}
