package picaterm.catalog;

/**
 * Who is working.
 *
 * @param code the Urheberkennung that goes into the stamps
 * @param iln the number of the library whose copies are this user's own
 */
public record User(String name, String code, int iln) {}
