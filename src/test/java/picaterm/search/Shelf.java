package picaterm.search;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.lucene.store.Directory;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.text.Progress;

/** A store with its index, for tests that name records by their IDN. */
public final class Shelf implements AutoCloseable {
  public static final Directories DIRECTORIES = Directories.standard();
  private static final Change CHANGE =
      new Change(Change.Kind.IMPORTED, "test", "1140", Instant.EPOCH);

  final Path storeFolder;
  public final Path indexFolder;
  public final Map<Integer, Hits> sets = new HashMap<>();
  LinkTargets builtIn = LinkTargets.NONE;
  public UnaryOperator<Directory> disk = UnaryOperator.identity();
  Store store;
  public SearchIndex index;

  public Shelf(Path folder) {
    storeFolder = folder.resolve("store");
    store = Store.create(storeFolder);
    indexFolder = folder.resolve("index");
    open(Progress.NONE);
  }

  public void open(Progress progress) {
    index = SearchIndex.open(indexFolder, store, DIRECTORIES, builtIn, progress, disk);
  }

  public void reopen() {
    index.close();
    open(Progress.NONE);
  }

  /** Stores records in PICA Plain, parted by blank lines, and indexes them. */
  public void save(String plain) {
    put(plain);
    index.catchUp(Progress.NONE);
  }

  void put(String plain) {
    put(Arrays.stream(plain.split("\n\n", -1)).map(Records::record).toList());
  }

  public void put(List<PicaRecord> records) {
    store.write(
        transaction ->
            records.stream()
                .map(each -> transaction.put(each.idn().orElseThrow(), each, CHANGE))
                .toList());
  }

  public void delete(String idn) {
    int number = store.numberOf(idn).orElseThrow();
    store.write(
        transaction -> {
          transaction.delete(number, CHANGE);
          return number;
        });
    index.catchUp(Progress.NONE);
  }

  public SearchContext context(Scope scope, int iln) {
    return new SearchContext(
        number -> Optional.ofNullable(sets.get(number)), scope, iln, () -> false);
  }

  public Hits hits(String query) {
    return index.find(query, context(Scope.ALL, 1));
  }

  public List<String> find(String query) {
    return idns(hits(query));
  }

  public List<String> idns(Hits hits) {
    return IntStream.range(0, hits.size())
        .mapToObj(i -> store.get(hits.get(i)).orElseThrow().record().idn().orElseThrow())
        .toList();
  }

  @Override
  public void close() {
    index.close();
    store.close();
  }
}
