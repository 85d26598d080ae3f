package picaterm.catalog;

import java.util.Locale;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The restricted actions, each with the lowest role that may perform it. */
public enum Right {
  EDIT(Role.CATALOGUER),
  TEACH(Role.TRAINER),
  BATCH(Role.ADMIN),
  RESTORE(Role.ADMIN),
  /** An admin may also give it to the account of a cataloguer or trainer. */
  IMPORT(Role.ADMIN),
  /** Managing accounts and sessions. */
  ADMINISTER(Role.ADMIN);

  private final Role lowest;

  Right(Role lowest) {
    this.lowest = lowest;
  }

  void requireOf(Role role) {
    if (role.compareTo(lowest) < 0) {
      throw new Refusal(
          "catalog.no-right",
          Message.of("catalog.right." + name().toLowerCase(Locale.ROOT)),
          lowest,
          role);
    }
  }
}
