package picaterm.tui.screen;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picaterm.search.Queries;
import picaterm.terminal.Glyphs;
import picaterm.text.internal.SizeLimits;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.workstation.view.PickList;
import picaterm.workstation.view.PickList.Entry;

/** A list to choose from, below the editor, that gets shorter as the user types. */
public final class PickScreen implements Overlay {
  private static final int EDITOR_ROWS = 5;

  private final ScreenController controller;
  private final Screen under;
  private final PickList list;
  private final Consumer<List<Entry>> onChoice;
  private final boolean several;
  private final Set<Entry> ticked = new HashSet<>();
  private Optional<Consumer<String>> gndSearch = Optional.empty();
  private String filter;
  private int section;
  private List<Entry> shown = List.of();
  private int selected;
  private int top;
  private int height = 1;

  public PickScreen(ScreenController controller, PickList list, Consumer<Entry> onChoice) {
    this(controller, list, false, chosen -> onChoice.accept(chosen.get(0)));
  }

  /**
   * A list in which the space bar ticks entries. With none ticked, the highlighted one is taken.
   */
  public static PickScreen forSeveral(
      ScreenController controller, PickList list, Consumer<List<Entry>> onChoice) {
    return new PickScreen(controller, list, true, onChoice);
  }

  private PickScreen(
      ScreenController controller, PickList list, boolean several, Consumer<List<Entry>> onChoice) {
    this.several = several;
    this.controller = controller;
    this.under = controller.screen();
    this.list = list;
    this.onChoice = onChoice;
    filter = list.filter();
    refilter(true);
  }

  /** Offers the key that searches the GND. The search gets the filter that has been typed. */
  public void onGndSearch(Consumer<String> search) {
    gndSearch = Optional.of(search);
  }

  public void close() {
    controller.close(this);
  }

  /**
   * What begins with the filter comes first. If a section has no match, the next that has is shown.
   */
  private void refilter(boolean mayMoveOn) {
    shown = matching(section);
    for (int next = section + 1;
        mayMoveOn && shown.isEmpty() && next < list.sections().size();
        next++) {
      shown = matching(next);
      section = shown.isEmpty() ? section : next;
    }
    selected = 0;
  }

  private List<Entry> matching(int index) {
    String wanted = Queries.folded(filter).strip();
    if (wanted.isEmpty()) {
      return list.sections().get(index).entries();
    }
    List<String> words = List.of(wanted.split(" ", -1));
    return list.sections().get(index).entries().stream()
        .filter(
            entry ->
                words.stream()
                    .allMatch(Queries.folded(entry.code() + " " + entry.label())::contains))
        .sorted(Comparator.comparing(entry -> rank(entry, wanted)))
        .toList();
  }

  private int rank(Entry entry, String wanted) {
    String code = Queries.folded(entry.code());
    if (entry.code().equals(filter)) {
      return 0;
    }
    return code.equals(wanted)
        ? 1
        : Queries.folded(entry.label()).equals(wanted)
            ? 2
            : code.startsWith(wanted)
                ? 3
                : Queries.folded(entry.label()).startsWith(wanted) ? 4 : 5;
  }

  @Override
  public KeyScope scope() {
    return KeyScope.PICK;
  }

  @Override
  public Screen under() {
    return under;
  }

  @Override
  public void draw(Area body) {
    int above = Math.min(Math.max(EDITOR_ROWS, body.height() / 3), Math.max(0, body.height() - 2));
    under.draw(body.part(0, 0, body.width(), above));
    drawHead(body.row(above));
    Area rows = body.part(0, above + 1, body.width(), body.height());
    height = Math.max(1, rows.height());
    top = Math.max(Math.min(top, selected), selected - height + 1);
    int codeWidth =
        Math.min(
            body.width() / 2,
            shown.stream().mapToInt(entry -> Glyphs.width(entry.code())).max().orElse(0));
    for (int y = 0; y < height && top + y < shown.size(); y++) {
      ThemeRole role = top + y == selected ? ThemeRole.SELECTED : ThemeRole.PLAIN;
      Area row = rows.part(0, y, rows.width() - 1, 1);
      row.fill(role);
      if (several) {
        row.put(1, 0, ticked.contains(shown.get(top + y)) ? "[x]" : "[ ]", role);
        row = row.part(4, 0, row.width(), 1);
      }
      row.part(1, 0, codeWidth, 1).putShortened(shown.get(top + y).code(), ThemeRole.NUMBER, role);
      row.part(codeWidth + 3, 0, row.width(), 1).putShortened(shown.get(top + y).label(), role);
    }
    if (shown.isEmpty()) {
      rows.put(1, 0, controller.language().say("tui.no-match"), ThemeRole.FAINT);
    }
    rows.scrollbar(top, height, shown.size());
  }

  private void drawHead(Area row) {
    row.fill(ThemeRole.TITLE);
    int end = row.width();
    for (int i = list.sections().size() - 1; i >= 0 && list.sections().size() > 1; i--) {
      String name = list.sections().get(i).name();
      end =
          row.part(0, 0, end, 1)
                  .putRight(i == section ? "[" + name + "]" : " " + name + " ", ThemeRole.TITLE)
              - 1;
    }
    row.part(0, 0, end, 1).putShortened(" " + list.title(), ThemeRole.TITLE);
  }

  @Override
  public void drawStatus(Area row) {
    row.cursor(
        row.put(
            row.put(0, 0, controller.language().say("tui.filter") + " ", ThemeRole.PROMPT),
            0,
            filter,
            ThemeRole.PLAIN),
        0);
  }

  @Override
  public List<Action> offers() {
    return Stream.of(Action.CHOOSE, Action.OTHER_LIST, Action.SEARCH_GND, Action.BACK)
        .filter(action -> action != Action.OTHER_LIST || list.sections().size() > 1)
        .filter(action -> action != Action.SEARCH_GND || gndSearch.isPresent())
        .toList();
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case UP -> move(-1);
      case DOWN -> move(1);
      case PAGE_UP -> move(-height);
      case PAGE_DOWN -> move(height);
      case BACK -> controller.close(this);
      case BACKSPACE ->
          retype(
              filter.isEmpty() ? "" : filter.substring(0, Glyphs.start(filter, filter.length())));
      case CLEAR -> retype("");
      case OTHER_LIST -> {
        section = (section + 1) % list.sections().size();
        refilter(false);
      }
      case SEARCH_GND -> gndSearch.ifPresent(search -> search.accept(filter));
      case CHOOSE -> {
        List<Entry> chosen =
            ticked.isEmpty()
                ? shown.stream().skip(selected).limit(1).toList()
                : list.sections().get(section).entries().stream().filter(ticked::contains).toList();
        if (!chosen.isEmpty()) {
          controller.close(this);
          onChoice.accept(chosen);
        }
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  @Override
  public void type(String character) {
    if (!several || !character.equals(" ")) {
      retype(filter + character);
    } else if (!shown.isEmpty()) {
      if (!ticked.remove(shown.get(selected))) {
        ticked.add(shown.get(selected));
      }
      move(1);
    }
  }

  @Override
  public void paste(String text) {
    retype(filter + text.lines().findFirst().orElse(""));
  }

  private void retype(String newFilter) {
    SizeLimits.requireCommand(newFilter.length());
    filter = newFilter;
    refilter(true);
  }

  private void move(int rows) {
    selected = Math.max(0, Math.min(selected + rows, shown.size() - 1));
  }
}
