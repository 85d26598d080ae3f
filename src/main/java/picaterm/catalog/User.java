package picaterm.catalog;

/**
 * Who is working.
 *
 * @param code the Urheberkennung that goes into the stamps
 * @param iln the number of the library whose copies are this user's own
 */
public record User(String name, String code, int iln, Role role) {
  /** The owner of the catalogue's folder, who needs no account. */
  public User(String name, String code, int iln) {
    this(name, code, iln, Role.OWNER);
  }
}
