package picaterm.workstation.command.administration;

import java.util.function.Consumer;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.Replies;

/**
 * Asks for a new password twice. Nothing is checked before the last answer, so that a script's
 * passwords are never left over to be taken for commands.
 */
record NewPassword(AccountAccess account, Replies replies) {
  void ask(String name, Consumer<String> withHash) {
    replies.askSecret(
        Message.of("workstation.password.new", name),
        first ->
            replies.askSecret(
                Message.of("workstation.password.again"),
                second -> {
                  if (!first.equals(second)) {
                    throw new Refusal("workstation.password.differ");
                  }
                  withHash.accept(account.hosting().hash(first));
                }));
  }
}
