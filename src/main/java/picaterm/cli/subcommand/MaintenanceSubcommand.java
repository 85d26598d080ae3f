package picaterm.cli.subcommand;

import java.util.function.Consumer;
import picaterm.catalog.account.AccountChange;
import picaterm.cli.call.Call;
import picaterm.ssh.AccountLog;
import picaterm.ssh.ServerFolder;

/** A subcommand that replaces the store's file, and so is refused while a server has it open. */
interface MaintenanceSubcommand extends Subcommand {
  /** Takes the changes to accounts that are made without opening the catalogue. */
  default Consumer<AccountChange> accountLog(Call call) {
    return new AccountLog(
            new ServerFolder(call.folder()), call.environment().clock(), call.console()::warn)
        ::accountChanged;
  }
}
