package picaterm.workstation.command.showing;

import java.util.List;
import java.util.Locale;
import picaterm.text.Line;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Page;

/** {@code inf}, also {@code s par}: shows the catalogue, the user and the session's settings. */
public record InfoCommand(
    CatalogAccess access, ResultSets sets, Replies replies, BackStack backStack)
    implements Command {

  @Override
  public List<String> names() {
    return List.of("inf", "info", "information");
  }

  @Override
  public void run(Arguments arguments) {
    arguments.end();
    HelpPlace.show(backStack, this::page);
  }

  private Page page() {
    return new Page(
        Page.Kind.TEXT,
        replies.say("workstation.info.caption"),
        List.of(
            row("catalog", access.catalog().name()),
            row("profile", access.catalog().directories().profile().toString()),
            row("records", Integer.toString(access.catalog().count())),
            row("user", access.user().name()),
            row("code", access.user().code()),
            row("iln", Integer.toString(access.user().iln())),
            row("language", replies.say("workstation.info.language-name")),
            row(
                "scope",
                replies.say(
                    "workstation.info.scope." + sets.scope().name().toLowerCase(Locale.ROOT))),
            row("saved", Integer.toString(sets.saved().size()))));
  }

  private Line row(String key, String value) {
    return HelpMarkup.row(replies.say("workstation.info." + key), value);
  }
}
