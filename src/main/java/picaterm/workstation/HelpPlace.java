package picaterm.workstation;

import java.util.Optional;
import java.util.function.Function;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** A help page over another place, whose record and set stay the ones that commands mean. */
record HelpPlace(Place under, Function<Session, Page> page) implements Place {
  static void show(Session session, Function<Session, Page> page) {
    session
        .trail()
        .go(
            new HelpPlace(
                session.trail().place() instanceof HelpPlace help
                    ? help.under
                    : session.trail().place(),
                page));
  }

  @Override
  public View view(Session session) {
    return page.apply(session);
  }

  @Override
  public Optional<Cursor> cursor() {
    return under.cursor();
  }
}
