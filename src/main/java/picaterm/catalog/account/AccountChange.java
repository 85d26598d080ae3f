package picaterm.catalog.account;

import java.util.Locale;

/**
 * One durable change to an account.
 *
 * @param by who made it
 * @param state role, code and library afterwards, such as {@code cataloguer 1250 1 import}
 */
public record AccountChange(Kind kind, String account, String by, String state) {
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
