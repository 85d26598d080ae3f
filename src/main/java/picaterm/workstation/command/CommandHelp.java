package picaterm.workstation.command;

import java.util.ArrayList;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/** The help on one command, from the bundle: its line in the overview, and its own page. */
public record CommandHelp(Replies replies, BackStack backStack) {
  public void show(Command command) {
    HelpPlace.show(backStack, () -> details(command));
  }

  public Line summary(Command command) {
    return HelpMarkup.row(
        replies.language().say(Command.usage(command.name())),
        replies.say("workstation.command." + command.name() + ".summary"));
  }

  private Page details(Command command) {
    List<Line> lines = new ArrayList<>(List.of(summary(command), Line.EMPTY));
    lines.addAll(
        HelpMarkup.lines(replies.say("workstation.command." + command.name() + ".details")));
    lines.addAll(command.moreHelp(replies.language()));
    lines.add(Line.EMPTY);
    lines.add(
        Line.of(
            replies.say("workstation.help.spellings", String.join(", ", command.names())),
            Style.FAINT));
    return new Page(Page.Kind.TEXT, replies.say("workstation.help.about", command.name()), lines);
  }
}
