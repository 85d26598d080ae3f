package picaterm.workstation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.text.Line;
import picaterm.text.Refusal;
import picaterm.text.Style;
import picaterm.workstation.view.Page;

/** {@code h [command or field]}: lists the commands, or explains one of them or a field. */
final class HelpCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("h", "hilfe", "help", "?", "\\hel");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    String topic = arguments.text();
    Optional<Command> command = Commands.named(topic);
    if (topic.isEmpty()) {
      HelpPlace.show(session, HelpCommand::overview);
    } else if (command.isPresent()) {
      show(session, command.get());
    } else {
      String type =
          session
              .trail()
              .place()
              .record()
              .flatMap(number -> session.catalog().get(number, damage -> {}))
              .map(each -> each.record().type())
              .orElse("");
      HelpPlace.show(
          session,
          shown ->
              SourceHelp.about(shown, topic, FieldHelp.about(shown, topic, type))
                  .orElseThrow(() -> new Refusal("workstation.no-help", topic)));
    }
  }

  static void show(Session session, Command command) {
    HelpPlace.show(session, shown -> details(shown, command));
  }

  private static Page overview(Session session) {
    List<Line> lines = new ArrayList<>();
    Commands.ALL.forEach(command -> lines.add(summary(session, command)));
    lines.add(Line.EMPTY);
    lines.addAll(HelpText.lines(session.say("workstation.help.footer")));
    return new Page(Page.Kind.TEXT, session.say("workstation.help.caption"), lines);
  }

  private static Page details(Session session, Command command) {
    List<Line> lines = new ArrayList<>(List.of(summary(session, command), Line.EMPTY));
    lines.addAll(HelpText.lines(session.say("workstation.command." + command.name() + ".details")));
    if (command instanceof FindCommand) {
      lines.add(Line.EMPTY);
      lines.add(Line.of(session.say("workstation.help.keys"), Style.HEADING));
      session
          .catalog()
          .searchKeys()
          .forEach(
              key ->
                  lines.add(
                      HelpText.row(
                          (key.name() + " " + String.join(" ", key.aliases())).strip(),
                          key.label(session.language()))));
    }
    lines.add(Line.EMPTY);
    lines.add(
        Line.of(
            session.say("workstation.help.spellings", String.join(", ", command.names())),
            Style.FAINT));
    return new Page(Page.Kind.TEXT, session.say("workstation.help.about", command.name()), lines);
  }

  private static Line summary(Session session, Command command) {
    return HelpText.row(
        session.language().say(Commands.usage(command.name())),
        session.say("workstation.command." + command.name() + ".summary"));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, Commands.ALL.stream().map(Command::name).toList());
  }
}
