package picaterm.catalog.state;

import com.google.common.base.Suppliers;
import java.io.Closeable;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import picaterm.catalog.Accounts;
import picaterm.catalog.Conflict;
import picaterm.catalog.Observer;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.pica3.LinkTargets;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.search.Hits;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchIndex;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.validation.Validator;

/**
 * The open store and index, as the catalogue's rules use them. Whoever changes records does so
 * {@linkplain #inTurn in turn}, from the first check until the index has followed; a {@link
 * LongJob} takes a turn for each step.
 *
 * @param waits hears for whom this handle's user waits
 */
public record OpenCatalog(
    Store store,
    SearchIndex index,
    Directories directories,
    Clock clock,
    List<Observer> observers,
    Supplier<Validator> rules,
    Turns turns,
    BatchTurn batchTurn,
    Progress waits)
    implements LinkTargets, Closeable {
  public static final String INDEX = "index";

  /** Stands for the user in work that is done for nobody in particular. */
  public static final String PROGRAM = "picaterm";

  /** Opens it with the directories that are chosen for its profile. */
  public static OpenCatalog open(
      Path folder, Function<Profile, Directories> choice, Clock clock, Progress progress) {
    Store store = Store.open(folder);
    try {
      Directories directories = choice.apply(RecordedProfile.in(store));
      SearchIndex index =
          SearchIndex.open(
              folder.resolve(INDEX),
              store,
              directories.indexed(),
              directories.formTerms()::record,
              progress);
      OpenCatalog catalog =
          new OpenCatalog(
              store,
              index,
              directories,
              clock,
              new CopyOnWriteArrayList<>(),
              Suppliers.memoize(() -> new Validator(directories)),
              new Turns(index),
              new BatchTurn(),
              Progress.NONE);
      catalog.finishBatch(progress);
      return catalog;
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  /** A batch that cannot be finished now, as on a full disk, is read whole all the same. */
  private void finishBatch(Progress progress) {
    try {
      if (StagedBatch.finishEarlier(new LongJob(this, PROGRAM), progress)) {
        index.catchUp(progress);
      }
    } catch (Refusal refusal) {
      // The next batch or the next start tries again.
    }
  }

  public OpenCatalog reportingTo(Progress progress) {
    return new OpenCatalog(
        store, index, directories, clock, observers, rules, turns, batchTurn, progress);
  }

  /** Whether others may be at work, as on a server. */
  public boolean hasCompany() {
    return observers.stream().anyMatch(Observer::servesOthers);
  }

  public static String idn(PicaRecord record) {
    return Idn.canonical(record.idn().orElseThrow());
  }

  /**
   * A record of the catalogue, or else one of the form terms that the program knows. A damaged
   * record is not found, so that those that link to it can still be shown.
   */
  @Override
  public Optional<PicaRecord> find(String idn) {
    String canonical = Idn.canonical(idn);
    try {
      return store
          .get(canonical)
          .map(StoredRecord::record)
          .or(() -> directories.formTerms().record(canonical));
    } catch (DamagedData damage) {
      return directories.formTerms().record(canonical);
    }
  }

  /** Says so if the record is here and cannot be read. */
  public Optional<Message> damageOf(String idn) {
    try {
      store.get(idn);
      return Optional.empty();
    } catch (DamagedData damage) {
      return Optional.of(damage.reason());
    }
  }

  /** None for a deleted record, nor for a damaged one, which is named. */
  public Optional<StoredRecord> get(int number, Consumer<Message> damaged) {
    try {
      return store.get(number);
    } catch (DamagedData damage) {
      damaged.accept(damage.reason());
      return Optional.empty();
    }
  }

  @Override
  public List<PicaRecord> earlierVersions(String idn) {
    return new LinkHistory(this).earlierVersions(idn);
  }

  @Override
  public List<PicaRecord> linkingTo(String idn) {
    return new LinkHistory(this).linkingTo(idn);
  }

  /** A target that was deleted here, or is damaged, is not known from links either. */
  @Override
  public Optional<PicaRecord> bringing(String idn) {
    return isDeleted(idn) || damageOf(idn).isPresent()
        ? Optional.empty()
        : new LinkHistory(this).bringing(Idn.canonical(idn));
  }

  /**
   * Whether the record was here once, and nothing stands for it now. One whose import was taken
   * back counts as outside the catalogue.
   */
  public boolean isDeleted(String idn) {
    return store.numberOf(idn).isPresent()
        && find(idn).isEmpty()
        && damageOf(idn).isEmpty()
        && store.numberOf(idn).stream()
            .mapToObj(store::versions)
            .noneMatch(
                versions -> Stamps.isUndoOfImport(versions.get(versions.size() - 1).change()));
  }

  /** Searches all records, with no earlier sets to refer to. */
  public Hits search(String query, User user) {
    return index.find(
        query, new SearchContext(set -> Optional.empty(), Scope.ALL, user.iln(), () -> false));
  }

  /** Without those that are damaged. */
  public List<PicaRecord> records(Hits hits) {
    return hits.stream()
        .mapToObj(number -> get(number, damage -> {}))
        .flatMap(Optional::stream)
        .map(StoredRecord::record)
        .toList();
  }

  /** Made once, since reading its tables costs more than checking a record. */
  public Validator validator() {
    return rules.get();
  }

  public Stamps stamps(User user) {
    return new Stamps(user, ZonedDateTime.now(clock));
  }

  /** The record as it is now. */
  public StoredRecord present(StoredRecord base) {
    return store
        .get(base.number())
        .orElseThrow(
            () -> new Conflict(Message.of("catalog.deleted-meanwhile", idn(base.record()))));
  }

  public Message changedMeanwhile(StoredRecord now) {
    Change change = store.versions(now.number()).get(now.version() - 1).change();
    return Message.of("catalog.changed-meanwhile", idn(now.record()), change.user());
  }

  public void requireUnchanged(StoredRecord base) {
    StoredRecord now = present(base);
    if (now.version() != base.version()) {
      throw new Conflict(changedMeanwhile(now));
    }
  }

  public void require(User user, Right right) {
    new Accounts(this).require(user, right);
  }

  public <T> T transact(Function<Transaction, T> work) {
    List<ObservedTransaction> done = new ArrayList<>();
    T result =
        store.write(
            transaction -> {
              done.add(new ObservedTransaction(store, directories, transaction));
              return work.apply(done.get(0));
            });
    observers.forEach(done.get(0)::tell);
    return result;
  }

  public void write(Consumer<Transaction> work) {
    transact(
        transaction -> {
          work.accept(transaction);
          return true;
        });
  }

  /** Does the work in a transaction that is then given up. Nobody waits for it. */
  public void rehearse(Consumer<Transaction> work) {
    store.rehearse(
        transaction -> work.accept(new ObservedTransaction(store, directories, transaction)));
  }

  /** Does the work under the catalogue's lock. Others who wait are told this user's name. */
  public <T> T inTurn(String user, Supplier<T> work) {
    return turns.take(user, waits, work);
  }

  public void runInTurn(String user, Runnable work) {
    inTurn(
        user,
        () -> {
          work.run();
          return true;
        });
  }

  /** Changes records, all or none. Returns a remark if the index could not follow. */
  public Optional<Message> change(User user, Right right, Consumer<Transaction> work) {
    return inTurn(
        user.name(),
        () -> {
          require(user, right);
          // Rules search while the transaction is open, and must find all that was stored before
          // it.
          updateIndex(Progress.NONE);
          write(work);
          return indexChange();
        });
  }

  /**
   * Makes what is stored searchable. In company it leaves the records that link to a renamed one to
   * whoever has renamed it, until after that turn.
   */
  public void updateIndex(Progress progress) {
    if (hasCompany()) {
      turns.followChanges(PROGRAM, Turns.unstoppable(waits));
    } else {
      index.catchUp(progress);
    }
  }

  /** The change is already durable, so an index that cannot follow must not make it look failed. */
  public Optional<Message> indexChange() {
    try {
      updateIndex(Progress.NONE);
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(Message.of("catalog.index-behind", refusal.reason()));
    }
  }

  @Override
  public void close() {
    try (store) {
      index.close();
    }
  }
}
