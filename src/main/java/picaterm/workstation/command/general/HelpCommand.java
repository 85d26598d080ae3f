package picaterm.workstation.command.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picaterm.search.SearchKey;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandHelp;
import picaterm.workstation.display.FieldHelp;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.display.OriginatorHelp;
import picaterm.workstation.display.SearchKeyHelp;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Page;

/** {@code h [topic]}: lists the commands, or explains one of them, a search key or a field. */
public record HelpCommand(
    CatalogAccess access,
    Replies replies,
    BackStack backStack,
    CommandHelp help,
    SearchRunner searches,
    Supplier<List<Command>> commands)
    implements Command, HelpPlace.Source {
  @Override
  public List<String> names() {
    return List.of("h", "hilfe", "help", "?", "\\hel");
  }

  @Override
  public void run(Arguments arguments) {
    String topic = arguments.text();
    Optional<Command> command = Command.named(commands.get(), topic);
    Optional<SearchKey> key = searches.browser().key(topic);
    if (topic.isEmpty()) {
      HelpPlace.show(backStack, this);
    } else if (command.isPresent()) {
      help.show(command.get());
    } else if (key.isPresent()) {
      HelpPlace.show(
          backStack, () -> new SearchKeyHelp(access, replies.language()).about(key.get()));
    } else {
      String type =
          backStack
              .place()
              .record()
              .flatMap(number -> access.catalog().get(number, damage -> {}))
              .map(each -> each.record().type())
              .orElse("");
      HelpPlace.show(
          backStack,
          () ->
              new OriginatorHelp(access.catalog().directories().values(), replies.language())
                  .about(topic, new FieldHelp(access, replies.language()).about(topic, type))
                  .orElseThrow(() -> new Refusal("workstation.no-help", topic)));
    }
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments,
        Stream.concat(
                commands.get().stream().map(Command::name),
                searches.keys().stream().map(SearchKey::name))
            .toList());
  }

  /** The overview of all commands. */
  @Override
  public Page page() {
    List<Line> lines = new ArrayList<>();
    commands.get().forEach(command -> lines.add(help.summary(command)));
    lines.add(Line.EMPTY);
    lines.addAll(HelpMarkup.lines(replies.say("workstation.help.footer")));
    return new Page(Page.Kind.TEXT, replies.say("workstation.help.caption"), lines);
  }
}
