package picaterm.workstation.command.showing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ListPlace;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.RemotePlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;

/** {@code s [sN] [n] [format]}: shows a set as a short list, or one of its records. */
public record ShowCommand(
    ResultSets sets, BackStack backStack, Selection selection, InfoCommand info)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("s", "show", "zeige", "\\too");
  }

  @Override
  public void run(Arguments arguments) {
    if (arguments.takeWord("par", "\\par")) {
      info.run(arguments);
      return;
    }
    Optional<RecordSet> set = arguments.takeSet(sets);
    Optional<Integer> nr = arguments.takeNumber();
    boolean asList = arguments.takeWord("k");
    Optional<DisplayFormat> display =
        asList ? Optional.empty() : arguments.take(DisplayFormat::ofCode);
    arguments.end();
    if (set.isEmpty() && backStack.place() instanceof RemotePlace remote) {
      RemotePlace hit = nr.map(each -> remote.at(each)).orElse(remote);
      if (asList) {
        backStack.go(hit.at(hit.first() + hit.selected()));
      } else {
        hit.open(backStack, display.orElse(DisplayFormat.PICA3));
      }
      return;
    }

    SetCursor start =
        set.map(each -> new SetCursor(each, 0))
            .orElseGet(
                () ->
                    backStack
                        .place()
                        .cursor()
                        .filter(any -> !asList && nr.isEmpty())
                        .orElseGet(selection::cursorInSet));
    SetCursor at = nr.map(start::at).orElse(start);
    boolean wholeSet = set.isPresent() && nr.isEmpty() && display.isEmpty() && at.set().size() != 1;
    if (asList || wholeSet) {
      backStack.go(new ListPlace(at));
      return;
    }
    RecordPlace.show(backStack, at.at(at.position() + 1), display);
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments, Stream.concat(Stream.of("k"), DisplayFormat.codes().stream()).toList());
  }
}
