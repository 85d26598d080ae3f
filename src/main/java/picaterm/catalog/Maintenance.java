package picaterm.catalog;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import picaterm.catalog.account.AccountChange;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directories;
import picaterm.store.Change;
import picaterm.store.recovery.Recovery;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.internal.Internal;

/**
 * Restores or repairs a catalogue that nobody has open.
 *
 * @param aside becomes a catalogue folder with the store that is replaced
 * @param notes hears of everything that was done
 */
public record Maintenance(Path folder, Path aside, Consumer<Message> notes, Progress progress) {
  /**
   * Makes a backup the catalogue, and returns its count of records. No IDN or EPN that the replaced
   * catalogue has given out is given out again.
   *
   * @param skipDamaged whether a damaged backup gives its sound part instead of being refused
   */
  public int restore(Path backup, boolean skipDamaged) {
    return restore(backup, skipDamaged, "-", change -> {});
  }

  /** The same; once the backup is in place, the log hears how it has changed the accounts. */
  @Internal
  public int restore(Path backup, boolean skipDamaged, String by, Consumer<AccountChange> log) {
    SideTables tables = new SideTables();
    List<AccountChange> changes = new ArrayList<>();
    int count =
        recovery(tables)
            .restore(
                backup,
                skipDamaged,
                (restored, replaced) -> {
                  replaced.ifPresent(
                      before -> {
                        NumberIssuer.carryOn(before, restored);
                        Accounts.differences(before, restored).forEach(notes);
                      });
                  Set<String> names = new TreeSet<>(restored.table(Accounts.TABLE).keys(""));
                  replaced.ifPresent(before -> names.addAll(before.table(Accounts.TABLE).keys("")));
                  names.addAll(tables.lostAccounts().keySet());
                  for (String name : names) {
                    changes.addAll(
                        AccountChange.between(
                            name,
                            replaced.flatMap(before -> before.table(Accounts.TABLE).get(name)),
                            restored.table(Accounts.TABLE).get(name),
                            by + " (restore)"));
                  }
                });
    changes.forEach(log);
    return count;
  }

  /** Mends all that a {@link Check} finds, and returns the check that follows. */
  public Check repair(Optional<Path> backup, User user, Clock clock) {
    return repair(backup, user, clock, change -> {});
  }

  /** The same; the log hears of each account that is left out, or comes back from the backup. */
  @Internal
  public Check repair(Optional<Path> backup, User user, Clock clock, Consumer<AccountChange> log) {
    SideTables tables = new SideTables();
    recovery(tables).repair(backup);
    tables
        .lostAccounts()
        .forEach(
            (name, substitute) ->
                AccountChange.between(name, Optional.empty(), substitute, user.name() + " (repair)")
                    .forEach(log));
    try (OpenCatalog openCatalog = OpenCatalog.open(folder, Directories::of, clock, progress)) {
      Check check = check(openCatalog, /* rebuildIndex= */ false, finding -> {});
      if (check.faults() == 0) {
        return check;
      }
      if (check.indexDiffers()) {
        notes.accept(Message.of("catalog.index-rebuilt"));
      }
      // A record that comes back may link to a deleted one in its turn.
      while (!check.deletedTargets().isEmpty()) {
        bringBack(check.deletedTargets(), openCatalog, user);
        check = check(openCatalog, /* rebuildIndex= */ false, finding -> {});
      }
      return check(openCatalog, check.indexDiffers(), notes);
    }
  }

  private void bringBack(Set<String> idns, OpenCatalog openCatalog, User user) {
    History history = new History(openCatalog);
    Change change = openCatalog.stamps(user).change(Change.Kind.RESTORED);
    openCatalog.write(
        transaction -> {
          for (String idn : idns) {
            transaction.put(idn, history.last(history.numberOf(idn).orElseThrow()), change);
          }
        });
    idns.forEach(idn -> notes.accept(Message.of("catalog.target-brought-back", idn)));
  }

  private Check check(OpenCatalog openCatalog, boolean rebuildIndex, Consumer<Message> findings) {
    Check check = new Check(openCatalog, findings);
    check.run(rebuildIndex, progress);
    return check;
  }

  private Recovery recovery(SideTables tables) {
    return new Recovery(folder, OpenCatalog.INDEX, aside, tables, notes, progress);
  }
}
