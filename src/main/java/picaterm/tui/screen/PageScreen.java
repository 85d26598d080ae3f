package picaterm.tui.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.workstation.view.Page;

/** A record or a help text to scroll through, with links to follow. */
public final class PageScreen implements Screen {
  private record Row(int line, WrappedLine wrapped, int index) {}

  private record Link(int line, int offset, String idn) {
    boolean covers(int otherLine, int place) {
      return line == otherLine && place >= offset && place < offset + idn.length();
    }
  }

  private final ScreenController controller;
  private final Page page;
  private final boolean overlay;
  private final List<Link> links = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private @Nullable Link chosen;
  private int width = -1;
  private int height = 1;
  private int top;
  private int firstLine;

  private PageScreen(ScreenController controller, Page page, boolean overlay) {
    this.controller = controller;
    this.page = page;
    this.overlay = overlay;
    firstLine = page.focus();
    for (int line = 0; line < page.lines().size() && !overlay; line++) {
      int offset = 0;
      for (Span span : page.lines().get(line).spans()) {
        if (span.style() == Style.LINK && !span.text().isEmpty()) {
          links.add(new Link(line, offset, span.text()));
        }
        offset += span.text().length();
      }
    }
  }

  /** A page that the workstation is at. */
  static PageScreen of(ScreenController controller, Page page) {
    return new PageScreen(controller, page, false);
  }

  /** Text that lies over another screen until it is closed; the workstation knows nothing of it. */
  public static PageScreen overlay(ScreenController controller, String caption, List<Line> lines) {
    return new PageScreen(controller, new Page(Page.Kind.TEXT, caption, lines), true);
  }

  /** Takes over the scroll position of an earlier screen of the same page. */
  void resume(PageScreen before) {
    if (before.top + before.height < before.rows.size()) {
      firstLine = before.rows.get(before.top).line;
    }
  }

  boolean shows(Page other) {
    return page.equals(other);
  }

  @Override
  public KeyScope scope() {
    return page.kind() == Page.Kind.RECORD ? KeyScope.RECORD : KeyScope.TEXT;
  }

  @Override
  public List<KeyScope> scopes() {
    return List.of(scope(), KeyScope.BROWSE, KeyScope.ALL);
  }

  @Override
  public boolean takesCommands() {
    return !overlay;
  }

  /**
   * The set line, with the page number filled in here, since only the screen knows how many rows
   * make a page.
   */
  @Override
  public String caption() {
    return page.caption()
        .replaceFirst("SEITE1 \\.$", "SEITE" + ((top + height - 1) / height + 1) + " .");
  }

  @Override
  public void draw(Area whole) {
    Area body = whole.belowFirstRow();
    wrap(page.kind() == Page.Kind.SCREEN ? Short.MAX_VALUE : body.width() - 2);
    height = Math.max(1, body.height());
    scrollTo(top);
    for (int y = 0; y < height && top + y < rows.size(); y++) {
      Row row = rows.get(top + y);
      row.wrapped.draw(
          body.row(y),
          row.index,
          ThemeRole.PLAIN,
          offset ->
              chosen != null && chosen.covers(row.line, offset)
                  ? ThemeRole.SELECTED
                  : ThemeRole.PLAIN);
    }
    body.scrollbar(top, height, rows.size());
  }

  private void wrap(int columns) {
    if (columns == width) {
      return;
    }
    width = columns;
    int topLine = rows.isEmpty() ? firstLine : rows.get(top).line;
    rows.clear();
    for (int line = 0; line < page.lines().size(); line++) {
      top = line == topLine ? rows.size() : top;
      WrappedLine wrapped = new WrappedLine(page.lines().get(line), width);
      for (int index = 0; index < wrapped.rows(); index++) {
        rows.add(new Row(line, wrapped, index));
      }
    }
  }

  @Override
  public List<Action> offers() {
    if (overlay) {
      return List.of(Action.BACK);
    }
    List<Action> offers =
        new ArrayList<>(List.of(Action.HELP, Action.PREVIOUS, Action.NEXT, Action.BACK));
    if (!links.isEmpty()) {
      offers.add(chosen == null ? Action.NEXT_LINK : Action.ENTER);
    }
    return offers;
  }

  @Override
  public boolean perform(Action action) {
    if (overlay && (action == Action.BACK || action == Action.HELP || action == Action.ENTER)) {
      controller.close(this);
      return true;
    }
    return switch (action) {
      case UP -> scroll(-1);
      case DOWN -> scroll(1);
      case PAGE_UP -> scroll(-height);
      case PAGE_DOWN -> scroll(height);
      case TOP -> scroll(-rows.size());
      case BOTTOM -> scroll(rows.size());
      case NEXT_LINK -> choose(1);
      case PREVIOUS_LINK -> choose(-1);
      case ENTER -> follow();
      default -> !overlay && controller.navigate(action);
    };
  }

  private boolean follow() {
    Optional<Link> link = visibleChoice();
    link.ifPresent(each -> controller.request(workstation -> workstation.follow(each.idn)));
    return link.isPresent();
  }

  private boolean scroll(int distance) {
    scrollTo(top + distance);
    return rows.size() > height;
  }

  private void scrollTo(int row) {
    top = Math.max(0, Math.min(row, rows.size() - height));
  }

  /** Goes on from the chosen link if that is in view, and else from the edge of the view. */
  private boolean choose(int direction) {
    if (links.isEmpty() || rows.isEmpty()) {
      return false;
    }
    int edge = direction > 0 ? top : top + height;
    int before = (int) links.stream().filter(link -> rowOf(link) < edge).count();
    int index =
        visibleChoice()
            .map(link -> links.indexOf(link) + direction)
            .orElse(direction > 0 ? before : before - 1);
    Link link = links.get(Math.floorMod(index, links.size()));
    chosen = link;
    scrollTo(Math.max(Math.min(top, rowOf(link)), rowOf(link) - height + 1));
    return true;
  }

  private Optional<Link> visibleChoice() {
    return Optional.ofNullable(chosen)
        .filter(link -> rowOf(link) >= top && rowOf(link) < top + height);
  }

  private int rowOf(Link link) {
    int first = link.line;
    while (rows.get(first).line < link.line) {
      first += link.line - rows.get(first).line;
    }
    return first - rows.get(first).index + rows.get(first).wrapped.rowOf(link.offset);
  }
}
