package picaterm.tui.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picaterm.terminal.Glyphs;
import picaterm.terminal.Key;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.tui.config.Action;
import picaterm.tui.config.Binding;
import picaterm.tui.config.ConstantNames;
import picaterm.tui.config.KeyScope;
import picaterm.tui.config.Keymap;

/** Tells the user about the live bindings, naming keys as the keyboard of their language does. */
public record KeyHelp(Keymap keymap, Language language) {
  private static final int KEYS_WIDTH = 24;

  /** The keys of a screen, and of its command line if it has one. */
  public List<Line> lines(Screen screen) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.of(language.say("tui.keys." + ConstantNames.of(screen.scope())), Style.HEADING));
    lines.addAll(
        table(
            screen.scopes(),
            binding -> screen.takesCommands() || !(binding instanceof Binding.Command)));
    if (screen.takesCommands()) {
      lines.add(Line.EMPTY);
      lines.add(Line.of(language.say("tui.keys.command"), Style.HEADING));
      lines.addAll(table(List.of(KeyScope.COMMAND), binding -> binding != Action.ENTER));
    }
    return lines;
  }

  private List<Line> table(List<KeyScope> scopes, Predicate<Binding> wanted) {
    return keymap.keys(scopes).entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(
                    binding -> binding instanceof Action action ? action : Action.SAVE)))
        .map(entry -> row(entry.getValue(), entry.getKey()))
        .toList();
  }

  private Line row(List<Key> keys, Binding binding) {
    String names = keys.stream().map(this::name).collect(Collectors.joining(", "));
    String gap = " ".repeat(Math.max(2, KEYS_WIDTH - Glyphs.width(names)));
    return Line.of(
        Span.plain("  "), new Span(names, Style.COMMAND), Span.plain(gap + binding.help(language)));
  }

  /** The name of the first key that is bound to the action. */
  public Optional<String> keyOf(List<KeyScope> scopes, Action action) {
    return keymap.keys(scopes).getOrDefault(action, List.of()).stream().findFirst().map(this::name);
  }

  public String name(Key key) {
    return key.strokes().stream().map(this::nameOfOne).collect(Collectors.joining(" "));
  }

  private String nameOfOne(Key key) {
    return key.name().equals("ctrl+@")
        ? language.say("tui.key.ctrl-space")
        : Arrays.stream(key.name().split("\\+(?=.)", -1))
            .map(
                part ->
                    part.matches(".|f[0-9]+")
                        ? part.toUpperCase(Locale.ROOT)
                        : language.say("tui.key." + part))
            .collect(Collectors.joining("+"));
  }
}
