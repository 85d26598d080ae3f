package picaterm.workstation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.exchange.Entry;
import picaterm.exchange.SruResponse;
import picaterm.record.PicaRecord;
import picaterm.sru.RemoteSearch;
import picaterm.text.Refusal;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/**
 * One page of a remote search, as a list or with its highlighted hit in full.
 *
 * @param first the number of the page's first hit, from 1
 */
record RemotePlace(
    String label,
    RemoteSearch search,
    SruResponse page,
    int first,
    int selected,
    Optional<Display> opened)
    implements Place {
  static final int PAGE = 16;

  static RemotePlace fetch(Session session, String label, RemoteSearch search, int first) {
    SruResponse page = search.fetch(first, PAGE, session.searchContext().cancelled());
    return new RemotePlace(label, search, page, first, 0, Optional.empty());
  }

  /** The hit with this number, fetched if it is not on this page. */
  RemotePlace at(Session session, int nr) {
    if (nr < 1 || nr > page.total()) {
      throw new Refusal("workstation.no-such-row", nr, page.total());
    }
    return nr >= first && nr < first + page.entries().size()
        ? new RemotePlace(label, search, page, first, nr - first, Optional.empty())
        : fetch(session, label, search, nr);
  }

  PicaRecord hit() {
    if (page.entries().isEmpty()) {
      throw new Refusal("workstation.no-record");
    }
    Entry entry = page.entries().get(selected);
    return entry.record().orElseThrow(() -> new Refusal(entry.faults().get(0).message(), null));
  }

  @Override
  public View view(Session session) {
    if (opened.isPresent()) {
      return new Page(
          Page.Kind.TEXT,
          session.say("workstation.remote.hit", label, first + selected, page.total()),
          opened.get().lines(session, hit()));
    }
    return new Listing(
        "titles",
        session.say("workstation.remote.caption", label, page.total()),
        ShortEntry.COLUMNS,
        page.entries().size(),
        selected,
        row -> cells(session, row),
        true);
  }

  private Map<String, String> cells(Session session, int row) {
    return new ShortEntry(session, page.entries().get(row).source().readable()).cells(first + row);
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= page.entries().size()
        ? this
        : new RemotePlace(label, search, page, first, row, opened);
  }

  @Override
  public void open(Session session) {
    open(session, Display.PICA3);
  }

  void open(Session session, Display display) {
    session.trail().go(new RemotePlace(label, search, page, first, selected, Optional.of(display)));
  }

  @Override
  public void openNumber(Session session, int nr) {
    at(session, nr).open(session);
  }

  @Override
  public void step(Session session, int direction) {
    int next = direction > 0 ? first + page.entries().size() : Math.max(1, first - PAGE);
    if (next > page.total() || next == first) {
      throw direction > 0
          ? new Refusal("workstation.last-record")
          : new Refusal("workstation.first-record");
    }
    RemotePlace fetched = fetch(session, label, search, next);
    int size = fetched.page.entries().size();
    // A server with shorter pages than ours would leave a gap on the way back.
    session
        .trail()
        .replace(
            size > 0 && next + size < first
                ? fetch(session, label, search, first - size)
                : fetched);
  }

  static List<String> targetNames(Session session) {
    return session.workplace().targets().stream().map(target -> target.name()).toList();
  }
}
