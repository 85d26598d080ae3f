package picaterm.catalog.archive;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.Hierarchy;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.RecordType;
import picaterm.search.Hits;
import picaterm.search.Queries;
import picaterm.text.Refusal;

/**
 * Looks up the shelfmarks of the user's library while an archive record is saved. All are in NFD.
 *
 * @param running present while many records are saved that the index does not have yet
 */
public record ShelfmarkLookup(
    OpenCatalog catalog, User user, PicaRecord own, Optional<RunningShelfmarks> running) {
  private static final String ESTATES = "bbg qd?";

  static boolean isItem(PicaRecord record) {
    return RecordType.of(record).isItem();
  }

  public static boolean isEstate(PicaRecord record) {
    return RecordType.of(record).isEstate();
  }

  Stream<String> marksOf(PicaRecord record) {
    return shelved().marksOf(record);
  }

  boolean isTakenByAnother(String mark) {
    return shelved().anyWith(mark, other -> !other.idn().equals(own.idn()));
  }

  /** Whether a damaged record has this shelfmark, which only the index still knows. */
  boolean isTakenByDamaged(String mark) {
    return Queries.phrase("sig", mark)
        .map(query -> catalog.search(query, user))
        .filter(hits -> catalog.records(hits).size() < hits.size())
        .isPresent();
  }

  /** A few records that stand for all whose shelfmarks begin like this one. */
  List<PicaRecord> shelvedLike(String beginning) {
    String query =
        Queries.beginning("sig", beginning.replaceFirst("[^\\p{L}\\d]+$", "")).orElse("hat 7100");
    return running
        .map(each -> each.shelvedLike(beginning, query))
        .orElseGet(() -> shelved().around(beginning));
  }

  /**
   * The Nachlass whose shelfmark is the longest beginning of this one, unless it is a part of the
   * own record.
   */
  Optional<String> estateOf(String mark) {
    String self = own.idn().map(Idn::canonical).orElse("");
    if (running.isPresent()) {
      if (!running.get().knowsEstates(ESTATES)) {
        requireReadableEstates(catalog.search(ESTATES, user), mark);
      }
      return running
          .get()
          .estateOf(mark, idn -> self.isEmpty() || !Hierarchy.reaches(idn, self, catalog));
    }
    return shelved().estateOf(mark, idn -> !Hierarchy.reaches(idn, self, catalog));
  }

  /**
   * The shelfmarks of a Nachlass's headings: first those with which this one begins, the longest
   * ahead, then the first others in their order.
   */
  List<String> headingsNear(String mark, String estate) {
    return shelved().headings(mark, estate).stream()
        .flatMap(this::marksOf)
        .distinct()
        .sorted(
            Comparator.comparingInt(
                    (String each) -> Shelfmark.begins(each, mark) ? -each.length() : 0)
                .thenComparing(Shelfmark::sortKey))
        .toList();
  }

  /** Passing over a damaged Nachlass would put its items into another one, or into none. */
  private void requireReadableEstates(Hits estates, String mark) {
    for (int number : estates.stream().toArray()) {
      catalog.get(
          number,
          damage -> {
            if (IntStream.rangeClosed(1, mark.length())
                .mapToObj(end -> Queries.phrase("sig", mark.substring(0, end)))
                .flatMap(Optional::stream)
                .anyMatch(
                    query -> catalog.search(query, user).stream().anyMatch(hit -> hit == number))) {
              throw new Refusal(damage, null);
            }
          });
    }
  }

  private ShelvedRecords shelved() {
    return new ShelvedRecords(catalog, user);
  }
}
