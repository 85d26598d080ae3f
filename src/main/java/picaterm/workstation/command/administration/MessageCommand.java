package picaterm.workstation.command.administration;

import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Unicode;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.session.Replies;

/** {@code nachricht text}: shows the rest of the line in all other sessions. */
public record MessageCommand(AccountAccess account, Replies replies) implements Command {
  /** With its sender, it fits three rows of the smallest screen. */
  private static final int LONGEST = 180;

  @Override
  public List<String> names() {
    return CommandChain.MESSAGE;
  }

  @Override
  public void run(Arguments arguments) {
    account.requireAdmin();
    String text = Unicode.printable(arguments.text());
    if (text.isEmpty() || text.length() > LONGEST) {
      throw new Refusal("workstation.message.length", LONGEST, text.length());
    }
    String sender = account.user().name();
    String time =
        LocalTime.now(account.catalog().clock()).truncatedTo(ChronoUnit.MINUTES).toString();
    List<ListedSession> others =
        account.hosting().sessions().all().stream()
            .filter(session -> !session.equals(account.hosting().session()))
            .toList();
    others.forEach(each -> each.send(Message.of("workstation.message.from", sender, time, text)));
    account.hosting().sessions().note("message", sender, text);
    replies.inform(Message.of("workstation.message.sent", others.size()));
  }
}
