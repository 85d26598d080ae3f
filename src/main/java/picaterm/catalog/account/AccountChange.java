package picaterm.catalog.account;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One durable change to an account.
 *
 * @param by who made it
 * @param state role, code and library afterwards, such as {@code cataloguer 1250 1 import}
 */
public record AccountChange(Kind kind, String account, String by, String state) {
  /**
   * How one stored entry differs from another. An entry that cannot be read is passed as none, so
   * an account that has none afterwards counts as removed.
   */
  public static List<AccountChange> between(
      String name, Optional<byte[]> before, Optional<byte[]> after, String by) {
    if (after.isEmpty()) {
      return List.of(new AccountChange(Kind.REMOVED, name, by, ""));
    }
    StoredAccount now = StoredAccount.decode(name, after.get());
    return before
        .map(entry -> now.changesSince(StoredAccount.decode(name, entry)))
        .orElse(List.of(Kind.ADDED))
        .stream()
        .map(kind -> now.change(kind, by))
        .toList();
  }

  /** The names are the log's events. */
  public enum Kind {
    ADDED,
    /** Another password, or other keys. */
    CREDENTIALS,
    /** Another role, code or library, or the right to import was given or taken. */
    REASSIGNED,
    LOCKED,
    UNLOCKED,
    REMOVED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
