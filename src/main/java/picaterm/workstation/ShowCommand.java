package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code s [sN] [n] [format]}: shows a set as a short list, or one of its records. */
final class ShowCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("s", "show", "zeige", "\\too");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Optional<RecordSet> set = arguments.takeSet(session.sets());
    Optional<Integer> nr = arguments.takeNumber();
    boolean asList = arguments.takeWord("k");
    Optional<Display> display = asList ? Optional.empty() : arguments.take(Display::ofCode);
    arguments.end();
    if (set.isEmpty() && session.trail().place() instanceof RemotePlace remote) {
      RemotePlace hit = nr.map(each -> remote.at(session, each)).orElse(remote);
      if (asList) {
        session.trail().go(hit.at(session, hit.first() + hit.selected()));
      } else {
        hit.open(session, display.orElse(Display.PICA3));
      }
      return;
    }

    Cursor start =
        set.map(each -> new Cursor(each, 0))
            .orElseGet(
                () ->
                    session
                        .trail()
                        .place()
                        .cursor()
                        .filter(any -> !asList && nr.isEmpty())
                        .orElseGet(session::cursorInSet));
    Cursor at = nr.map(start::at).orElse(start);
    boolean wholeSet = set.isPresent() && nr.isEmpty() && display.isEmpty() && at.set().size() != 1;
    if (asList || wholeSet) {
      session.trail().go(new ListPlace(at));
      return;
    }
    at = at.at(at.position() + 1);
    if (session.trail().place() instanceof RecordPlace shown && shown.at().set().equals(at.set())) {
      session.trail().replace(new RecordPlace(at, display.orElse(shown.display())));
    } else {
      session.trail().go(new RecordPlace(at, display.orElse(Display.PICA3)));
    }
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(
        arguments, Stream.concat(Stream.of("k"), Display.codes().stream()).toList());
  }
}
