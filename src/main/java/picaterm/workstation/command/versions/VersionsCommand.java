package picaterm.workstation.command.versions;

import java.util.List;
import java.util.Optional;
import picaterm.catalog.History;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.place.VersionsPlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;

/**
 * {@code ver [IDN] [zurueck] [n]}, {@code ver geloescht}: a record's versions, and the way back.
 */
public record VersionsCommand(
    CatalogAccess access, Replies replies, BackStack backStack, SearchRunner searches)
    implements Command {

  @Override
  public List<String> names() {
    return List.of("ver", "versionen", "versions");
  }

  @Override
  public void run(Arguments arguments) {
    History history = access.catalog().history();
    if (arguments.takeWord("geloescht", "gelöscht", "deleted")) {
      arguments.end();
      searches.present("ver " + arguments.text(), history.deleted());
      return;
    }
    Optional<String> idn =
        arguments.take(word -> Optional.of(word).filter(each -> each.matches("\\d{7,}x?")));
    boolean back = arguments.takeBack();
    Optional<Integer> version = arguments.takeNumber();
    arguments.end();

    SetCursor at =
        idn.map(
                each ->
                    new SetCursor(
                        RecordSet.ofOne(
                            history
                                .numberOf(each)
                                .orElseThrow(
                                    () -> new Refusal("workstation.link-leads-outside", each))),
                        0))
            .or(() -> backStack.place().cursor().filter(cursor -> cursor.record().isPresent()))
            .orElseThrow(() -> new Refusal("workstation.no-record"));
    int number = at.record().orElseThrow();
    if (!back) {
      backStack.go(
          new VersionsPlace(
              at, version.orElse(history.versions(number).size()), version.isPresent()));
      return;
    }
    if (version.isEmpty() && access.catalog().get(number, damage -> {}).isPresent()) {
      throw new Refusal("workstation.version.which");
    }
    int wanted = version.orElse(history.lastContent(number));
    if (wanted < 1 || wanted > history.versions(number).size()) {
      throw new Refusal(
          "workstation.version.none",
          wanted,
          history.idnOf(number),
          history.versions(number).size());
    }
    int newest = history.versions(number).size();
    int sound = history.newestSound(number, newest);
    replies.confirmed(history.restore(number, wanted, access.user()));
    replies.inform(Message.of("workstation.version.restored", wanted));
    if (sound < newest) {
      replies.warn(Message.of("workstation.version.later-work-lost", sound));
    }
    backStack.go(new RecordPlace(at, DisplayFormat.PICA3));
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("zurueck", "geloescht"));
  }
}
