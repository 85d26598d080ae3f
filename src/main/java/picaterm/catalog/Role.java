package picaterm.catalog;

import java.util.Locale;

/** What a user may do. */
public enum Role {
  READER,
  /** Works in a practice catalogue alone. */
  TRAINEE,
  CATALOGUER,
  TRAINER,
  ADMIN,
  /** Whoever can open the catalogue's folder. No account has this role. */
  OWNER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
