package picaterm.catalog.redirect;

import java.util.List;
import picaterm.catalog.Batches;
import picaterm.catalog.state.OpenCatalog;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/**
 * What a redirect would do to the records as they were when it was planned.
 *
 * @param linking the other records that link to the loser
 * @param doubled how many of the links would repeat a link to the winner, and go instead
 * @param remarks what the user should know before agreeing
 */
public record RedirectPlan(
    StoredRecord loser,
    StoredRecord winner,
    List<Batches.Target> linking,
    int links,
    int doubled,
    int copies,
    List<Message> remarks) {
  public String loserIdn() {
    return OpenCatalog.idn(loser.record());
  }

  public String winnerIdn() {
    return OpenCatalog.idn(winner.record());
  }
}
