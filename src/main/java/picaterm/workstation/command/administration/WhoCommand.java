package picaterm.workstation.command.administration;

import java.util.List;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;

/** {@code wer [ende n|stopp n]}: lists sessions and their jobs, or ends one. */
public record WhoCommand(AccountAccess account, Replies replies, BackStack backStack)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("wer", "sitzungen", "who", "sessions");
  }

  @Override
  public void run(Arguments arguments) {
    boolean end = arguments.takeWord("ende", "beenden", "end");
    boolean stop = !end && arguments.takeWord("stopp", "stop");
    if (!end && !stop) {
      arguments.end();
      backStack.go(new SessionsPlace(account, account.hosting().sessions()));
      return;
    }
    account.requireAdmin();
    int number = arguments.takeNumber().orElseThrow(() -> new Refusal("workstation.who.which"));
    arguments.end();
    if (end) {
      end(session(number).login());
    } else {
      stop(session(number));
    }
  }

  private void end(ListedSession.Login login) {
    if (login.equals(account.hosting().session().login())) {
      throw new Refusal("workstation.who.own");
    }
    replies.confirm(
        Message.of("workstation.who.end", login.number(), login.user()),
        () -> {
          account.requireAdmin();
          session(login.number()).end(Message.of("workstation.who.ended-by", admin()));
          account.hosting().sessions().note("ended", login.user(), admin());
          replies.inform(Message.of("workstation.who.ended", login.number()));
        });
  }

  /** Nothing is asked, since by the time of an answer the session could be at another job. */
  private void stop(ListedSession session) {
    if (!session.stopJob(Message.of("workstation.who.stopped-by", admin()))) {
      throw new Refusal("workstation.who.no-job", session.login().number());
    }
    account.hosting().sessions().note("cancelled", session.login().user(), admin());
    replies.inform(Message.of("workstation.who.stopped", session.login().number()));
  }

  private String admin() {
    return account.user().name();
  }

  private ListedSession session(int number) {
    return account
        .hosting()
        .sessions()
        .find(number)
        .orElseThrow(() -> new Refusal("workstation.who.no-session", number));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("ende", "stopp"));
  }
}
