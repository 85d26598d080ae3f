package picaterm.catalog;

import java.util.List;

/**
 * A user who may log in.
 *
 * @param passwordHash empty where there is no password
 * @param keys public keys, as lines of an {@code authorized_keys} file
 */
public record Account(User user, String passwordHash, List<String> keys) {
  public Account {
    keys = List.copyOf(keys);
  }
}
