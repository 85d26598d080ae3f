package picaterm.tui.screen;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import picaterm.terminal.Glyphs;
import picaterm.text.internal.SharedWork;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.Layouts.Column;
import picaterm.tui.config.ThemeRole;
import picaterm.workstation.display.ShortList;
import picaterm.workstation.view.Listing;

/** A table with one row highlighted. Only the rows in view are ever fetched. */
final class ListScreen implements Screen {
  private final ScreenController controller;
  private final Listing listing;
  private final List<Column> columns;
  private final Map<Integer, Map<String, String>> fetched = new HashMap<>();
  private int selected;
  private int top;
  private int height = 1;

  ListScreen(ScreenController controller, Listing listing, List<Column> columns) {
    this.controller = controller;
    this.listing = listing;
    this.columns = columns;
    selected = listing.selected();
  }

  /** Starts from the view of an earlier screen of the same list. */
  void resume(ListScreen earlier) {
    if (earlier.listing.caption().equals(listing.caption())) {
      top = earlier.top;
    }
  }

  @Override
  public KeyScope scope() {
    return listing.layout().equals("tree") ? KeyScope.TREE : KeyScope.LIST;
  }

  @Override
  public List<KeyScope> scopes() {
    return List.of(scope(), KeyScope.LIST, KeyScope.BROWSE, KeyScope.ALL);
  }

  @Override
  public boolean takesCommands() {
    return true;
  }

  @Override
  public String caption() {
    return listing.caption();
  }

  @Override
  public void draw(Area body) {
    height = Math.max(1, body.height() - 1);
    top = Math.max(Math.min(top, selected), selected - height + 1);
    top = Math.max(0, Math.min(top, listing.size() - height));
    int end = Math.min(listing.size(), top + height);
    fetched.keySet().removeIf(row -> row < top || row >= end);
    fetch(end);
    List<Column> shown = columns.stream().filter(column -> column.from() <= body.width()).toList();
    Area table = body.part(0, 0, body.width() - 1, body.height());
    int[] widths = widths(shown, table.width());
    drawRow(
        table.row(0),
        shown,
        widths,
        column -> column.heading().in(controller.language()),
        ThemeRole.FAINT);
    fetched.forEach(
        (row, cells) ->
            drawRow(
                table.row(1 + row - top),
                shown,
                widths,
                column -> cells.getOrDefault(column.cell(), ""),
                row == selected ? ThemeRole.SELECTED : ThemeRole.PLAIN));
    body.belowFirstRow().scrollbar(top, height, listing.size());
  }

  /** A short list's rows are read from all over the store, and so on two threads. */
  private void fetch(int end) {
    int[] missing = IntStream.range(top, end).filter(row -> !fetched.containsKey(row)).toArray();
    List<Map<String, String>> cells =
        listing.rows() instanceof ShortList rows
            ? SharedWork.map(missing.length, i -> rows.apply(missing[i]))
            : IntStream.of(missing).mapToObj(listing.rows()).toList();
    for (int i = 0; i < missing.length; i++) {
      fetched.put(missing[i], cells.get(i));
    }
  }

  private int[] widths(List<Column> shown, int total) {
    int[] widths = new int[shown.size()];
    int shares = 0;
    int rest = total;
    for (int i = 0; i < widths.length; i++) {
      Column column = shown.get(i);
      widths[i] = column.shared() ? 0 : fixedWidth(column);
      shares += column.shared() ? column.size() : 0;
      rest -= widths[i] + 1;
    }
    for (int i = 0; i < widths.length; i++) {
      if (shown.get(i).shared()) {
        widths[i] = Math.max(0, rest * shown.get(i).size() / shares);
        rest -= widths[i];
        shares -= shown.get(i).size();
      }
    }
    return widths;
  }

  /** A column of numbers grows rather than cut one short. */
  private int fixedWidth(Column column) {
    int width = column.size();
    if (column.right()) {
      for (Map<String, String> cells : fetched.values()) {
        width = Math.max(width, Glyphs.width(cells.getOrDefault(column.cell(), "")));
      }
    }
    return width;
  }

  private static void drawRow(
      Area row, List<Column> shown, int[] widths, Function<Column, String> text, ThemeRole role) {
    row.fill(role);
    int x = 0;
    for (int i = 0; i < widths.length; i++) {
      Area cell = row.part(x, 0, widths[i], 1);
      if (shown.get(i).right()) {
        cell.putRight(text.apply(shown.get(i)), role);
      } else if (shown.get(i).tail()) {
        cell.putTail(text.apply(shown.get(i)), role);
      } else {
        cell.putShortened(text.apply(shown.get(i)), role);
      }
      x += widths[i] + 1;
    }
  }

  @Override
  public List<Action> offers() {
    return scope() == KeyScope.TREE
        ? List.of(Action.HELP, Action.ENTER, Action.FOLD, Action.UNFOLD, Action.BACK)
        : List.of(Action.HELP, Action.ENTER, Action.BACK, Action.HISTORY_PREVIOUS);
  }

  @Override
  public boolean perform(Action action) {
    return switch (action) {
      case UP -> move(-1, 0);
      case DOWN -> move(1, 0);
      case PAGE_UP -> move(-height, -height);
      case PAGE_DOWN -> move(height, height);
      case TOP -> move(-selected, 0);
      case BOTTOM -> move(listing.size() - 1 - selected, 0);
      case ENTER -> open();
      case FOLD, UNFOLD -> fold(action == Action.FOLD);
      default -> controller.navigate(action);
    };
  }

  private boolean fold(boolean close) {
    controller.request(workstation -> workstation.fold(close));
    return true;
  }

  private boolean open() {
    if (listing.size() > 0) {
      controller.request(workstation -> workstation.open(selected));
    }
    return true;
  }

  private boolean move(int rows, int scroll) {
    boolean leavesPage = selected + rows < 0 || selected + rows >= listing.size();
    if (listing.hasMorePages() && leavesPage) {
      return controller.navigate(rows < 0 ? Action.PREVIOUS : Action.NEXT);
    }
    if (listing.size() < 2) {
      return false;
    }
    selected = Math.max(0, Math.min(selected + rows, listing.size() - 1));
    top += scroll;
    controller.workstation().select(selected);
    return true;
  }
}
