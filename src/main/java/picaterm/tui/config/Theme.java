package picaterm.tui.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import picaterm.settings.SettingLines.Entry;
import picaterm.terminal.Look;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The look of each role. */
public final class Theme {
  static final Theme EMPTY = new Theme(Map.of());

  private static final Look DEFAULT = Look.parse("");

  private final Map<ThemeRole, Look> looks;
  private final Map<List<ThemeRole>, Look> combined = new ConcurrentHashMap<>();

  private Theme(Map<ThemeRole, Look> looks) {
    this.looks = looks;
  }

  Map<ThemeRole, Look> looks() {
    return looks;
  }

  /** This theme under the lines of a file. */
  Theme with(List<Entry> entries) {
    Map<ThemeRole, Look> all = new HashMap<>(looks);
    for (Entry entry : entries) {
      ThemeRole role =
          ConstantNames.find(ThemeRole.values(), entry.name(), entry, Message.of("tui.role"));
      try {
        all.put(role, Look.parse(entry.value()));
      } catch (Refusal refusal) {
        throw entry.fault(refusal.reason());
      }
    }
    return new Theme(Map.copyOf(all));
  }

  /** The roles laid on plain text, the last one uppermost. */
  public Look look(ThemeRole... roles) {
    return combined.computeIfAbsent(List.of(roles), this::combine);
  }

  private Look combine(List<ThemeRole> roles) {
    Look look = looks.getOrDefault(ThemeRole.PLAIN, DEFAULT);
    for (ThemeRole role : roles) {
      look = role == ThemeRole.PLAIN ? look : looks.getOrDefault(role, DEFAULT).over(look);
    }
    return look;
  }
}
