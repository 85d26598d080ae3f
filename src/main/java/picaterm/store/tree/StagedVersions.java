package picaterm.store.tree;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.store.Change;
import picaterm.store.PackedRecord;
import picaterm.store.Table;
import picaterm.store.Version;
import picaterm.store.codec.VersionEntry;
import picaterm.store.file.Damage;
import picaterm.store.file.DamageReport;

/**
 * The new versions of a batch that is too large for one commit. They gather in a side table,
 * unseen, until one small commit makes them all count. From then on each is read as its record's
 * newest version, until it is moved into the record's history.
 *
 * <p>A staged version counts only as the successor of the version that it was made from: version 5
 * is ignored once the record has a version 5 of its own.
 */
public final class StagedVersions {
  public static final String TABLE = "staged";

  /**
   * The key of the state. It is never removed, so that a walk through the table before this one
   * ends here, and not after all the emptied leaves.
   */
  private static final String STATE = "";

  private static final byte[] IDLE = {};
  private static final byte[] GATHERING = {'G'};
  private static final byte[] COUNTING = {'C'};
  private static final int DIGITS = 10;

  private final StoreContents contents;

  /** Unknown until a record is read. */
  private volatile @Nullable Boolean visible;

  StagedVersions(StoreContents contents) {
    this.contents = contents;
  }

  /** Whether a batch was begun and has not been cleared, by the state in this {@link #TABLE}. */
  public static boolean isUnfinished(Table table) {
    return table.get(STATE).orElse(IDLE).length > 0;
  }

  /** Lets this transaction alone read what has been gathered. It must write no version itself. */
  public void gather() {
    contents.putValue(TABLE, STATE, GATHERING);
    visible = true;
  }

  /** Stages the version that follows the record's newest. */
  public void add(String idn, PackedRecord record, Change change) {
    VersionEntry.Head newest = contents.written(contents.numberOf(idn).orElseThrow()).head();
    VersionEntry.Head head =
        new VersionEntry.Head(
            newest.number(),
            newest.idn(),
            VersionEntry.NONE,
            new Version(newest.version().version() + 1, change));
    contents.putValue(TABLE, key(head.number()), VersionEntry.ofRecord(head, record));
  }

  /** With this transaction's commit, all staged versions count. */
  public void commit() {
    contents.putValue(TABLE, STATE, COUNTING);
    visible = true;
  }

  /**
   * Takes so many versions out of the table: into their records' histories if they count, and else
   * away.
   *
   * @param after only records with a higher number are looked at
   * @return the number to go on after, or 0 when the table is empty
   */
  public int clear(int after, int most) {
    List<String> keys = contents.keys(TABLE, "", key(after + 1), most);
    int number = 0;
    for (String key : keys) {
      number = Integer.parseInt(key);
      apply(number);
      contents.removeValue(TABLE, key);
    }
    if (keys.size() == most) {
      return number;
    }
    contents.putValue(TABLE, STATE, IDLE);
    visible = false;
    return 0;
  }

  /** Moves the record's staged version, if one counts, into its history. */
  void apply(int number) {
    if (isVisible() && number <= contents.lastNumber()) {
      staged(number)
          .flatMap(entry -> following(entry, contents.written(number)))
          .ifPresent(entry -> contents.append(number, entry.toBytes()));
    }
  }

  /** The staged version that follows this newest written one, or else that one. */
  VersionEntry over(VersionEntry written) {
    return isVisible()
        ? staged(written.head().number())
            .flatMap(entry -> following(entry, written))
            .orElse(written)
        : written;
  }

  private Optional<VersionEntry> staged(int number) {
    return contents.value(TABLE, key(number)).map(VersionEntry::read);
  }

  private Optional<VersionEntry> following(VersionEntry staged, VersionEntry written) {
    if (staged.head().number() != written.head().number()) {
      throw new Damage("staged entry of another number");
    }
    return staged.version() == written.version() + 1 && !written.isDeletion()
        ? Optional.of(staged.after(contents.newestId(written.head().number())))
        : Optional.empty();
  }

  /** Damage to the side tables must not make every record unreadable. */
  private boolean isVisible() {
    Boolean known = visible;
    if (known == null) {
      byte[] state =
          DamageReport.ifSound(() -> contents.value(TABLE, STATE).orElse(IDLE)).orElse(IDLE);
      known = state.length > 0 && state[0] == COUNTING[0];
      visible = known;
    }
    return known;
  }

  private static String key(int number) {
    String digits = Integer.toString(number);
    return "0".repeat(DIGITS - digits.length()) + digits;
  }
}
