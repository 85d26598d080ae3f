package picaterm.exchange.findingaid;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picaterm.exchange.findingaid.NamedAgent.Role;

/** The index of names. Namesakes with authority records of their own stay apart. */
public final class NameIndex {
  /** A name, and for each of its roles the numbers of the units, in rising order. */
  public record IndexedName(String name, String lifeDates, Map<Role, List<Integer>> units) {}

  private record Identity(String name, String idn) {}

  private final Map<Identity, IndexedName> names = new HashMap<>();

  public void add(int number, ArchivalUnit unit) {
    for (NamedAgent agent : unit.names()) {
      List<Integer> numbers =
          names
              .computeIfAbsent(
                  new Identity(agent.name(), agent.idn()),
                  key ->
                      new IndexedName(agent.name(), agent.lifeDates(), new EnumMap<>(Role.class)))
              .units()
              .computeIfAbsent(agent.role(), role -> new ArrayList<>());
      if (numbers.isEmpty() || numbers.get(numbers.size() - 1) != number) {
        numbers.add(number);
      }
    }
  }

  /** In German alphabetical order, in which Ä files as A. */
  public List<IndexedName> sorted() {
    record Filed(CollationKey key, String idn, IndexedName name) {}
    Collator german = Collator.getInstance(Locale.GERMAN);
    return names.entrySet().stream()
        .map(
            each ->
                new Filed(
                    german.getCollationKey(each.getKey().name()),
                    each.getKey().idn(),
                    each.getValue()))
        .sorted(Comparator.comparing(Filed::key).thenComparing(Filed::idn))
        .map(Filed::name)
        .toList();
  }
}
