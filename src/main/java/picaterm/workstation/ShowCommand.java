package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code s [sN] [n] [format]}: shows a set as a short list, or one of its records. */
record ShowCommand(Sets sets, Trail backStack, Selection selection) implements Command {
  @Override
  public List<String> names() {
    return List.of("s", "show", "zeige", "\\too");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<RecordSet> set = arguments.takeSet(sets);
    Optional<Integer> nr = arguments.takeNumber();
    boolean asList = arguments.takeWord("k");
    Optional<Display> display = asList ? Optional.empty() : arguments.take(Display::ofCode);
    arguments.end();
    if (set.isEmpty() && backStack.place() instanceof RemotePlace remote) {
      RemotePlace hit = nr.map(each -> remote.at(each)).orElse(remote);
      if (asList) {
        backStack.go(hit.at(hit.first() + hit.selected()));
      } else {
        hit.open(backStack, display.orElse(Display.PICA3));
      }
      return;
    }

    Cursor start =
        set.map(each -> new Cursor(each, 0))
            .orElseGet(
                () ->
                    backStack
                        .place()
                        .cursor()
                        .filter(any -> !asList && nr.isEmpty())
                        .orElseGet(selection::cursorInSet));
    Cursor at = nr.map(start::at).orElse(start);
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
        arguments, Stream.concat(Stream.of("k"), Display.codes().stream()).toList());
  }
}
