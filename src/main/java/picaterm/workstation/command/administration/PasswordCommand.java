package picaterm.workstation.command.administration;

import java.util.List;
import picaterm.catalog.Account;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.Replies;

/** {@code passwort}: changes the user's own password, after asking for the old one. */
public record PasswordCommand(AccountAccess account, Replies replies) implements Command {
  @Override
  public List<String> names() {
    return CommandChain.PASSWORD;
  }

  @Override
  public boolean asksForSecret(String arguments) {
    return true;
  }

  @Override
  public void run(Arguments arguments) {
    // The usual refusal would repeat the word, which is probably a password.
    if (!arguments.text().isEmpty()) {
      throw new Refusal("workstation.password.alone");
    }
    String name = account.user().name();
    Account own =
        account
            .accounts()
            .find(name)
            .orElseThrow(() -> new Refusal("workstation.password.no-account", name));
    if (own.passwordHash().isEmpty()) {
      throw new Refusal("workstation.password.keys-only", name);
    }
    replies.askSecret(
        Message.of("workstation.password.old"),
        old -> new NewPassword(account, replies).ask(name, hash -> change(own, old, hash)));
  }

  private void change(Account own, String old, String hash) {
    String name = own.user().name();
    if (!account.hosting().hasPassword(own, old)) {
      account.hosting().sessions().note("refused", name, "-", "old password");
      throw new Refusal("workstation.password.wrong");
    }
    account
        .accounts()
        .change(
            name,
            stored -> {
              if (stored.locked() || !stored.account().equals(own)) {
                throw new Refusal("workstation.password.wrong");
              }
              return stored.withPassword(hash);
            });
    replies.inform(Message.of("workstation.password.changed"));
  }
}
