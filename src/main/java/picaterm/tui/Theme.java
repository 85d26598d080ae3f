package picaterm.tui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import picaterm.settings.SettingLines.Entry;
import picaterm.terminal.Look;
import picaterm.text.Message;
import picaterm.text.Refusal;

/** The look of each role. */
final class Theme {
  static final Theme EMPTY = new Theme(Map.of());

  private static final Look DEFAULT = Look.parse("");

  private final Map<Role, Look> looks;
  private final Map<List<Role>, Look> combined = new ConcurrentHashMap<>();

  private Theme(Map<Role, Look> looks) {
    this.looks = looks;
  }

  Map<Role, Look> looks() {
    return looks;
  }

  /** This theme under the lines of a file. */
  Theme with(List<Entry> entries) {
    Map<Role, Look> all = new HashMap<>(looks);
    for (Entry entry : entries) {
      Role role = Names.find(Role.values(), entry.name(), entry, Message.of("tui.role"));
      try {
        all.put(role, Look.parse(entry.value()));
      } catch (Refusal refusal) {
        throw entry.fault(refusal.reason());
      }
    }
    return new Theme(Map.copyOf(all));
  }

  /** The roles laid on plain text, the last one uppermost. */
  Look look(Role... roles) {
    return combined.computeIfAbsent(List.of(roles), this::combine);
  }

  private Look combine(List<Role> roles) {
    Look look = looks.getOrDefault(Role.PLAIN, DEFAULT);
    for (Role role : roles) {
      look = role == Role.PLAIN ? look : looks.getOrDefault(role, DEFAULT).over(look);
    }
    return look;
  }
}
