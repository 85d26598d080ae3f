package picaterm.catalog;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Pica3;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.Holding;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchIndex;
import picaterm.search.SearchKey;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/**
 * A catalogue in a folder: the store, the index beside it, and the rules for changing them. Any
 * number of threads may use it. A change is durable and searchable when its method returns.
 */
public final class Catalog implements Closeable {
  private final Path folder;
  private final Store store;
  private final SearchIndex index;
  private final Directories directories;
  private final Clock clock;

  private Catalog(Path folder, Store store, Clock clock, Progress progress) {
    this.folder = folder;
    this.store = store;
    this.clock = clock;
    this.directories = Directories.standard();
    this.index =
        SearchIndex.open(folder.resolve("index"), store, directories, LinkTargets.NONE, progress);
  }

  public static boolean exists(Path folder) {
    return Store.exists(folder);
  }

  /** Makes a catalogue that holds these records, or none at all. Each record needs an IDN. */
  public static void create(Path folder, List<PicaRecord> records, User user, Clock clock) {
    Stamps stamps = new Stamps(user, ZonedDateTime.now(clock));
    Store.create(
            folder,
            transaction -> {
              for (PicaRecord record : records) {
                transaction.put(
                    record.idn().orElseThrow(),
                    stamps.complete(record),
                    stamps.change(Change.Kind.IMPORTED));
              }
            })
        .close();
  }

  public static Catalog open(Path folder, Clock clock, Progress progress) {
    Store store = Store.open(folder);
    try {
      return new Catalog(folder, store, clock, progress);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** The folder's name. */
  public String name() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  public Directories directories() {
    return directories;
  }

  public int count() {
    return store.count();
  }

  /** The record with this number in the store, as hits give it; none if it has been deleted. */
  public Optional<StoredRecord> get(int number) {
    return store.get(number);
  }

  public Optional<StoredRecord> get(String idn) {
    return store.get(Idn.canonical(idn));
  }

  public LinkTargets targets() {
    return idn -> get(idn).map(StoredRecord::record);
  }

  public List<SearchKey> searchKeys() {
    return index.keys();
  }

  public Hits find(String query, SearchContext context) {
    return index.find(query, context);
  }

  /** Searches all records, with no earlier sets to refer to. */
  public Hits find(String query, User user) {
    return find(
        query, new SearchContext(set -> Optional.empty(), Scope.ALL, user.iln(), () -> false));
  }

  /** Checks an editor's text and, if it has no errors, stores it. */
  public synchronized SaveResult save(Draft draft, String text, User user) {
    draft.base().ifPresent(this::requireUnchanged);
    Revision revision =
        new Revision(
            draft,
            new Pica3(directories).read(text, draft.editable(user), targets()),
            user,
            directories);
    List<Diagnostic> faults = revision.faults();
    if (faults.stream().anyMatch(Diagnostic::isError)) {
      return new SaveResult.Rejected(faults);
    }
    StoredRecord saved =
        store.write(transaction -> put(draft, revision, stamps(user), transaction));
    List<Message> remarks = new ArrayList<>(revision.remarks());
    indexChange().ifPresent(remarks::add);
    return new SaveResult.Saved(saved, !saved.record().equals(draft.before()), faults, remarks);
  }

  private StoredRecord put(Draft draft, Revision revision, Stamps stamps, Transaction transaction) {
    Numbers numbers = new Numbers(store, transaction, stamps.now().toInstant());
    PicaRecord record =
        revision.result(
            stamps,
            () -> numbers.nextIdn(idn -> index.linkingTo(idn).size() > 0),
            () -> numbers.nextEpn(epn -> find("epn " + epn, stamps.user()).size() > 0));
    if (record.equals(draft.before())) {
      return draft.base().orElseThrow();
    }
    Change.Kind kind = draft.base().isPresent() ? Change.Kind.CORRECTED : Change.Kind.ENTERED;
    return transaction.put(idn(record), record, stamps.change(kind));
  }

  /** Refuses, with the reason, if the record has copies or other records link to it. */
  public void requireDeletable(StoredRecord stored) {
    int copies = stored.record().holdings().stream().mapToInt(each -> each.copies().size()).sum();
    if (copies > 0) {
      throw new Refusal("catalog.has-copies", copies, idn(stored.record()));
    }
    Hits linking = index.linkingTo(idn(stored.record()));
    long others =
        IntStream.range(0, linking.size()).filter(i -> linking.get(i) != stored.number()).count();
    if (others > 0) {
      throw new Refusal("catalog.has-links", others, idn(stored.record()));
    }
  }

  /** Deletes the record; its versions stay. Returns a remark if the index could not follow. */
  public synchronized Optional<Message> delete(StoredRecord stored, User user) {
    requireUnchanged(stored);
    index.catchUp(Progress.NONE);
    requireDeletable(stored);
    store.write(
        transaction -> {
          transaction.delete(stored.number(), stamps(user).change(Change.Kind.DELETED));
          return stored;
        });
    return indexChange();
  }

  /** The copy with this number in the user's library, or a refusal. */
  public static Copy ownCopy(StoredRecord stored, int number, User user) {
    return OwnHolding.in(stored.record(), user)
        .copy(number)
        .orElseThrow(() -> new Refusal("catalog.no-such-copy", Copy.label(number), user.iln()));
  }

  /** Deletes a copy of the user's library. Returns a remark if the index could not follow. */
  public synchronized Optional<Message> deleteCopy(StoredRecord stored, int number, User user) {
    requireUnchanged(stored);
    PicaRecord before = stored.record();
    Holding rest = OwnHolding.in(before, user).without(ownCopy(stored, number, user).number());
    PicaRecord after = PicaRecord.of(before.titleFields(), OwnHolding.replace(before, user, rest));
    store.write(
        transaction ->
            transaction.put(idn(after), after, stamps(user).change(Change.Kind.CORRECTED)));
    return indexChange();
  }

  /** Stores a batch in one transaction. It is searchable after {@link #updateIndex}. */
  public synchronized ImportCount load(List<PicaRecord> batch, User user) {
    return store.write(transaction -> new Import(store, transaction, stamps(user)).load(batch));
  }

  public void updateIndex(Progress progress) {
    index.catchUp(progress);
  }

  /** Hands over the hits, or all records, in the order in which they entered the catalogue. */
  public void export(Optional<Hits> hits, Consumer<PicaRecord> receiver, Progress progress) {
    int[] numbers =
        hits.map(some -> IntStream.range(0, some.size()).map(some::get).sorted())
            .orElseGet(() -> IntStream.rangeClosed(1, store.lastNumber()))
            .toArray();
    Message job = Message.of("catalog.exporting");
    for (int i = 0; i < numbers.length; i++) {
      store.get(numbers[i]).map(StoredRecord::record).ifPresent(receiver);
      progress.report(job, i + 1, numbers.length);
    }
  }

  @Override
  public void close() {
    try (store) {
      index.close();
    }
  }

  private void requireUnchanged(StoredRecord base) {
    StoredRecord now =
        store
            .get(base.number())
            .orElseThrow(() -> new Refusal("catalog.deleted-meanwhile", idn(base.record())));
    if (now.version() != base.version()) {
      Change change = store.versions(base.number()).get(now.version() - 1).change();
      throw new Refusal("catalog.changed-meanwhile", idn(base.record()), change.user());
    }
  }

  /** The change is already durable, so an index that cannot follow must not make it look failed. */
  private Optional<Message> indexChange() {
    try {
      index.catchUp(Progress.NONE);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(Message.of("catalog.index-behind", refusal.reason()));
    }
  }

  private Stamps stamps(User user) {
    return new Stamps(user, ZonedDateTime.now(clock));
  }

  private static String idn(PicaRecord record) {
    return Idn.canonical(record.idn().orElseThrow());
  }
}
