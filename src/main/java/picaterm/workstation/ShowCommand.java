package picaterm.workstation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.text.Refusal;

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

    Cursor start =
        set.map(each -> new Cursor(each, 0))
            .orElseGet(() -> here(session, asList || nr.isPresent()));
    Cursor at = nr.map(start::at).orElse(start);
    boolean wholeSet = set.isPresent() && nr.isEmpty() && display.isEmpty() && at.set().size() != 1;
    if (asList || wholeSet) {
      session.go(new ListPlace(at));
      return;
    }
    at = at.at(at.position() + 1);
    if (session.place() instanceof RecordPlace shown && shown.at().set().equals(at.set())) {
      session.replace(new RecordPlace(at, display.orElse(shown.display())));
    } else {
      session.go(new RecordPlace(at, display.orElse(Display.PICA3)));
    }
  }

  /** Lists and row numbers refer to the last search, also from a record that is in no set. */
  private static Cursor here(Session session, boolean needsSet) {
    Optional<Cursor> here = session.place().cursor();
    return here.filter(cursor -> !needsSet || !cursor.set().query().isEmpty())
        .or(() -> session.sets().last().map(set -> new Cursor(set, 0)))
        .or(() -> here)
        .orElseThrow(() -> new Refusal("workstation.no-set"));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Stream.concat(Stream.of("k"), Display.codes().stream()).toList();
  }
}
