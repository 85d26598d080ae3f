package picaterm.workstation.command.finding;

import java.util.List;
import picaterm.search.Scope;
import picaterm.text.Message;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;

/**
 * {@code rec t}, {@code rec n}, {@code rec}: later searches find only titles, only authorities, or
 * all.
 */
public record ScopeCommand(ResultSets sets, Replies replies) implements Command {
  @Override
  public List<String> names() {
    return List.of("rec");
  }

  @Override
  public void run(Arguments arguments) {
    Scope scope =
        arguments.takeWord("t")
            ? Scope.TITLES
            : arguments.takeWord("n") ? Scope.AUTHORITIES : Scope.ALL;
    if (scope == Scope.ALL) {
      arguments.takeWord("a", "alle", "all", "*");
    }
    arguments.end();
    sets.setScope(scope);
    replies.inform(Message.of("workstation.scope." + scope));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("t", "n", "alle"));
  }
}
