package picaterm.store;

import java.time.Instant;
import picaterm.store.file.Damage;
import picaterm.text.internal.Internal;

/** How a version came about, by whom (name and Urheberkennung), and when. */
public record Change(Kind kind, String user, String code, Instant time) {
  /** Marks a version that stands in for one that was lost to damage. */
  @Internal
  public static Change standIn(Instant time) {
    return new Change(Kind.RESTORED, "", "", time);
  }

  /** Whether the real version was lost to damage, so that who made it and when is not known. */
  @Internal
  public boolean isStandIn() {
    return kind == Kind.RESTORED && code.isEmpty();
  }

  /** What was done to the record. */
  public enum Kind {
    ENTERED('E'),
    CORRECTED('C'),
    IMPORTED('I'),
    DELETED('D'),
    RESTORED('R'),
    BATCH('B');

    /** Stands for the kind on disk, so that the constants may be renamed and reordered. */
    @Internal public final char letter;

    Kind(char letter) {
      this.letter = letter;
    }

    @Internal
    public static Kind of(int letter) {
      for (Kind kind : values()) {
        if (kind.letter == letter) {
          return kind;
        }
      }
      throw new Damage("unknown kind of change " + letter);
    }
  }
}
