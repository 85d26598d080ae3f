package picaterm.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import picaterm.catalog.account.AccountChange;
import picaterm.catalog.account.StoredAccount;
import picaterm.catalog.state.OpenCatalog;
import picaterm.store.DamagedData;
import picaterm.store.Store;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.internal.Internal;

/** The catalogue's accounts. They are in its store, so a backup has them too. */
public final class Accounts {
  /** Holds a JSON object under each name. */
  static final String TABLE = "accounts";

  /** A name is also a folder's name, so it must stay distinct on file systems that ignore case. */
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9._-]{0,31}");

  private final OpenCatalog openCatalog;
  private final String by;
  private final boolean keepsAnAdmin;

  @Internal
  public Accounts(OpenCatalog openCatalog) {
    this(openCatalog, "-", false);
  }

  private Accounts(OpenCatalog openCatalog, String by, boolean keepsAnAdmin) {
    this.openCatalog = openCatalog;
    this.by = by;
    this.keepsAnAdmin = keepsAnAdmin;
  }

  /** The same accounts, whose changes are logged under this name. */
  @Internal
  public Accounts changedBy(String name) {
    return new Accounts(openCatalog, name, keepsAnAdmin);
  }

  /** The same accounts, which refuse to lock or demote the last admin who can log in. */
  @Internal
  public Accounts keepingAnAdmin() {
    return new Accounts(openCatalog, by, true);
  }

  /** Throws {@link DamagedData} for an account that cannot be read. */
  public Optional<Account> find(String name) {
    return findStored(name).map(StoredAccount::account);
  }

  /** None if there is no such account, or if it is locked. */
  @Internal
  public Optional<Account> findUnlocked(String name) {
    return findStored(name).filter(stored -> !stored.locked()).map(StoredAccount::account);
  }

  @Internal
  public StoredAccount stored(String name) {
    return findStored(name).orElseThrow(() -> new Refusal("catalog.no-account", name));
  }

  private Optional<StoredAccount> findStored(String name) {
    return NAME.matcher(name).matches() ? read(openCatalog.store(), name) : Optional.empty();
  }

  private static Optional<StoredAccount> read(Store store, String name) {
    try {
      return store.table(TABLE).get(name).map(bytes -> StoredAccount.decode(name, bytes));
    } catch (DamagedData damage) {
      throw new DamagedData(Message.of("catalog.account-damaged", name), damage);
    }
  }

  static Message name(String name) {
    return Message.of("catalog.table.account", name);
  }

  /** Says for each account how a restore changes it. */
  static List<Message> differences(Store replaced, Store restored) {
    Set<String> names = new TreeSet<>(replaced.table(TABLE).keys(""));
    names.addAll(restored.table(TABLE).keys(""));
    List<Message> differences = new ArrayList<>();
    for (String name : names) {
      Optional<StoredAccount> before = read(replaced, name);
      Optional<StoredAccount> after = read(restored, name);
      if (before.isEmpty()) {
        differences.add(
            Message.of("catalog.account-returns", name, after.orElseThrow().user().role()));
      } else if (after.isEmpty()) {
        differences.add(Message.of("catalog.account-goes", name));
      } else if (!before.equals(after)) {
        differences.add(Message.of("catalog.account-reverts", name, after.get().user().role()));
      }
    }
    return differences;
  }

  public Account get(String name) {
    return stored(name).account();
  }

  /** In the order of their names, without those that cannot be read. */
  public List<Account> all() {
    return all(damage -> {});
  }

  /** The same, naming those that cannot be read. */
  @Internal
  public List<Account> all(Consumer<Message> damaged) {
    List<Account> all = new ArrayList<>();
    for (String name : openCatalog.store().table(TABLE).keys("")) {
      try {
        find(name).ifPresent(all::add);
      } catch (DamagedData damage) {
        damaged.accept(damage.reason());
      }
    }
    return List.copyOf(all);
  }

  /** Refuses a name that a new account cannot have. */
  public void requireFree(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new Refusal("catalog.bad-account-name", name);
    }
    if (find(name).isPresent()) {
      throw new Refusal("catalog.account-exists", name);
    }
  }

  public void add(Account account) {
    add(new StoredAccount(account, false, false));
  }

  @Internal
  public void add(StoredAccount account) {
    openCatalog.runInTurn(
        OpenCatalog.PROGRAM,
        () -> {
          requireFree(account.user().name());
          put(account);
        });
    announce(account.change(AccountChange.Kind.ADDED, by));
  }

  /** A lock and the right to import stay as they are. */
  public void replace(Account account) {
    change(account.user().name(), stored -> stored.with(account));
  }

  /** Changes an account as it is at that moment, so that two changes never undo each other. */
  @Internal
  public void change(String name, UnaryOperator<StoredAccount> change) {
    record Changed(StoredAccount before, StoredAccount after) {}
    Changed changed =
        openCatalog.inTurn(
            OpenCatalog.PROGRAM,
            () -> {
              StoredAccount old = stored(name);
              StoredAccount now = change.apply(old);
              if (keepsAnAdmin) {
                requireAnAdminLeft(old, now);
              }
              put(now);
              return new Changed(old, now);
            });
    StoredAccount before = changed.before();
    StoredAccount after = changed.after();
    after.changesSince(before).forEach(kind -> announce(after.change(kind, by)));
    if (!before.user().equals(after.user())) {
      openCatalog.observers().forEach(observer -> observer.reassigned(name));
    }
  }

  /** Refuses a change that would take away the last admin who can log in. */
  @Internal
  public void requireAnAdminLeft(StoredAccount before, StoredAccount after) {
    if (before.isActiveAdmin()
        && !after.isActiveAdmin()
        && all().stream().filter(each -> stored(each.user().name()).isActiveAdmin()).count() == 1) {
      throw new Refusal("catalog.last-admin", before.user().name());
    }
  }

  /**
   * Removes an account, even a damaged one. Its drafts and batch changes stay, and belong to the
   * next account of that name.
   */
  public void remove(String name) {
    openCatalog.runInTurn(
        OpenCatalog.PROGRAM,
        () -> {
          if (!openCatalog.store().table(TABLE).keys(name).contains(name)) {
            throw new Refusal("catalog.no-account", name);
          }
          openCatalog.write(transaction -> transaction.remove(TABLE, name));
        });
    announce(new AccountChange(AccountChange.Kind.REMOVED, name, by, ""));
    openCatalog.observers().forEach(observer -> observer.removed(name));
  }

  /**
   * Refuses unless the user's account is unlocked and still as it was at login, and has the right.
   */
  public void require(User user, Right right) {
    if (user.role() == Role.OWNER) {
      return;
    }
    StoredAccount stored =
        findStored(user.name())
            .filter(each -> each.user().equals(user))
            .orElseThrow(() -> new Refusal("catalog.no-account", user.name()));
    if (stored.locked()) {
      throw new Refusal("catalog.account-locked", user.name());
    }
    if (right != Right.IMPORT || user.role() == Role.ADMIN) {
      right.requireOf(user.role());
    } else if (stored.mayImport()) {
      Right.EDIT.requireOf(user.role());
    } else if (user.role().compareTo(Role.CATALOGUER) < 0) {
      right.requireOf(user.role());
    } else {
      throw new Refusal("catalog.no-import-right", user.role(), user.name());
    }
  }

  private void put(StoredAccount stored) {
    if (stored.user().role() == Role.OWNER) {
      throw new IllegalArgumentException("an account cannot be the owner");
    }
    if (!stored.account().passwordHash().isEmpty()) {
      openCatalog.store().hideFromOthers();
    }
    byte[] json = stored.encode();
    openCatalog.write(transaction -> transaction.put(TABLE, stored.user().name(), json));
  }

  private void announce(AccountChange change) {
    openCatalog.observers().forEach(observer -> observer.accountChanged(change));
  }
}
