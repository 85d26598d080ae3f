package picaterm.workstation.command.administration;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.catalog.account.StoredAccount;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;

/** {@code konto}: lists the accounts, or changes one, as in {@code konto aendern ida iln 2}. */
public record AccountCommand(AccountAccess account, Replies replies, BackStack backStack)
    implements Command {
  private static final List<String> ACTIONS =
      List.of("neu", "aendern", "passwort", "sperren", "entsperren");

  @Override
  public List<String> names() {
    return List.of("konto", "konten", "account", "accounts");
  }

  @Override
  public boolean asksForSecret(String arguments) {
    return CommandWord.fold(arguments).matches("(?s)(neu|add|new|passwor[td])\\b.*");
  }

  @Override
  public void run(Arguments arguments) {
    account.requireAdmin();
    if (arguments.text().isEmpty()) {
      backStack.go(new AccountsPlace(account));
      return;
    }
    Deque<String> words =
        new ArrayDeque<>(List.of(CommandWord.fold(arguments.text()).split("\\s+", -1)));
    String action = words.remove();
    String name = next(words);
    switch (action) {
      case "neu", "add", "new" -> add(name, words);
      case "aendern", "ändern", "change" -> reassign(name, words);
      case "passwort", "password" -> {
        requireOnly(name, words);
        new NewPassword(account, replies)
            .ask(name, hash -> change(name, "changed", stored -> stored.withPassword(hash)));
      }
      case "sperren", "lock" -> {
        requireOnly(name, words);
        changeAfterAskingIfOwn(name, "locked", stored -> stored.withLock(true));
      }
      case "entsperren", "unlock" -> {
        requireOnly(name, words);
        change(name, "unlocked", stored -> stored.withLock(false));
      }
      default -> throw usage();
    }
  }

  /** Code and library are the admin's own unless they are named. */
  private void add(String name, Deque<String> words) {
    account.accounts().requireFree(name);
    User own = account.user();
    Account bare = new Account(new User(name, own.code(), own.iln(), Role.OWNER), "", List.of());
    StoredAccount wanted = assigned(new StoredAccount(bare, false, false), words);
    if (wanted.user().role() == Role.OWNER) {
      throw new Refusal("workstation.account.no-role", name, String.join(", ", roleNames()));
    }
    new NewPassword(account, replies)
        .ask(
            name,
            hash -> {
              account.requireAdmin();
              account.accounts().add(wanted.withPassword(hash));
              done(name, "added");
            });
  }

  private void reassign(String name, Deque<String> words) {
    if (words.isEmpty()) {
      throw usage();
    }
    UnaryOperator<StoredAccount> change = stored -> assigned(stored, new ArrayDeque<>(words));
    changeAfterAskingIfOwn(name, "changed", change);
  }

  private void changeAfterAskingIfOwn(
      String name, String outcome, UnaryOperator<StoredAccount> change) {
    StoredAccount before = account.accounts().stored(name);
    account.accounts().requireAnAdminLeft(before, change.apply(before));
    if (account.user().equals(before.user())) {
      replies.confirm(Message.of("workstation.account.own"), () -> change(name, outcome, change));
    } else {
      change(name, outcome, change);
    }
  }

  private void change(String name, String outcome, UnaryOperator<StoredAccount> change) {
    account.requireAdmin();
    account.accounts().change(name, change);
    done(name, outcome);
  }

  private void done(String name, String outcome) {
    replies.inform(Message.of("workstation.account." + outcome, name));
    if (backStack.place() instanceof AccountsPlace) {
      backStack.redisplay();
    }
  }

  private StoredAccount assigned(StoredAccount before, Deque<String> words) {
    Role role = before.user().role();
    String code = before.user().code();
    int iln = before.user().iln();
    boolean mayImport = before.mayImport();
    while (!words.isEmpty()) {
      String word = words.remove();
      switch (word) {
        case "kennung", "code" -> code = value(words, "code", "[0-9]{4}");
        case "iln" -> iln = Integer.parseInt(value(words, "iln", "0{0,3}[1-9][0-9]{0,3}"));
        case "import" -> mayImport = !value(words, "import", "ja?|y|yes|n|nein|no").startsWith("n");
        case "rolle", "role" -> role = role(next(words));
        default -> role = role(word);
      }
    }
    return before.withUser(new User(before.user().name(), code, iln, role)).withImport(mayImport);
  }

  private String value(Deque<String> words, String what, String form) {
    String value = Optional.ofNullable(words.poll()).orElse("");
    if (!value.matches(form)) {
      throw new Refusal("workstation.account.bad-" + what, value);
    }
    return value;
  }

  private static Role role(String word) {
    return roles()
        .filter(role -> role.toString().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal("workstation.account.bad-role", word, String.join(", ", roleNames())));
  }

  private static Stream<Role> roles() {
    return Arrays.stream(Role.values()).filter(role -> role != Role.OWNER);
  }

  private static List<String> roleNames() {
    return roles().map(Role::toString).toList();
  }

  private void requireOnly(String name, Deque<String> words) {
    account.accounts().get(name);
    if (!words.isEmpty()) {
      throw usage();
    }
  }

  private static String next(Deque<String> words) {
    return Optional.ofNullable(words.poll()).orElseThrow(AccountCommand::usage);
  }

  private static Refusal usage() {
    return new Refusal("workstation.account.usage");
  }

  @Override
  public List<String> words(String arguments) {
    List<String> words =
        switch (arguments.split("\\s+", -1).length) {
          case 1 -> ACTIONS;
          case 2 ->
              account.isAdmin()
                  ? account.accounts().all().stream().map(each -> each.user().name()).toList()
                  : List.of();
          default ->
              Stream.concat(roleNames().stream(), Stream.of("kennung", "iln", "import")).toList();
        };
    return CommandWord.continuing(arguments, words);
  }
}
