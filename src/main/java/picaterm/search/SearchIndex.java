package picaterm.search;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.store.Directory;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.record.Tag;
import picaterm.search.index.DocumentNumbers;
import picaterm.search.index.IndexEntries;
import picaterm.search.index.QueryEvaluation;
import picaterm.search.index.SegmentReader;
import picaterm.search.key.KeyTable;
import picaterm.search.order.SortCriterion;
import picaterm.search.order.Sorting;
import picaterm.search.query.QueryParser;
import picaterm.search.term.Match;
import picaterm.search.term.TermPattern;
import picaterm.search.update.BroughtTerms;
import picaterm.search.update.IndexUpdater;
import picaterm.search.update.LinkTerms;
import picaterm.store.Store;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * Finds records. The index is derived from the store and holds nothing of its own, so whatever is
 * wrong with it is cured by indexing again. Thread-safe.
 */
public final class SearchIndex implements Closeable {
  private final KeyTable keys;
  private final DocumentNumbers documentNumbers = new DocumentNumbers();
  private final IndexUpdater updater;

  private SearchIndex(
      Path folder,
      Store store,
      Directories directories,
      LinkTargets builtIn,
      UnaryOperator<Directory> disk) {
    keys = KeyTable.of(directories.profile());
    updater = new IndexUpdater(folder, store, directories, builtIn, keys, documentNumbers, disk);
  }

  /**
   * Opens the index and brings it up to date, building it anew if need be. If it cannot be written,
   * it opens all the same, and each search tries again.
   *
   * @param builtIn link targets that need not be in the store
   */
  public static SearchIndex open(
      Path folder, Store store, Directories directories, LinkTargets builtIn, Progress progress) {
    return open(folder, store, directories, builtIn, progress, UnaryOperator.identity());
  }

  static SearchIndex open(
      Path folder,
      Store store,
      Directories directories,
      LinkTargets builtIn,
      Progress progress,
      UnaryOperator<Directory> disk) {
    SearchIndex index = new SearchIndex(folder, store, directories, builtIn, disk);
    try {
      index.updater.start(progress);
    } catch (Refusal stopped) {
      index.close();
      throw stopped;
    }
    return index;
  }

  /** Makes all that the store holds now searchable. A refusal leaves the rest to the next call. */
  public void catchUp(Progress progress) {
    updater.catchUp(progress);
  }

  /**
   * Makes the changed records searchable, and one slice of the records that are outdated because a
   * link target has a new name. Returns the rest, which the caller must bring again until none is
   * left. {@link #catchUp} and the next start index them too.
   */
  @Internal
  public BitSet follow(BitSet outdated) {
    return updater.follow(outdated);
  }

  /** Indexes every record anew. Searches see the old index until then. */
  public void rebuild(Progress progress) {
    updater.rebuild(progress);
  }

  /** Indexes these records anew, and catches up. */
  @Internal
  public void renew(int[] numbers) {
    updater.renew(numbers);
  }

  /** The records that the index holds, after its checksums have been verified. Damage is cured. */
  public Hits verified(Progress progress) {
    updater.verify(progress);
    return search(new Match.Everything(), () -> false);
  }

  /** The records that match. Throws {@link QueryFault} for a query that cannot be run. */
  public Hits find(String query, SearchContext context) {
    return find(QueryParser.parse(query, keys, context), context);
  }

  public Browser browser(SearchContext context) {
    return new Browser(this, keys, context);
  }

  Hits find(Match match, SearchContext context) {
    return search(within(context.scope(), match), context.cancelled());
  }

  /** How many records each match finds. Quickest if their terms ascend. */
  int[] count(List<Match> matches, SearchContext context) {
    List<Match> scoped = new ArrayList<>();
    for (Match match : matches) {
      scoped.add(within(context.scope(), match));
    }
    return read(
        context.cancelled(),
        reader -> new QueryEvaluation(reader, documentNumbers, context.cancelled()).counts(scoped));
  }

  List<SegmentReader> segments(IndexReader reader) throws IOException {
    return SegmentReader.all(reader, documentNumbers);
  }

  private static Match within(Scope scope, Match match) {
    Match authority = IndexEntries.AUTHORITY.term(TermPattern.literal("t"));
    return switch (scope) {
      case ALL -> match;
      case TITLES -> new Match.Without(match, authority);
      case AUTHORITIES -> Match.all(List.of(match, authority));
    };
  }

  /** The records with a link to this IDN in any field. */
  public Hits linkingTo(String idn) {
    return search(LinkTerms.linkingTo(idn), () -> false);
  }

  /** Those of the hits that have been redirected. */
  @Internal
  public Hits stubsAmong(Hits hits) {
    return search(Match.all(List.of(LinkTerms.stubs(), new Match.InSet(hits))), () -> false);
  }

  /** The records whose link to this IDN brought an expansion; those with subfields, if any. */
  @Internal
  public Hits bringing(String idn) {
    Hits full = search(BroughtTerms.bringing(idn, /* asSubfields= */ true), () -> false);
    return full.size() > 0
        ? full
        : search(BroughtTerms.bringing(idn, /* asSubfields= */ false), () -> false);
  }

  /** Whether some record links to this outside IDN in this field, without an expansion. */
  @Internal
  public boolean hasBareLink(String idn, Tag tag) {
    return search(BroughtTerms.linkingBare(idn, tag), () -> false).size() > 0;
  }

  /** The IDNs for which links brought a heading with these words, the best first. */
  @Internal
  public List<String> broughtHeadings(String words, Predicate<String> wantedType) {
    return read(() -> false, reader -> BroughtTerms.find(reader, words, wantedType));
  }

  /**
   * These records in the order of the criteria.
   *
   * @param unknown hears of each record that is not in the index, and so comes last
   */
  @Internal
  public int[] sorted(
      int[] numbers,
      List<SortCriterion> criteria,
      int iln,
      IntConsumer unknown,
      Progress progress) {
    return read(
        () -> false,
        reader -> {
          Sorting sorting = new Sorting(numbers, segments(reader), iln);
          int[] sorted = sorting.by(criteria, progress);
          sorting.forEachUnknown(unknown);
          return sorted;
        });
  }

  public List<SearchKey> keys() {
    return keys.list();
  }

  /**
   * Commits if it can, and never throws. What is not committed is indexed again at the next start.
   */
  @Override
  public void close() {
    updater.close();
  }

  <T> T read(BooleanSupplier cancelled, IndexUpdater.Look<T> look) {
    return updater.read(cancelled, look);
  }

  private Hits search(Match match, BooleanSupplier cancelled) {
    return read(
        cancelled,
        reader -> new Hits(new QueryEvaluation(reader, documentNumbers, cancelled).numbers(match)));
  }
}
