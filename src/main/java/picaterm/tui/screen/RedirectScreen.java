package picaterm.tui.screen;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import picaterm.terminal.Glyphs;
import picaterm.tui.config.Action;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.ThemeRole;
import picaterm.workstation.Workstation;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.Notice;

/**
 * The preview of a redirect with its question: the loser's fields at the left, the winner's at the
 * right, and below them the highlighted row in full. As in any question, only j or y means yes.
 */
final class RedirectScreen implements Overlay {
  static final String LAYOUT = "redirect";

  private static final int MARK_WIDTH = 4;
  private static final int DETAIL_ROWS = 4;

  private final ScreenController controller;
  private final QuestionScreen question;
  private final Listing listing;
  private int selected;
  private int height = 1;

  RedirectScreen(ScreenController controller, Listing listing, String question) {
    this.controller = controller;
    this.listing = listing;
    this.question =
        new QuestionScreen(
            controller,
            controller.screen(),
            question,
            yes -> {
              controller.close(this);
              controller.request(workstation -> workstation.answer(yes));
            });
    selected = listing.selected();
  }

  @Override
  public KeyScope scope() {
    return KeyScope.QUESTION;
  }

  @Override
  public Screen under() {
    return question.under();
  }

  @Override
  public void draw(Area body) {
    if (listing.size() == 0) {
      return;
    }
    int details = body.height() > 3 * DETAIL_ROWS ? DETAIL_ROWS : 0;
    height = Math.max(1, body.height() - details - 2);
    int top = Math.max(0, Math.min(selected - height / 2, listing.size() - height));
    Map<String, String> present = listing.rows().apply(selected);
    drawRow(
        body.row(0),
        "",
        cell(present, "loser-head"),
        cell(present, "winner-head"),
        ThemeRole.FAINT);
    for (int row = top; row < Math.min(listing.size(), top + height); row++) {
      Map<String, String> cells = listing.rows().apply(row);
      drawRow(
          body.row(1 + row - top),
          cell(cells, "mark"),
          cell(cells, "loser"),
          cell(cells, "winner"),
          row == selected ? ThemeRole.SELECTED : ThemeRole.PLAIN);
    }
    body.part(0, 1, body.width(), height).scrollbar(top, height, listing.size());
    String rule = "── " + cell(present, "fate") + " " + "─".repeat(body.width());
    body.put(0, height + 1, rule, ThemeRole.FAINT);
    drawInFull(body.part(0, height + 2, body.width(), details), present);
  }

  private static void drawInFull(Area area, Map<String, String> cells) {
    String loser = cell(cells, "loser");
    String winner = cell(cells, "winner");
    int width = columnWidth(area);
    for (int y = 0; y < area.height() && width > 0; y++) {
      boolean last = y == area.height() - 1;
      int left = last ? loser.length() : Glyphs.fit(loser, 0, width);
      int right = last ? winner.length() : Glyphs.fit(winner, 0, width);
      drawRow(
          area.row(y), "", loser.substring(0, left), winner.substring(0, right), ThemeRole.PLAIN);
      loser = loser.substring(left);
      winner = winner.substring(right);
    }
  }

  private static void drawRow(Area row, String mark, String loser, String winner, ThemeRole role) {
    int width = columnWidth(row);
    row.part(0, 0, row.width() - 1, 1).fill(role);
    row.put(0, 0, mark, role);
    row.part(MARK_WIDTH, 0, width, 1).putShortened(loser, role);
    row.put(MARK_WIDTH + width, 0, "│", role);
    row.part(MARK_WIDTH + width + 2, 0, width, 1).putShortened(winner, role);
  }

  /** Each side has half of what the mark, the dividing line and the scrollbar leave. */
  private static int columnWidth(Area area) {
    return Math.max(0, (area.width() - MARK_WIDTH - 3) / 2);
  }

  private static String cell(Map<String, String> cells, String name) {
    return cells.getOrDefault(name, "");
  }

  @Override
  public void drawStatus(Area row) {
    String keys = controller.language().say("tui.redirect-keys") + " ";
    row.cursor(row.put(0, 0, keys, ThemeRole.QUESTION), 0);
  }

  @Override
  public List<Notice> remarks() {
    return question.remarks();
  }

  @Override
  public List<Action> offers() {
    return question.offers();
  }

  @Override
  public boolean perform(Action action) {
    switch (action) {
      case UP -> move(-1);
      case DOWN -> move(1);
      case PAGE_UP -> move(-height);
      case PAGE_DOWN -> move(height);
      default -> {
        return question.perform(action);
      }
    }
    return true;
  }

  private void move(int rows) {
    selected = Math.max(0, Math.min(selected + rows, listing.size() - 1));
  }

  @Override
  public void type(String character) {
    switch (character.toLowerCase(Locale.ROOT)) {
      case " ", "x" -> controller.request(workstation -> workstation.open(selected));
      case "t", "s" -> controller.request(Workstation::next);
      default -> question.type(character);
    }
  }

  @Override
  public boolean hasUseFor(String character) {
    return character.matches("(?i)[ xts]") || question.hasUseFor(character);
  }
}
