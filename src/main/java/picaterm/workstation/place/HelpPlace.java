package picaterm.workstation.place;

import java.util.Optional;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/** A help page over another place, whose record and set stay the ones that commands mean. */
public record HelpPlace(Place under, HelpPlace.Source source) implements Place {
  /** Makes the page each time it is shown. An equal source twice in a row is one step for Esc. */
  public interface Source {
    Page page();
  }

  public static void show(BackStack backStack, Source source) {
    backStack.go(
        new HelpPlace(
            backStack.place() instanceof HelpPlace help ? help.under : backStack.place(), source));
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    return source.page();
  }

  @Override
  public Optional<SetCursor> cursor() {
    return under.cursor();
  }
}
