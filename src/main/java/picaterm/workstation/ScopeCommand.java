package picaterm.workstation;

import java.util.List;
import picaterm.search.Scope;
import picaterm.text.Message;

/**
 * {@code rec t}, {@code rec n}, {@code rec}: later searches find only titles, only authorities, or
 * all.
 */
final class ScopeCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("rec");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    Scope scope =
        arguments.takeWord("t")
            ? Scope.TITLES
            : arguments.takeWord("n") ? Scope.AUTHORITIES : Scope.ALL;
    if (scope == Scope.ALL) {
      arguments.takeWord("a", "alle", "all", "*");
    }
    arguments.end();
    session.sets().setScope(scope);
    session.replies().inform(Message.of("workstation.scope." + scope));
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("t", "n", "alle"));
  }
}
