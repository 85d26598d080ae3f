package picaterm.catalog.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;

/** An account with its two marks. An entry that lacks a mark's key does not have the mark. */
public record StoredAccount(Account account, boolean locked, boolean mayImport) {
  public User user() {
    return account.user();
  }

  public StoredAccount with(Account other) {
    return new StoredAccount(other, locked, mayImport);
  }

  public StoredAccount withUser(User user) {
    return with(new Account(user, account.passwordHash(), account.keys()));
  }

  public StoredAccount withPassword(String hash) {
    return with(new Account(user(), hash, account.keys()));
  }

  public StoredAccount withLock(boolean lock) {
    return new StoredAccount(account, lock, mayImport);
  }

  public StoredAccount withImport(boolean allowed) {
    return new StoredAccount(account, locked, allowed);
  }

  /** Whether this is an admin who can log in. */
  public boolean isActiveAdmin() {
    return user().role() == Role.ADMIN
        && !locked
        && !(account.passwordHash().isEmpty() && account.keys().isEmpty());
  }

  /** The marks as words, such as {@code locked import}. */
  public String marks() {
    return ((locked ? "locked " : "") + (mayImport ? "import" : "")).strip();
  }

  /** What has changed since the earlier state. */
  public List<AccountChange.Kind> changesSince(StoredAccount before) {
    List<AccountChange.Kind> kinds = new ArrayList<>();
    if (!user().equals(before.user()) || mayImport != before.mayImport) {
      kinds.add(AccountChange.Kind.REASSIGNED);
    }
    if (!account.equals(before.withUser(user()).account)) {
      kinds.add(AccountChange.Kind.CREDENTIALS);
    }
    if (locked != before.locked) {
      kinds.add(locked ? AccountChange.Kind.LOCKED : AccountChange.Kind.UNLOCKED);
    }
    return kinds;
  }

  public AccountChange change(AccountChange.Kind kind, String by) {
    User user = user();
    String state = user.role() + " " + user.code() + " " + user.iln() + " " + marks();
    return new AccountChange(kind, user.name(), by, state.strip());
  }

  public byte[] encode() {
    Map<String, Object> json = new HashMap<>();
    json.put("code", user().code());
    json.put("iln", user().iln());
    json.put("role", user().role().toString());
    json.put("password", account.passwordHash());
    json.put("keys", account.keys());
    if (locked) {
      json.put("locked", true);
    }
    if (mayImport) {
      json.put("import", true);
    }
    try {
      return JSON.std.asString(json).getBytes(UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static StoredAccount decode(String name, byte[] bytes) {
    try {
      Map<String, Object> json = JSON.std.mapFrom(bytes);
      return new StoredAccount(
          new Account(
              new User(
                  name,
                  String.valueOf(json.get("code")),
                  (Integer) json.getOrDefault("iln", 0),
                  Role.valueOf(String.valueOf(json.get("role")).toUpperCase(Locale.ROOT))),
              String.valueOf(json.getOrDefault("password", "")),
              ((List<?>) json.getOrDefault("keys", List.of()))
                  .stream().map(Object::toString).toList()),
          Objects.equals(json.get("locked"), true),
          Objects.equals(json.get("import"), true));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
