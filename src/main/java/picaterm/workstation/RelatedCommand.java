package picaterm.workstation;

import java.util.List;
import picaterm.record.Idn;
import picaterm.search.Hits;

/** {@code rel [t|n]}: makes a set of the records, titles or authorities that link to this one. */
final class RelatedCommand implements Command {
  @Override
  public List<String> names() {
    return List.of("rel", "related", "\\rel");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    boolean titles = arguments.takeWord("t", "tt", "nt");
    boolean authorities = !titles && arguments.takeWord("n", "tn", "nn");
    arguments.end();
    String idn =
        session.trail().place() instanceof TermPlace term
            ? term.idn()
            : Idn.canonical(session.record().record().idn().orElseThrow());
    Hits hits = session.catalog().linkingTo(idn);
    if (titles || authorities) {
      hits =
          Hits.of(
              hits.stream()
                  .filter(
                      number ->
                          session
                              .catalog()
                              .get(number)
                              .filter(stored -> stored.record().isAuthority() == authorities)
                              .isPresent())
                  .toArray());
    }
    FindCommand.present(session, "rel " + idn, hits);
  }
}
