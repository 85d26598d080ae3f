package picaterm.workstation.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import picaterm.search.Browser;
import picaterm.search.IndexTerm;
import picaterm.search.SearchKey;
import picaterm.text.Refusal;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/** One page of an index, each term with its hits. Stepping turns the page. */
public record ScanPlace(SearchRunner searches, SearchKey key, List<IndexTerm> terms, int selected)
    implements Place {
  /** What a screen of 24 lines shows without scrolling. */
  private static final int PAGE = 16;

  private static final int ROWS_ABOVE = 4;

  /** The page on which the term stands fifth, or would. */
  public static ScanPlace around(SearchRunner searches, SearchKey key, String typed) {
    Browser browser = searches.browser();
    List<IndexTerm> before = browser.before(key, typed, ROWS_ABOVE);
    List<IndexTerm> following = browser.from(key, typed, PAGE - before.size());
    if (before.size() == ROWS_ABOVE && before.size() + following.size() < PAGE) {
      before = browser.before(key, typed, PAGE - following.size());
    }
    List<IndexTerm> terms = new ArrayList<>(before);
    Collections.reverse(terms);
    int above = terms.size();
    terms.addAll(following);
    return new ScanPlace(searches, key, terms, Math.max(0, Math.min(above, terms.size() - 1)));
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    return new Listing(
        "scan",
        replies.say("workstation.scan.caption", key.name(), key.label(replies.language())),
        List.of("nr", "hits", "key", "term"),
        terms.size(),
        selected,
        row ->
            Map.of(
                "nr",
                Integer.toString(row + 1),
                "hits",
                Integer.toString(terms.get(row).hits()),
                "key",
                key.name(),
                "term",
                terms.get(row).term()),
        true);
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= terms.size() ? this : new ScanPlace(searches, key, terms, row);
  }

  @Override
  public boolean openNumber(BackStack backStack, int nr) {
    if (nr < 1 || nr > terms.size()) {
      throw new Refusal("workstation.no-such-row", nr, terms.size());
    }
    selecting(nr - 1).open(backStack);
    return true;
  }

  @Override
  public void open(BackStack backStack) {
    if (!terms.isEmpty()) {
      searches.find(terms.get(selected).query());
    }
  }

  @Override
  public void step(BackStack backStack, int direction) {
    List<IndexTerm> page = new ArrayList<>();
    if (!terms.isEmpty()) {
      page.addAll(
          direction > 0
              ? searches.browser().after(key, terms.get(terms.size() - 1), PAGE)
              : searches.browser().before(key, terms.get(0).term(), PAGE));
    }
    if (page.isEmpty()) {
      throw direction > 0
          ? new Refusal("workstation.scan.end")
          : new Refusal("workstation.scan.beginning");
    }
    if (direction < 0) {
      Collections.reverse(page);
    }
    backStack.replace(new ScanPlace(searches, key, page, direction > 0 ? 0 : page.size() - 1));
  }
}
