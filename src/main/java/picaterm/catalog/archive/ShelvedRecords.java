package picaterm.catalog.archive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.index.ShelfmarkTerms;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Finds a library's records by shelfmark, in NFD. The editor asks at every key, so each question
 * reads a few records, however many shelfmarks there are.
 */
record ShelvedRecords(OpenCatalog catalog, User user) {
  /** More than a warning names, so that it can tell whether there are others. */
  private static final int MOST_HEADINGS = 10;

  /** No Nachlass or heading is looked for in more of a shelfmark than this. */
  private static final int LONGEST_BEGINNING = 200;

  Stream<String> marksOf(PicaRecord record) {
    return CopyFields.shelfmarks(record.seenBy(user.iln())).map(CopyFields::comparable);
  }

  /** Whether a record with this very shelfmark passes. */
  boolean anyWith(String mark, Predicate<PicaRecord> wanted) {
    return !first(1, ShelfmarkTerms.any(mark), having(mark).and(wanted)).isEmpty();
  }

  /**
   * Stands for all records whose shelfmarks begin with a 0701: one that has it as its shelfmark, an
   * item that has, one below it, and the one with the highest running number.
   */
  List<PicaRecord> around(String value) {
    String stem = value.replaceFirst("\\.$", "");
    Predicate<PicaRecord> below =
        record -> marksOf(record).anyMatch(mark -> mark.startsWith(stem + "."));
    return Stream.of(
            first(1, ShelfmarkTerms.any(stem), having(stem)),
            value.equals(stem)
                ? List.<PicaRecord>of()
                : first(1, ShelfmarkTerms.any(value), having(value)),
            first(1, ShelfmarkTerms.item(stem), having(stem)),
            first(1, ShelfmarkTerms.beginning(stem + "."), below),
            first(1, ShelfmarkTerms.numberedBelow(stem), below))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * The eligible Nachlass whose shelfmark is the longest beginning of this one; of several, the
   * newest. A damaged one is refused: passing it over would put its items into another, or none.
   */
  Optional<String> estateOf(String mark, Predicate<String> eligible) {
    for (String beginning : beginnings(mark)) {
      Optional<String> estate =
          first(
                  Integer.MAX_VALUE,
                  ShelfmarkTerms.estate(beginning),
                  having(beginning).and(record -> RecordType.of(record).isEstate()),
                  damage -> {
                    throw new Refusal(damage, null);
                  })
              .stream()
              .sorted(Comparator.comparingInt(StoredRecord::number).reversed())
              .map(stored -> OpenCatalog.idn(stored.record()))
              .filter(eligible)
              .findFirst();
      if (estate.isPresent()) {
        return estate;
      }
    }
    return Optional.empty();
  }

  /** A Nachlass's headings with which this shelfmark begins, and its first ones. */
  List<PicaRecord> headings(String mark, String estate) {
    Predicate<PicaRecord> heading =
        record ->
            RecordType.of(record).isHeading()
                && record.fields().stream().anyMatch(link -> Links.targets(link).contains(estate));
    List<PicaRecord> found =
        new ArrayList<>(first(MOST_HEADINGS, ShelfmarkTerms.headingsOf(estate), heading));
    for (String beginning : beginnings(mark)) {
      String term = ShelfmarkTerms.headingsOf(estate) + Shelfmark.sortKey(beginning) + "\t";
      found.addAll(first(1, term, heading.and(having(beginning))));
    }
    return found;
  }

  /** The longest first: of {@code A 1.2} they are "A 1.", "A 1", "A " and "A". */
  private static List<String> beginnings(String mark) {
    return IntStream.iterate(
            Math.min(mark.length(), LONGEST_BEGINNING), end -> end > 0, end -> end - 1)
        .mapToObj(end -> mark.substring(0, end))
        .filter(beginning -> Shelfmark.begins(beginning, mark))
        .toList();
  }

  private Predicate<PicaRecord> having(String mark) {
    return record -> marksOf(record).anyMatch(mark::equals);
  }

  private List<PicaRecord> first(int most, String term, Predicate<PicaRecord> wanted) {
    return first(most, term, wanted, damage -> {}).stream().map(StoredRecord::record).toList();
  }

  /** So many of the library's own, and as many of those whose copies name no library. */
  private List<StoredRecord> first(
      int most, String term, Predicate<PicaRecord> wanted, Consumer<Message> damaged) {
    SearchContext context =
        new SearchContext(set -> Optional.empty(), Scope.ALL, user.iln(), () -> false);
    List<StoredRecord> all = new ArrayList<>();
    for (String library : List.of(Integer.toString(user.iln()), "")) {
      List<StoredRecord> found = new ArrayList<>();
      List<Message> damage = new ArrayList<>();
      catalog
          .index()
          .browser(context)
          .walkShelfmarks(
              library,
              term,
              number -> {
                catalog
                    .get(number, damage::add)
                    .filter(stored -> wanted.test(stored.record()))
                    .ifPresent(found::add);
                return found.size() >= most;
              });
      damage.forEach(damaged);
      all.addAll(found);
    }
    return all;
  }
}
