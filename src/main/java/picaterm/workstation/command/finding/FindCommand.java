package picaterm.workstation.command.finding;

import java.util.ArrayList;
import java.util.List;
import picaterm.search.SearchKey;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Style;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandHelp;
import picaterm.workstation.display.HelpMarkup;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.session.CommandWord;

/** {@code f [key] terms}: makes a set. Without terms it shows the search keys. */
public record FindCommand(SearchRunner searches, CommandHelp help) implements Command {

  @Override
  public List<String> names() {
    return List.of("f", "finde", "find", "\\zoe");
  }

  @Override
  public void run(Arguments arguments) {
    if (arguments.text().isEmpty()) {
      help.show(this);
    } else {
      searches.find(arguments.text());
    }
  }

  @Override
  public List<String> words(String arguments) {
    List<String> words = new ArrayList<>(QueryCompletion.keysAndTerms(searches, arguments));
    if (arguments.contains(" ")) {
      words.addAll(CommandWord.continuing(arguments, List.of("und", "oder", "nicht")));
    }
    return words;
  }

  @Override
  public List<Line> moreHelp(Language language) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.EMPTY);
    lines.add(Line.of(language.say("workstation.help.keys"), Style.HEADING));
    for (SearchKey key : searches.keys()) {
      lines.add(
          HelpMarkup.row(
              (key.typed() + " " + String.join(" ", key.aliases())).strip(), key.label(language)));
    }
    return lines;
  }
}
