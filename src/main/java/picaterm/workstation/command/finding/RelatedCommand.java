package picaterm.workstation.command.finding;

import java.util.List;
import picaterm.record.Idn;
import picaterm.search.Hits;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.SearchRunner;
import picaterm.workstation.place.Selection;
import picaterm.workstation.place.TermPlace;
import picaterm.workstation.session.CatalogAccess;

/** {@code rel [t|n]}: makes a set of the records, titles or authorities that link to this one. */
public record RelatedCommand(
    CatalogAccess access, BackStack backStack, Selection selection, SearchRunner searches)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("rel", "related", "\\rel");
  }

  @Override
  public void run(Arguments arguments) {
    boolean titles = arguments.takeWord("t", "tt", "nt");
    boolean authorities = !titles && arguments.takeWord("n", "tn", "nn");
    arguments.end();
    String idn =
        backStack.place() instanceof TermPlace term
            ? term.idn()
            : Idn.canonical(selection.record().record().idn().orElseThrow());
    Hits hits = access.catalog().redirects().withoutStubs(access.catalog().linkingTo(idn));
    if (titles || authorities) {
      hits =
          Hits.of(
              hits.stream()
                  .filter(
                      number ->
                          access
                              .catalog()
                              .get(number)
                              .filter(stored -> stored.record().isAuthority() == authorities)
                              .isPresent())
                  .toArray());
    }
    searches.present("rel " + idn, hits);
  }
}
