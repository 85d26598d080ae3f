package picaterm.tui.config;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.settings.SettingLines.Entry;
import picaterm.terminal.Key;
import picaterm.text.Message;

/** The live bindings. An earlier rule beats a later one for the same key and scope. */
public record Keymap(List<Rule> rules) {
  static final Keymap EMPTY = new Keymap(List.of());

  private static final Pattern COMMAND = Pattern.compile("\"(.*\\S.*)\"([^\"]*)");

  record Rule(KeyScope scope, Key key, Binding binding) {}

  /** This keymap under the lines of a file. */
  Keymap with(List<Entry> entries) {
    List<Rule> all = new ArrayList<>();
    for (Entry entry : entries) {
      KeyScope scope =
          entry.section().isEmpty()
              ? KeyScope.ALL
              : ConstantNames.find(
                  KeyScope.values(), entry.section(), entry, Message.of("tui.section"));
      Binding binding = binding(entry);
      for (String name : entry.name().split("\\s+", -1)) {
        Key key =
            Key.named(name).orElseThrow(() -> entry.fault(Message.of("tui.unknown-key", name)));
        if (all.stream().anyMatch(rule -> rule.scope == scope && rule.key.equals(key))) {
          throw entry.fault(Message.of("tui.key-twice", name));
        }
        all.add(new Rule(scope, key, binding));
      }
    }
    all.addAll(rules);
    return new Keymap(all.stream().distinct().toList());
  }

  private static Binding binding(Entry entry) {
    if (entry.value().matches("'.+'")) {
      return new Binding.Text(
          entry.value().substring(1, entry.value().length() - 1).replace("\\n", "\n"));
    }
    Matcher command = COMMAND.matcher(entry.value());
    if (!command.matches() && entry.value().matches("\"[^\"]*|'[^']*")) {
      throw entry.fault(Message.of("tui.quote-open", entry.value()));
    }
    return command.matches()
        ? new Binding.Command(
            command.group(1), BilingualText.parse(command.group(2), command.group(1)))
        : ConstantNames.find(Action.values(), entry.value(), entry, Message.of("tui.action"));
  }

  /** What the key does in the first of these scopes that binds it. */
  public Binding binding(List<KeyScope> scopes, Key key) {
    return live(scopes).stream()
        .filter(rule -> rule.key.equals(key))
        .map(Rule::binding)
        .findFirst()
        .orElse(Action.NONE);
  }

  /** Whether the key is the first of two that are bound together on a screen. */
  public boolean beginsSequence(List<KeyScope> ofScreen, boolean takesCommands, Key key) {
    List<KeyScope> scopes = new ArrayList<>(ofScreen);
    if (takesCommands) {
      scopes.add(KeyScope.COMMAND);
    }
    return !key.isCharacter()
        && live(scopes).stream()
            .anyMatch(rule -> rule.binding != Action.NONE && rule.key.follows(key));
  }

  /** All that can be done in these scopes, each with its keys, the preferred one first. */
  public Map<Binding, List<Key>> keys(List<KeyScope> scopes) {
    Map<Binding, List<Key>> keys = new LinkedHashMap<>();
    for (Rule rule : live(scopes)) {
      keys.computeIfAbsent(rule.binding, binding -> new ArrayList<>()).add(rule.key);
    }
    keys.remove(Action.NONE);
    return keys;
  }

  private List<Rule> live(List<KeyScope> scopes) {
    List<Rule> live = new ArrayList<>();
    Set<Key> taken = new HashSet<>();
    for (KeyScope scope : scopes) {
      for (Rule rule : rules) {
        if (rule.scope == scope && taken.add(rule.key)) {
          live.add(rule);
        }
      }
    }
    return live;
  }
}
