package picaterm.catalog;

import static picaterm.catalog.state.OpenCatalog.idn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import picaterm.catalog.copies.CopyRevision;
import picaterm.catalog.copies.CopyTypeRule;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.redirect.Stubs;
import picaterm.catalog.saving.Deletion;
import picaterm.catalog.saving.LinkRules;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.record.internal.SystemFields;
import picaterm.search.Hits;
import picaterm.store.Change;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.store.Version;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** The earlier versions of records, and the way back to them. Going back makes a new version. */
public final class History {
  /** The store's numbers of the records that are deleted, as keys. */
  @Internal public static final String DELETED = "deleted";

  private final OpenCatalog openCatalog;
  private final Store store;

  History(OpenCatalog openCatalog) {
    this.openCatalog = openCatalog;
    store = openCatalog.store();
  }

  /** The store's number for an IDN, also of a deleted record. */
  public OptionalInt numberOf(String idn) {
    return store.numberOf(idn);
  }

  /** The IDN of a record, even a deleted or damaged one; "" if it cannot be read. */
  @Internal
  public String idnOf(int number) {
    return store.idnOf(number).orElse("");
  }

  /** Like {@link #content}, but a damaged version gives way to the one before it. */
  @Internal
  public Optional<PicaRecord> newestReadable(int number, int version) {
    return content(number, newestSound(number, version));
  }

  /** This version or the last one before it that can be read; 0 if there is none. */
  @Internal
  public int newestSound(int number, int version) {
    for (int each = version; each > 0; each--) {
      try {
        content(number, each);
        return each;
      } catch (DamagedData damage) {
        // The one before may be sound.
      }
    }
    return 0;
  }

  /** Refuses if others link to a damaged record, or its last readable version has copies. */
  @Internal
  public void requireDeletable(int damaged) {
    new Deletion(openCatalog, new StoredRecord(damaged, 0, lastReadable(damaged))).requireAllowed();
  }

  /** Deletes a record that cannot be read. Its sound versions stay. */
  @Internal
  public Optional<Message> deleteDamaged(int number, User user) {
    return openCatalog.change(
        user,
        Right.EDIT,
        transaction -> {
          if (!replaceDamage(number)) {
            throw new Conflict(
                openCatalog.changedMeanwhile(
                    store
                        .get(number)
                        .orElseThrow(
                            () -> new Refusal("catalog.deleted-meanwhile", idnOf(number)))));
          }
          requireDeletable(number);
          Deletion.delete(number, openCatalog.stamps(user), transaction);
        });
  }

  /**
   * Whether the record has been deleted. A damaged record does not count, nor does one that a
   * repair had to leave out.
   */
  private boolean isDeleted(int number) {
    String idn = idnOf(number);
    return numberOf(idn).equals(OptionalInt.of(number))
        && openCatalog.damageOf(idn).isEmpty()
        && store.get(number).isEmpty();
  }

  private PicaRecord lastReadable(int number) {
    return newestReadable(number, versions(number).size())
        .orElseGet(() -> new PicaRecord(List.of(SystemFields.idn(idnOf(number)))));
  }

  /** Makes a damaged record writable in the transaction under way, and says if it was one. */
  private boolean replaceDamage(int number) {
    boolean damaged = openCatalog.damageOf(idnOf(number)).isPresent();
    if (damaged) {
      store.standIn(idnOf(number), lastReadable(number));
    }
    return damaged;
  }

  /** Oldest first; the last is the present state. */
  public List<Version> versions(int number) {
    return store.versions(number);
  }

  /** The record as a version left it; none for a deletion, and for version 0. */
  public Optional<PicaRecord> content(int number, int version) {
    return version < 1 ? Optional.empty() : store.version(number, version);
  }

  /** The last version that is neither a deletion nor damaged. */
  public int lastContent(int number) {
    int last = versions(number).size();
    return openCatalog.get(number, damage -> {}).isPresent() ? last : last - 1;
  }

  /** The record as it is, or as it was when it was deleted. */
  public PicaRecord last(int number) {
    return store
        .get(number)
        .map(StoredRecord::record)
        .or(() -> content(number, lastContent(number)))
        .orElseThrow();
  }

  public Hits deleted() {
    return Hits.of(
        store.table(DELETED).keys("").stream()
            .mapToInt(Integer::parseInt)
            .filter(this::isDeleted)
            .toArray());
  }

  /**
   * Brings back a version's title level and own copies. Other libraries' copies stay as they are;
   * the remark names the libraries whose copies were different then.
   */
  public Optional<Message> restore(int number, int version, User user) {
    return openCatalog
        .change(
            user,
            Right.RESTORE,
            transaction -> restore(number, version, openCatalog.stamps(user), transaction))
        .or(
            () ->
                otherLibraries(
                    content(number, version).orElseThrow(), last(number), version, user));
  }

  private void restore(int number, int version, Stamps stamps, Transaction transaction) {
    PicaRecord old =
        content(number, version)
            .orElseThrow(() -> new Refusal("catalog.version-is-deletion", version));
    boolean wasDamaged = replaceDamage(number);
    PicaRecord now = last(number);
    boolean deleted = store.get(number).isEmpty();
    requireSoundLinks(old, now, deleted);
    Holding own = ownBlock(old, now, stamps);
    PicaRecord restored = restored(old, now, own, stamps);
    if (!deleted && !wasDamaged) {
      requireChange(restored, old, now, version, stamps.user());
    }
    if (CopyTypeRule.copies(restored) > own.copies().size()) {
      Optional<Message> bar = CopyTypeRule.between(now, restored, openCatalog.directories());
      if (bar.isPresent()) {
        throw new Refusal(bar.get(), null);
      }
    }
    transaction.put(idn(old), restored, stamps.change(Change.Kind.RESTORED));
    transaction.remove(DELETED, Integer.toString(number));
  }

  /** Undoes a batch's version. The record already had the earlier type with these copies. */
  void takeBack(
      PicaRecord old, PicaRecord now, int version, Stamps stamps, Transaction transaction) {
    requireSoundLinks(old, now, /* deleted= */ false);
    PicaRecord restored = restored(old, now, ownBlock(old, now, stamps), stamps);
    requireChange(restored, old, now, version, stamps.user());
    transaction.put(idn(old), restored, stamps.change(Change.Kind.BATCH));
  }

  private static Holding ownBlock(PicaRecord old, PicaRecord now, Stamps stamps) {
    // The copies of a redirected record are with its winner, and must not exist twice.
    PicaRecord withCopies = RedirectFields.isStub(now) ? now : old;
    return CopyRevision.restored(
        OwnHolding.in(withCopies, stamps.user()), OwnHolding.in(now, stamps.user()), stamps);
  }

  private static PicaRecord restored(PicaRecord old, PicaRecord now, Holding own, Stamps stamps) {
    PicaRecord title = new PicaRecord(old.titleFields());
    for (String stamp : SystemFields.STAMPS.tags()) {
      title = now.field(stamp).map(title::with).orElse(title);
    }
    return PicaRecord.of(
        stamps.corrected(now, title).fields(), OwnHolding.replace(now, stamps.user(), own));
  }

  private static void requireChange(
      PicaRecord restored, PicaRecord old, PicaRecord now, int version, User user) {
    if (restored.equals(now)) {
      throw otherLibraries(old, now, version, user)
          .map(others -> new Refusal("catalog.version-is-present-for-you", version, others))
          .orElseGet(() -> new Refusal("catalog.version-is-present", version));
    }
  }

  /** Names the other libraries whose blocks differ, and says how those come back. */
  private static Optional<Message> otherLibraries(
      PicaRecord old, PicaRecord now, int version, User user) {
    List<String> libraries =
        Stream.concat(old.holdings().stream(), now.holdings().stream())
            .filter(block -> !block.belongsTo(user.iln()))
            .map(Holding::library)
            .distinct()
            .filter(library -> !blockOf(library, old).equals(blockOf(library, now)))
            .toList();
    return libraries.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Message.of(
                "catalog.others-differ",
                libraries.size(),
                String.join(", ", libraries),
                idn(old),
                version));
  }

  private static List<Field> blockOf(String library, PicaRecord record) {
    return Stamps.withoutChanges(record).holdings().stream()
        .filter(block -> block.library().equals(library))
        .flatMap(block -> OwnHolding.content(block).stream())
        .toList();
  }

  private void requireSoundLinks(PicaRecord old, PicaRecord now, boolean deleted) {
    for (Field field : old.fields()) {
      for (String target : Links.targets(field)) {
        boolean isNew = deleted || !LinkRules.hasLink(now, field, target);
        if (isNew && !target.equals(idn(old))) {
          requireSoundLink(field, target, idn(old));
        }
      }
    }
  }

  private void requireSoundLink(Field field, String target, String from) {
    if (openCatalog.isDeleted(target)) {
      throw new Refusal("catalog.restore-target-first", target);
    }
    if (openCatalog.find(target).filter(RedirectFields::isStub).isPresent()) {
      throw new Refusal(openCatalog.find(target).flatMap(Stubs::barsLinks).orElseThrow(), null);
    }
    if (Hierarchy.leadsUp(field) && Hierarchy.reaches(target, from, openCatalog)) {
      throw new Refusal("catalog.link-cycle", target);
    }
  }
}
