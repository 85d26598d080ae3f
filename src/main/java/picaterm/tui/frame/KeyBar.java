package picaterm.tui.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picaterm.terminal.Glyphs;
import picaterm.terminal.Key;
import picaterm.text.Language;
import picaterm.tui.config.Action;
import picaterm.tui.config.Binding;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.Keymap;
import picaterm.tui.config.ThemeRole;
import picaterm.tui.screen.Area;
import picaterm.tui.screen.Screen;
import picaterm.tui.screen.ScreenController;

/** The last row: the keys that matter on the present screen. */
final class KeyBar {
  private record Occasion(
      List<KeyScope> scopes,
      List<Action> offers,
      boolean takesCommands,
      boolean onRecord,
      Language language) {}

  private record Item(String key, String label) {}

  private final Keymap keymap;
  private final ScreenController controller;

  /**
   * The items for each state of the screen. They are cached, since computing them costs as much as
   * the rest of a frame.
   */
  private final Map<Occasion, List<Item>> known = new HashMap<>();

  KeyBar(Keymap keymap, ScreenController controller) {
    this.keymap = keymap;
    this.controller = controller;
  }

  void draw(Area row, Screen screen) {
    row.fill(ThemeRole.KEY_LABEL);
    int x = 0;
    for (Item item :
        known.computeIfAbsent(
            new Occasion(
                screen.scopes(),
                screen.offers(),
                screen.takesCommands(),
                controller.workstation().isOnRecord(),
                controller.language()),
            this::items)) {
      if (x + Glyphs.width(item.key() + item.label()) <= row.width()) {
        x =
            row.put(row.put(x, 0, item.key(), ThemeRole.KEY), 0, item.label(), ThemeRole.KEY_LABEL)
                + 2;
      }
    }
  }

  private List<Item> items(Occasion occasion) {
    List<KeyScope> scopes = new ArrayList<>(occasion.scopes());
    if (occasion.takesCommands()) {
      scopes.add(KeyScope.COMMAND);
    }
    List<Action> offers = occasion.offers();
    // Keys that act on the highlighted record are left out in a scan, whose rows are terms.
    Set<Binding> useful =
        keymap
            .keys(
                scopes.stream()
                    .filter(scope -> scope != KeyScope.LIST || occasion.onRecord())
                    .toList())
            .keySet();
    return keymap.keys(scopes).entrySet().stream()
        .filter(
            each ->
                each.getKey() instanceof Action action
                    ? offers.contains(action)
                    : occasion.takesCommands()
                        && !scopes.contains(KeyScope.LOOK_UP)
                        && each.getKey() instanceof Binding.Command
                        && useful.contains(each.getKey()))
        .sorted(
            Comparator.<Map.Entry<Binding, List<Key>>>comparingInt(
                    each -> functionNumber(each.getValue().get(0)))
                .thenComparingInt(
                    each -> each.getKey() instanceof Action action ? offers.indexOf(action) : 1))
        .map(
            each ->
                new Item(
                    controller.keyHelp().name(each.getValue().get(0)),
                    " " + each.getKey().label(occasion.language())))
        .toList();
  }

  /** Function keys stand first and in their order, as on the keyboard. */
  private static int functionNumber(Key key) {
    return key.name().matches("f[0-9]+")
        ? Integer.parseInt(key.name().substring(1))
        : Integer.MAX_VALUE;
  }
}
