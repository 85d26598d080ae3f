package picaterm.workstation.place;

import java.util.Map;
import java.util.Optional;
import picaterm.exchange.Entry;
import picaterm.exchange.SruResponse;
import picaterm.record.PicaRecord;
import picaterm.sru.RemoteSearch;
import picaterm.text.Refusal;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.remote.RemoteLinks;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Page;
import picaterm.workstation.view.View;

/**
 * One page of a remote search, as a list or with its highlighted hit in full.
 *
 * @param first the number of the page's first hit, from 1
 */
public record RemotePlace(
    Cancellation cancellation,
    String label,
    RemoteSearch search,
    SruResponse page,
    int first,
    int selected,
    Optional<DisplayFormat> opened)
    implements Place {
  static final int PAGE = 16;

  /** The remote search that is shown, or was last. */
  public static RemotePlace latest(BackStack backStack) {
    return backStack
        .latest(RemotePlace.class)
        .orElseThrow(() -> new Refusal("workstation.remote.none"));
  }

  public static RemotePlace fetch(
      Cancellation cancellation, String label, RemoteSearch search, int first) {
    SruResponse page = search.fetch(first, PAGE, cancellation.waitingFor(search.provider().name()));
    return new RemotePlace(cancellation, label, search, page, first, 0, Optional.empty());
  }

  /** The hit with this number, fetched if it is not on this page. */
  public RemotePlace at(int nr) {
    if (nr < 1 || nr > page.total()) {
      throw new Refusal("workstation.no-such-row", nr, page.total());
    }
    return nr >= first && nr < first + page.entries().size()
        ? new RemotePlace(cancellation, label, search, page, first, nr - first, Optional.empty())
        : fetch(cancellation, label, search, nr);
  }

  public PicaRecord hit() {
    if (page.entries().isEmpty()) {
      throw new Refusal("workstation.no-record");
    }
    Entry entry = page.entries().get(selected);
    return entry.record().orElseThrow(() -> new Refusal(entry.faults().get(0).message(), null));
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    if (opened.isPresent()) {
      return new Page(
          Page.Kind.TEXT,
          replies.say("workstation.remote.hit", label, first + selected, page.total()),
          opened.get().lines(access, replies.language(), asHere(access, hit())));
    }
    return new Listing(
        "titles",
        replies.say("workstation.remote.caption", label, page.total()),
        ShortEntry.COLUMNS,
        page.entries().size(),
        selected,
        row -> cells(access, row),
        true);
  }

  private Map<String, String> cells(CatalogAccess access, int row) {
    return new ShortEntry(access, asHere(access, page.entries().get(row).source().readable()))
        .cells(first + row);
  }

  private PicaRecord asHere(CatalogAccess access, PicaRecord hit) {
    return new RemoteLinks(access, search.provider(), hit).resolved(field -> {});
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= page.entries().size()
        ? this
        : new RemotePlace(cancellation, label, search, page, first, row, opened);
  }

  @Override
  public void open(BackStack backStack) {
    open(backStack, DisplayFormat.PICA3);
  }

  public void open(BackStack backStack, DisplayFormat display) {
    backStack.go(
        new RemotePlace(cancellation, label, search, page, first, selected, Optional.of(display)));
  }

  @Override
  public boolean openNumber(BackStack backStack, int nr) {
    at(nr).open(backStack);
    return true;
  }

  @Override
  public void step(BackStack backStack, int direction) {
    int next = direction > 0 ? first + page.entries().size() : Math.max(1, first - PAGE);
    if (next > page.total() || next == first) {
      throw direction > 0
          ? new Refusal("workstation.last-record")
          : new Refusal("workstation.first-record");
    }
    RemotePlace fetched = fetch(cancellation, label, search, next);
    int size = fetched.page.entries().size();
    // A server with shorter pages than ours would leave a gap on the way back.
    backStack.replace(
        size > 0 && next + size < first
            ? fetch(cancellation, label, search, first - size)
            : fetched);
  }
}
