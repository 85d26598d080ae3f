package picaterm.workstation.command.administration;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.workstation.place.Place;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.server.ListedSession;
import picaterm.workstation.server.SessionList;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** The sessions, each with its job below it. Only an admin sees the addresses. */
record SessionsPlace(AccountAccess account, SessionList sessions) implements Place {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("dd-MM HH:mm", Locale.ROOT);

  @Override
  public View view(CatalogAccess access, Replies replies) {
    List<ListedSession> all = sessions.all();
    TextTable table = new TextTable(replies.say("workstation.who.columns"));
    all.forEach(session -> table.add(cells(session, replies)));
    List<Line> lines = new ArrayList<>(List.of(table.heading()));
    for (int row = 0; row < all.size(); row++) {
      lines.add(table.row(row));
      all.get(row).job().ifPresent(job -> lines.add(line(job, replies)));
    }
    if (account.isAdmin()) {
      lines.add(Line.EMPTY);
      lines.add(Line.of(replies.say("workstation.who.footer"), Style.FAINT));
    }
    return new Page(Page.Kind.TEXT, replies.say("workstation.who.caption", all.size()), lines);
  }

  private List<String> cells(ListedSession session, Replies replies) {
    ListedSession.Login login = session.login();
    String address = account.isAdmin() ? login.address() : "SSH";
    return List.of(
        login.number() + (session.equals(account.hosting().session()) ? "*" : ""),
        login.user(),
        replies.language().say(login.kind()),
        TIME.format(login.since().atZone(account.catalog().clock().getZone())),
        session.idle().toMinutes() + " min",
        login.address().isEmpty() ? replies.say("workstation.who.local") : address);
  }

  private static Line line(ListedSession.Job job, Replies replies) {
    String amount = job.total() > 0 ? job.done() * 100 / job.total() + " %" : "…";
    return Line.of("    " + replies.say("workstation.who.job", job.name(), amount), Style.COMMAND);
  }

  @Override
  public boolean isLive() {
    return true;
  }
}
