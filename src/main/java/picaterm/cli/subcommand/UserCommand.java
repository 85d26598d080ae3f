package picaterm.cli.subcommand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picaterm.catalog.Account;
import picaterm.catalog.Accounts;
import picaterm.catalog.Catalog;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.catalog.account.StoredAccount;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.Setting;
import picaterm.cli.call.WrongCall;
import picaterm.cli.line.Questions;
import picaterm.settings.TextFile;
import picaterm.ssh.Credentials;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code picaterm user}: the accounts that may log in to the server. */
@CommandLine.Command(name = "user")
final class UserCommand implements CatalogSubcommand {
  private static final String ACTIONS = "add|list|passwd|change|lock|unlock|remove";

  @ParentCommand ScreenCommand program = new ScreenCommand();

  @Parameters(index = "0", paramLabel = ACTIONS, descriptionKey = "option.user-action")
  String action = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", descriptionKey = "option.user-name")
  String name = "";

  @Option(
      names = "--role",
      paramLabel = "ROLE",
      descriptionKey = "option.role",
      completionCandidates = RoleNames.class)
  @Nullable String role;

  @Option(names = "--key", paramLabel = "FILE", descriptionKey = "option.key")
  @Nullable String keyFile;

  @Option(names = "--import", paramLabel = "yes|no", descriptionKey = "option.may-import")
  @Nullable String mayImport;

  @Override
  public boolean run(Call call) {
    refuseWrongCall();
    Optional<Role> newRole = Optional.ofNullable(role).map(UserCommand::role);
    List<Message> damage = new ArrayList<>();
    try (Catalog catalog =
        call.openCatalog(
            action.equals("add") ? Call.IfMissing.MAKE_SAMPLE : Call.IfMissing.REFUSE)) {
      Accounts accounts = catalog.accounts().changedBy(call.user().name());
      switch (action) {
        case "add" -> add(accounts, newRole.orElseThrow(), call);
        case "change" ->
            accounts.change(
                name,
                stored -> withImport(stored.with(changed(stored.account(), newRole, call.user()))));
        case "lock" -> lock(accounts, call.console());
        case "unlock" -> accounts.change(name, stored -> stored.withLock(false));
        case "passwd" ->
            accounts.replace(
                withCredentials(accounts.get(name), call)
                    .orElseThrow(() -> new Refusal("cli.no-password")));
        case "remove" -> accounts.remove(name);
        default ->
            accounts
                .all(damage::add)
                .forEach(account -> list(accounts.stored(account.user().name()), call.console()));
      }
    }
    if (!action.equals("list")) {
      call.console().tell(Message.of("cli.user-" + action, name));
    }
    damage.forEach(call.console()::error);
    return damage.isEmpty();
  }

  private void refuseWrongCall() {
    if (!action.matches(ACTIONS)) {
      throw new WrongCall(Message.of("cli.bad-value", "user", action, ACTIONS.replace("|", ", ")));
    }
    if (name.isEmpty() && !action.equals("list")) {
      throw new WrongCall(Message.of("cli.missing", "NAME"));
    }
    if (role != null && !action.matches("add|change")) {
      throw new WrongCall(Message.of("cli.unknown-option", "--role"));
    }
    if (keyFile != null && action.matches("change|lock|unlock")) {
      throw new WrongCall(Message.of("cli.unknown-option", "--key"));
    }
    if (mayImport != null && !action.matches("add|change")) {
      throw new WrongCall(Message.of("cli.unknown-option", "--import"));
    }
    if (mayImport != null && !mayImport.matches("yes|no|ja|nein")) {
      throw new WrongCall(Message.of("cli.bad-value", "--import", mayImport, "yes, no"));
    }
    if (role == null && action.equals("add")) {
      throw new WrongCall(Message.of("cli.missing", "--role ROLE"));
    }
    if (role == null
        && mayImport == null
        && action.equals("change")
        && !isGiven(Setting.CODE)
        && !isGiven(Setting.ILN)) {
      throw new WrongCall(Message.of("cli.missing", "--role ROLE | --code CODE | --iln N"));
    }
  }

  /**
   * Whether it was given as an option. The settings file does not count, since it holds the
   * caller's own code and library.
   */
  private boolean isGiven(Setting setting) {
    return program.options.given().containsKey(setting);
  }

  private Account changed(Account account, Optional<Role> newRole, User wanted) {
    User old = account.user();
    return new Account(
        new User(
            name,
            (isGiven(Setting.CODE) ? wanted : old).code(),
            (isGiven(Setting.ILN) ? wanted : old).iln(),
            newRole.orElse(old.role())),
        account.passwordHash(),
        account.keys());
  }

  private StoredAccount withImport(StoredAccount stored) {
    return mayImport == null ? stored : stored.withImport(mayImport.matches("yes|ja"));
  }

  /** The last admin may be locked from here, since from here they can be unlocked again. */
  private void lock(Accounts accounts, Console console) {
    StoredAccount before = accounts.stored(name);
    try {
      accounts.requireAnAdminLeft(before, before.withLock(true));
    } catch (Refusal last) {
      console.warn(Message.of("cli.no-admin-left", name));
    }
    accounts.change(name, stored -> stored.withLock(true));
  }

  private void add(Accounts accounts, Role newRole, Call call) {
    accounts.requireFree(name);
    Account bare =
        new Account(new User(name, call.user().code(), call.user().iln(), newRole), "", List.of());
    Optional<Account> account = withCredentials(bare, call);
    accounts.add(withImport(new StoredAccount(account.orElse(bare), false, false)));
    if (account.isEmpty()) {
      call.console().warn(Message.of("cli.no-credentials", name));
    }
  }

  /** With the keys of the file, or else with a new password; none if there is neither. */
  private Optional<Account> withCredentials(Account account, Call call) {
    if (keyFile != null) {
      return Optional.of(
          new Account(
              account.user(),
              account.passwordHash(),
              Credentials.keys(TextFile.read(call.environment().path(keyFile)))));
    }
    return new Questions(call)
        .newPassword()
        .map(password -> new Account(account.user(), Credentials.hash(password), account.keys()));
  }

  private static void list(StoredAccount stored, Console console) {
    Account account = stored.account();
    User user = account.user();
    List<String> cells =
        new ArrayList<>(
            List.of(
                user.name(),
                user.code(),
                Integer.toString(user.iln()),
                user.role().toString(),
                ((account.passwordHash().isEmpty() ? "" : "password ")
                        + account.keys().stream()
                            .map(key -> key.split(" ", 2)[0])
                            .collect(Collectors.joining(" ")))
                    .strip()));
    if (!stored.marks().isEmpty()) {
      cells.add(stored.marks());
    }
    console.print(cells.toArray(String[]::new));
  }

  private static Role role(String wanted) {
    return accountRoles()
        .filter(each -> each.toString().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new WrongCall(
                    Message.of(
                        "cli.bad-value", "--role", wanted, String.join(", ", new RoleNames()))));
  }

  private static Stream<Role> accountRoles() {
    return Arrays.stream(Role.values()).filter(each -> each != Role.OWNER);
  }

  /** The values of {@code --role}. */
  static final class RoleNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return accountRoles().map(Role::toString).iterator();
    }
  }
}
