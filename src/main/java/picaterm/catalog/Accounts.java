package picaterm.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.text.Refusal;

/** The catalogue's accounts. They are in its store, so a backup has them too. */
public final class Accounts {
  /** Holds a JSON object under each name. */
  private static final String TABLE = "accounts";

  /** A name is also that of a folder, on file systems that ignore case too. */
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9._-]{0,31}");

  private final Contents contents;

  Accounts(Contents contents) {
    this.contents = contents;
  }

  public Optional<Account> find(String name) {
    return Optional.of(name)
        .filter(NAME.asMatchPredicate())
        .flatMap(contents.store().table(TABLE)::get)
        .map(bytes -> decode(name, bytes));
  }

  public Account get(String name) {
    return find(name).orElseThrow(() -> new Refusal("catalog.no-account", name));
  }

  /** In the order of their names. */
  public List<Account> all() {
    return contents.store().table(TABLE).keys("").stream()
        .flatMap(name -> find(name).stream())
        .toList();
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
      contents.observers().forEach(observer -> observer.reassigned(name));
    }
  }

  /** The user's drafts and batches stay, for an account of the same name. */
  public void remove(String name) {
    synchronized (contents) {
      contents.write(transaction -> transaction.remove(TABLE, get(name).user().name()));
    }
    contents.observers().forEach(observer -> observer.removed(name));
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
      contents.store().hideFromOthers();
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
      contents.write(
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
