package picaterm.workstation.server;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Accounts;
import picaterm.catalog.Catalog;
import picaterm.catalog.Right;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.text.Refusal;

/** The real catalogue and the user who logged in, also during a lesson, and their host. */
public final class AccountAccess {
  private final Catalog catalog;
  private final User user;
  private @Nullable Hosting hosting;

  public AccountAccess(Catalog catalog, User user) {
    this.catalog = catalog;
    this.user = user;
  }

  public void host(Hosting host) {
    hosting = host;
  }

  public Optional<Hosting> hostingIfAny() {
    return Optional.ofNullable(hosting);
  }

  public Hosting hosting() {
    return hostingIfAny().orElseThrow(() -> new Refusal("workstation.not-hosted"));
  }

  public Catalog catalog() {
    return catalog;
  }

  public User user() {
    return user;
  }

  public boolean isAdmin() {
    return user.role().compareTo(Role.ADMIN) >= 0;
  }

  public void requireAdmin() {
    catalog.accounts().require(user, Right.ADMINISTER);
  }

  /** Changes through these are logged as this user's, and never take the last admin away. */
  public Accounts accounts() {
    return catalog.accounts().changedBy(user.name()).keepingAnAdmin();
  }
}
