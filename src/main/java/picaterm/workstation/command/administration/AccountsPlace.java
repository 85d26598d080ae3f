package picaterm.workstation.command.administration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import picaterm.catalog.Account;
import picaterm.catalog.User;
import picaterm.catalog.account.StoredAccount;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.workstation.place.Place;
import picaterm.workstation.server.AccountAccess;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** The accounts, for an admin. */
record AccountsPlace(AccountAccess account) implements Place {
  @Override
  public View view(CatalogAccess access, Replies replies) {
    List<Account> all = account.accounts().all(replies::warn);
    TextTable table = new TextTable(replies.say("workstation.account.columns"));
    all.forEach(each -> table.add(cells(account.accounts().stored(each.user().name()), replies)));
    List<Line> lines = new ArrayList<>(List.of(table.heading()));
    IntStream.range(0, all.size()).mapToObj(table::row).forEach(lines::add);
    lines.add(Line.EMPTY);
    lines.add(Line.of(replies.say("workstation.account.footer"), Style.FAINT));
    return new Page(Page.Kind.TEXT, replies.say("workstation.account.caption", all.size()), lines);
  }

  private static List<String> cells(StoredAccount stored, Replies replies) {
    User user = stored.user();
    List<String> marks = new ArrayList<>();
    if (stored.locked()) {
      marks.add(replies.say("workstation.account.mark.locked"));
    }
    if (!stored.account().passwordHash().isEmpty()) {
      marks.add(replies.say("workstation.account.mark.password"));
    }
    if (!stored.account().keys().isEmpty()) {
      marks.add(replies.say("workstation.account.mark.key"));
    }
    if (stored.mayImport()) {
      marks.add(replies.say("workstation.account.mark.import"));
    }
    return List.of(
        user.name(),
        user.role().toString(),
        user.code(),
        Integer.toString(user.iln()),
        String.join(", ", marks));
  }
}
