package picaterm.workstation.place;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import picaterm.exchange.Entry;
import picaterm.exchange.SruResponse;
import picaterm.record.PicaRecord;
import picaterm.sru.RemoteSearch;
import picaterm.text.Refusal;
import picaterm.workstation.display.ContentCells;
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
    RemotePlace place = rowOf(nr).isPresent() ? this : fetch(cancellation, label, search, nr);
    int row = place.rowOf(nr).orElseThrow(() -> new Refusal("workstation.remote.not-sent", nr));
    return new RemotePlace(
        cancellation, label, search, place.page, place.first, row, Optional.empty());
  }

  private OptionalInt rowOf(int nr) {
    return IntStream.range(0, page.entries().size()).filter(row -> nr(row) == nr).findFirst();
  }

  /** The server's own number of a hit. Where it gives none, the entries count from 1. */
  private int nr(int row) {
    return page.entries().get(0).number() < first
        ? first + row
        : (int) page.entries().get(row).number();
  }

  private int afterLast() {
    return page.entries().isEmpty() ? first : nr(page.entries().size() - 1) + 1;
  }

  /** What the highlighted hit had in MARC, and has no place in PICA. */
  public List<String> notCarried() {
    return page.entries().get(selected).source().conversion().stream()
        .flatMap(conversion -> conversion.notCarried().stream())
        .distinct()
        .toList();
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
      PicaRecord hit = asHere(access, hit());
      return new Page(
          Page.Kind.TEXT,
          replies.say("workstation.remote.hit", label, nr(selected), page.total()),
          opened.get().lines(access, replies.language(), hit));
    }
    return new Listing(
        "titles",
        replies.say("workstation.remote.caption", label, page.total()),
        ShortEntry.COLUMNS,
        page.entries().size(),
        selected,
        row -> cells(access, replies, row),
        true);
  }

  private Map<String, String> cells(CatalogAccess access, Replies replies, int row) {
    Entry entry = page.entries().get(row);
    PicaRecord hit = asHere(access, entry.source().readable());
    Map<String, String> cells = new ShortEntry(access, hit).cells(nr(row));
    if (entry.source().readable().fields().isEmpty()) {
      cells.put("title", replies.language().say(entry.faults().get(0).message()));
    }
    return new ContentCells(access, replies.language()).added(cells, hit);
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
    int next = direction > 0 ? afterLast() : Math.max(1, first - PAGE);
    if (next > page.total() || next == first) {
      throw direction > 0
          ? new Refusal("workstation.last-record")
          : new Refusal("workstation.first-record");
    }
    RemotePlace fetched = fetch(cancellation, label, search, next);
    int size = fetched.afterLast() - next;
    // A server with shorter pages than ours would leave a gap on the way back.
    backStack.replace(
        size > 0 && next + size < first
            ? fetch(cancellation, label, search, first - size)
            : fetched);
  }
}
