package picaterm.catalog;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.redirect.Redirects;
import picaterm.catalog.saving.Deletion;
import picaterm.catalog.saving.Revision;
import picaterm.catalog.saving.Saving;
import picaterm.catalog.state.LongJob;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.RecordedProfile;
import picaterm.catalog.state.Stamps;
import picaterm.catalog.transfer.Export;
import picaterm.catalog.transfer.Import;
import picaterm.catalog.transfer.RowImport;
import picaterm.directory.Directories;
import picaterm.directory.Profile;
import picaterm.pica3.LinkTargets;
import picaterm.record.Copy;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.search.Browser;
import picaterm.search.Hits;
import picaterm.search.SearchContext;
import picaterm.search.SearchKey;
import picaterm.search.order.SortCriterion;
import picaterm.store.Change;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/**
 * A catalogue in a folder: the store, the index beside it, and the rules for changing them. Any
 * number of threads may use it. A change is durable and searchable when its method returns; where a
 * method returns an optional message, that says that the index could not follow.
 */
public final class Catalog implements Closeable {
  /** Reading so many records takes no time that anyone would notice. */
  private static final int MOST_READ_FOR_DAMAGE = 1000;

  private final Path folder;
  private final OpenCatalog openCatalog;
  private final Store store;
  private final KeptDrafts drafts;

  private final boolean borrowed;

  private Catalog(Path folder, OpenCatalog openCatalog, KeptDrafts drafts, boolean borrowed) {
    this.borrowed = borrowed;
    this.folder = folder;
    this.openCatalog = openCatalog;
    this.store = openCatalog.store();
    this.drafts = drafts;
  }

  public static boolean exists(Path folder) {
    return Store.exists(folder);
  }

  public static boolean isInUse(Path folder) {
    return Store.isInUse(folder);
  }

  /** Makes a catalogue that holds these records, or none at all. Each record needs an IDN. */
  public static void create(Path folder, List<PicaRecord> records, User user, Clock clock) {
    create(folder, Profile.DNB, records, user, clock);
  }

  /** The same for a catalogue that keeps this profile. */
  @Internal
  public static void create(
      Path folder, Profile profile, List<PicaRecord> records, User user, Clock clock) {
    Stamps stamps = new Stamps(user, ZonedDateTime.now(clock));
    Store.create(
            folder,
            transaction -> {
              RecordedProfile.put(profile, transaction);
              for (PicaRecord record : records) {
                transaction.put(
                    OpenCatalog.idn(record),
                    stamps.complete(record),
                    stamps.change(Change.Kind.IMPORTED));
              }
            })
        .close();
  }

  /** The profile of a catalogue that nobody has open. */
  @Internal
  public static Profile profileOf(Path folder) {
    try (Store closed = Store.open(folder)) {
      return RecordedProfile.in(closed);
    }
  }

  /** Opens it with the bundled directories of its profile. */
  public static Catalog open(Path folder, Clock clock, Progress progress) {
    return openChoosing(folder, Directories::of, clock, progress);
  }

  /** Opens it to show and read PICA3 by these directories, which must be of its profile. */
  public static Catalog open(Path folder, Directories directories, Clock clock, Progress progress) {
    return openChoosing(
        folder,
        profile -> {
          if (profile != directories.profile()) {
            throw new Refusal("catalog.other-profile", folder, profile, directories.profile());
          }
          return directories;
        },
        clock,
        progress);
  }

  /** Opens it with the directories that the function gives for its profile. */
  @Internal
  public static Catalog openChoosing(
      Path folder, Function<Profile, Directories> choice, Clock clock, Progress progress) {
    OpenCatalog openCatalog = OpenCatalog.open(folder, choice, clock, progress);
    return new Catalog(folder, openCatalog, new KeptDrafts(openCatalog), false);
  }

  /**
   * Puts a backup into a folder that nobody has open, and returns its count of records. The
   * catalogue that was there moves to {@code aside}.
   */
  public static int restore(Path backup, Path folder, Path aside) {
    return new Maintenance(folder, aside, note -> {}, Progress.NONE)
        .restore(backup, /* skipDamaged= */ false);
  }

  /** A handle on the same catalogue whose {@link #close} leaves the catalogue open. */
  public Catalog borrow() {
    return new Catalog(folder, openCatalog, drafts, true);
  }

  /**
   * A handle whose changes report here for whom they wait, and how far a long indexing has come.
   */
  @Internal
  public Catalog reportingTo(Progress progress) {
    return new Catalog(folder, openCatalog.reportingTo(progress), drafts, borrowed);
  }

  /** Whether both are handles on one open catalogue. */
  @Internal
  public boolean isSameAs(Catalog other) {
    return store.equals(other.store);
  }

  /** The same as {@link #backUp(Path, Consumer, Progress)}, without the findings. */
  public int backUp(Path file) {
    return backUp(file, finding -> {}, Progress.NONE);
  }

  /**
   * Writes a consistent copy, reads it, and returns its count of records. If it has damage, that is
   * named and then refused; an earlier backup stays, and the sound part is written beside it.
   */
  public int backUp(Path file, Consumer<Message> findings, Progress progress) {
    return store.backUp(file, new SideTables(), findings, progress);
  }

  public Check verify(boolean rebuildIndex, Consumer<Message> findings, Progress progress) {
    Check check = new Check(openCatalog, findings);
    check.run(rebuildIndex, progress);
    return check;
  }

  public Accounts accounts() {
    return new Accounts(openCatalog);
  }

  public void observe(Observer observer) {
    openCatalog.observers().add(observer);
  }

  /** The folder's name. */
  public String name() {
    return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
  }

  public Directories directories() {
    return openCatalog.directories();
  }

  public Clock clock() {
    return openCatalog.clock();
  }

  public History history() {
    return new History(openCatalog);
  }

  public Batches batches() {
    return new Batches(openCatalog);
  }

  @Internal
  public Redirects redirects() {
    return new Redirects(openCatalog);
  }

  public KeptDrafts drafts() {
    return drafts;
  }

  public int count() {
    return store.count();
  }

  /** The record with this number in the store, as hits give it; none if it has been deleted. */
  public Optional<StoredRecord> get(int number) {
    return store.get(number);
  }

  /** The same, but a damaged record is named and counts as none. */
  @Internal
  public Optional<StoredRecord> get(int number, Consumer<Message> damaged) {
    return openCatalog.get(number, damaged);
  }

  public Optional<StoredRecord> get(String idn) {
    return store.get(idn);
  }

  /** The catalogue's records, and the form terms that every catalogue knows. */
  public LinkTargets targets() {
    return openCatalog;
  }

  public List<SearchKey> searchKeys() {
    return openCatalog.index().keys();
  }

  public Hits find(String query, SearchContext context) {
    return openCatalog.index().find(query, context);
  }

  /** Searches all records, with no earlier sets to refer to. */
  public Hits find(String query, User user) {
    return openCatalog.search(query, user);
  }

  public Browser browser(SearchContext context) {
    return openCatalog.index().browser(context);
  }

  /**
   * These records in the order of the criteria, by the index. Damaged ones are named: in a small
   * set all of them, and in a large one those that the index lacks.
   */
  @Internal
  public int[] sorted(
      int[] numbers,
      List<SortCriterion> criteria,
      User user,
      Consumer<Message> damaged,
      Progress progress) {
    IntConsumer read = number -> openCatalog.get(number, damaged);
    boolean small = numbers.length <= MOST_READ_FOR_DAMAGE;
    if (small) {
      IntStream.of(numbers).forEach(read);
    }
    return openCatalog
        .index()
        .sorted(numbers, criteria, user.iln(), small ? number -> {} : read, progress);
  }

  public Hits linkingTo(String idn) {
    return openCatalog.index().linkingTo(idn);
  }

  /** The IDNs for which imported links brought a heading with these words, the best first. */
  @Internal
  public List<String> broughtHeadings(String words, Predicate<String> wantedType) {
    return openCatalog.index().broughtHeadings(words, wantedType);
  }

  /** All that saving this text would find. */
  public List<Diagnostic> check(Draft draft, String text, User user) {
    return new Revision(openCatalog, draft, text, user).faults();
  }

  /** What is wrong with an unfinished text's lines; not which fields it lacks. */
  public List<Diagnostic> checkLines(Draft draft, String text, User user) {
    return new Revision(openCatalog, draft, text, user).faultsOfLines();
  }

  /** The fields that the readable lines of a text make, before any number or stamp is given. */
  public PicaRecord preview(Draft draft, String text, User user) {
    return new Revision(openCatalog, draft, text, user).preview();
  }

  /**
   * Checks an editor's text and, if it has no errors, stores it. What others have saved since the
   * draft was begun is kept; a clash with it is a {@link Conflict}.
   */
  public SaveResult save(Draft draft, String text, User user) {
    return openCatalog.inTurn(
        user.name(),
        () -> {
          openCatalog.require(user, Right.EDIT);
          return new Saving(openCatalog, user).save(draft, text);
        });
  }

  /** Adds a link back that a save has offered, unless it has been added since. */
  public Optional<Message> addReciprocal(Reciprocal link, User user) {
    return openCatalog.change(
        user, Right.EDIT, transaction -> link.add(openCatalog, user, transaction));
  }

  /** Refuses, with the reason, if the record has copies or other records link to it. */
  public void requireDeletable(StoredRecord stored) {
    new Deletion(openCatalog, stored).requireAllowed();
  }

  /** Deletes the record; its versions stay. */
  public Optional<Message> delete(StoredRecord stored, User user) {
    return openCatalog.inTurn(
        user.name(),
        () -> {
          openCatalog.require(user, Right.EDIT);
          openCatalog.requireUnchanged(stored);
          updateIndex(Progress.NONE);
          requireDeletable(stored);
          return openCatalog.change(
              user,
              Right.EDIT,
              transaction -> new Deletion(openCatalog, stored).deleteRecord(user, transaction));
        });
  }

  /** The copy with this number in the user's library, or a refusal. */
  public static Copy ownCopy(StoredRecord stored, int number, User user) {
    return OwnHolding.in(stored.record(), user)
        .copy(number)
        .orElseThrow(() -> new Refusal("catalog.no-such-copy", Copy.label(number), user.iln()));
  }

  public Optional<Message> deleteCopy(StoredRecord stored, int number, User user) {
    return openCatalog.change(
        user,
        Right.EDIT,
        transaction -> {
          openCatalog.requireUnchanged(stored);
          new Deletion(openCatalog, stored).deleteCopy(number, user, transaction);
        });
  }

  /**
   * Stores an import of one batch in one transaction. It is searchable after {@link #updateIndex}.
   */
  public ImportCount load(List<PicaRecord> batch, User user) {
    return load(new Delivery(openCatalog.stamps(user), batch));
  }

  /**
   * Begins the first batch of an import. Filling it takes no lock, so one batch can be filled while
   * another is loaded.
   */
  public Delivery delivery(User user) {
    Delivery first = new Delivery(openCatalog.stamps(user), List.of());
    if (openCatalog.hasCompany()) {
      first.keepSmall();
    }
    return first;
  }

  /** Begins a further batch of the same import, with which it is taken back. */
  @Internal
  public Delivery deliveryAfter(Delivery previous) {
    return new Delivery(openCatalog.stamps(previous.stamps().user()), previous);
  }

  /**
   * Prepares to undo the last import that changed anything; refuses if there is none.
   *
   * @param left hears of each record that stays as it is, with the reason
   */
  public ImportUndo lastImport(User user, Consumer<Message> left) {
    return new ImportUndo(openCatalog, user, left);
  }

  public ImportCount load(Delivery batch) {
    return new LongJob(openCatalog, batch.stamps().user().name())
        .step(
            () -> {
              openCatalog.require(batch.stamps().user(), Right.IMPORT);
              prepareIndex(batch);
              return openCatalog.transact(
                  transaction ->
                      new Import(store, transaction, batch.stamps()).load(batch, openCatalog));
            });
  }

  /** Begins to load the rows of tables, which are saved by the rules for typed records. */
  @Internal
  public RowImport rowImport(User user, RowImport.Mode mode) {
    return new RowImport(openCatalog, user, mode);
  }

  /** Stores an authority record of another catalogue under its IDN. The libraries' blocks stay. */
  public Optional<Message> takeOver(PicaRecord authority, User user) {
    return openCatalog.change(
        user,
        Right.EDIT,
        transaction ->
            new Import(store, transaction, openCatalog.stamps(user))
                .takeOver(authority, openCatalog));
  }

  /** What {@link #load} would make of a batch. Nothing is stored. */
  public ImportCount tryLoad(List<PicaRecord> batch, User user) {
    return tryLoad(new Delivery(openCatalog.stamps(user), batch));
  }

  public ImportCount tryLoad(Delivery batch) {
    prepareIndex(batch);
    return Import.rehearse(openCatalog, batch);
  }

  private void prepareIndex(Delivery batch) {
    if (batch.converted().needsIndex()) {
      updateIndex(Progress.NONE);
    }
  }

  public void updateIndex(Progress progress) {
    openCatalog.updateIndex(progress);
  }

  /** The store's numbers of the hits, or of all records, in the order of their entry. */
  public int[] inOrderOfEntry(Optional<Hits> hits) {
    return hits.map(some -> some.stream().sorted())
        .orElseGet(() -> IntStream.rangeClosed(1, store.lastNumber()))
        .toArray();
  }

  /**
   * Hands over the records with these numbers as they go into a file; deleted ones are left out.
   */
  public void export(int[] numbers, Consumer<PicaRecord> receiver, Progress progress) {
    export(
        numbers,
        receiver,
        damage -> {
          throw new Refusal(damage, null);
        },
        progress);
  }

  /** The same, but it goes on after naming a damaged record, or one whose heading a link needs. */
  public void export(
      int[] numbers, Consumer<PicaRecord> receiver, Consumer<Message> damaged, Progress progress) {
    new Export(openCatalog, damaged).run(numbers, receiver, progress);
  }

  @Override
  public void close() {
    if (!borrowed) {
      openCatalog.close();
    }
  }
}
