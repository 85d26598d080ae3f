package picaterm.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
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

  @Internal
  public Accounts(OpenCatalog openCatalog) {
    this.openCatalog = openCatalog;
  }

  /** Throws {@link DamagedData} for an account that cannot be read. */
  public Optional<Account> find(String name) {
    return NAME.matcher(name).matches() ? read(openCatalog.store(), name) : Optional.empty();
  }

  private static Optional<Account> read(Store store, String name) {
    try {
      return store.table(TABLE).get(name).map(bytes -> decode(name, bytes));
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
      Optional<Account> before = read(replaced, name);
      Optional<Account> after = read(restored, name);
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
    return find(name).orElseThrow(() -> new Refusal("catalog.no-account", name));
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
    put(account, () -> requireFree(account.user().name()));
  }

  public void replace(Account account) {
    String name = account.user().name();
    User before = get(name).user();
    put(account, () -> get(name));
    if (!before.equals(account.user())) {
      openCatalog.observers().forEach(observer -> observer.reassigned(name));
    }
  }

  /**
   * Removes an account, even a damaged one. Its drafts and batch changes stay, and belong to the
   * next account of that name.
   */
  public void remove(String name) {
    synchronized (openCatalog) {
      if (!openCatalog.store().table(TABLE).keys(name).contains(name)) {
        throw new Refusal("catalog.no-account", name);
      }
      openCatalog.write(transaction -> transaction.remove(TABLE, name));
    }
    openCatalog.observers().forEach(observer -> observer.removed(name));
  }

  /** Refuses unless the user's account is still as it was at login, and its role has the right. */
  public void require(User user, Right right) {
    if (user.role() != Role.OWNER
        && !find(user.name()).map(Account::user).equals(Optional.of(user))) {
      throw new Refusal("catalog.no-account", user.name());
    }
    right.requireOf(user.role());
  }

  private void put(Account account, Runnable check) {
    User user = account.user();
    if (user.role() == Role.OWNER) {
      throw new IllegalArgumentException("an account cannot be the owner");
    }
    if (!account.passwordHash().isEmpty()) {
      openCatalog.store().hideFromOthers();
    }
    try {
      byte[] json =
          JSON.std
              .asString(
                  Map.of(
                      "code",
                      user.code(),
                      "iln",
                      user.iln(),
                      "role",
                      user.role().toString(),
                      "password",
                      account.passwordHash(),
                      "keys",
                      account.keys()))
              .getBytes(UTF_8);
      openCatalog.write(
          transaction -> {
            check.run();
            transaction.put(TABLE, user.name(), json);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Account decode(String name, byte[] bytes) {
    try {
      Map<String, Object> json = JSON.std.mapFrom(bytes);
      return new Account(
          new User(
              name,
              String.valueOf(json.get("code")),
              (Integer) json.getOrDefault("iln", 0),
              Role.valueOf(String.valueOf(json.get("role")).toUpperCase(Locale.ROOT))),
          String.valueOf(json.getOrDefault("password", "")),
          ((List<?>) json.getOrDefault("keys", List.of())).stream().map(Object::toString).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
