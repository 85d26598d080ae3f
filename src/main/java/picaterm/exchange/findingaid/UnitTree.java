package picaterm.exchange.findingaid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.exchange.Surroundings;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.TitleFields;

/**
 * Nests records that arrive in the order of their tree, holding only the path to the last one. A
 * record lies below a whole that it links to, and below a heading whose notation its own goes on
 * from: {@code B.0001.0002} below {@code B.0001}.
 */
public final class UnitTree {
  /** A unit in its place. A root has depth 0 and no parent. */
  public record Placed(
      PicaRecord record, ArchivalUnit unit, int depth, Optional<ArchivalUnit> parent) {}

  /** A unit on the path, with its notation in each whole that it links to. */
  private record Ancestor(ArchivalUnit unit, Map<String, String> notations) {
    boolean contains(Map<String, String> part) {
      boolean linkable = !unit.idn().isEmpty() || unit.kind() == ArchivalUnit.Kind.WHOLE;
      return (linkable && part.containsKey(Idn.canonical(unit.idn())))
          || (unit.kind() != ArchivalUnit.Kind.ITEM
              && notations.entrySet().stream()
                  .anyMatch(
                      own ->
                          Shelfmark.begins(own.getValue(), part.getOrDefault(own.getKey(), ""))));
    }
  }

  private final UnitReader reader;
  private final LinkTargets targets;
  private final Deque<Ancestor> path = new ArrayDeque<>();

  public UnitTree(Surroundings surroundings) {
    reader = new UnitReader(surroundings);
    targets = surroundings.targets();
  }

  /** The record's unit. Its Nachlass comes before it, if that was not among the records. */
  public List<Placed> add(PicaRecord record) {
    Map<String, String> notations = notations(record);
    while (!path.isEmpty() && !path.element().contains(notations)) {
      path.pop();
    }
    List<Placed> placed = new ArrayList<>();
    if (path.isEmpty() && record.isArchival()) {
      notations.keySet().stream()
          .filter(whole -> !whole.equals(Idn.canonical(record.idn().orElse(""))))
          .flatMap(whole -> targets.find(whole).stream())
          .findFirst()
          .ifPresent(whole -> placed.add(place(whole, Map.of())));
    }
    placed.add(place(record, notations));
    return placed;
  }

  private Placed place(PicaRecord record, Map<String, String> notations) {
    Placed placed =
        new Placed(
            record,
            reader.read(record),
            path.size(),
            Optional.ofNullable(path.peek()).map(Ancestor::unit));
    path.push(new Ancestor(placed.unit(), notations));
    return placed;
  }

  private static Map<String, String> notations(PicaRecord record) {
    Map<String, String> notations = new LinkedHashMap<>();
    record.titleFields().stream()
        .filter(field -> !record.isAuthority() && TitleFields.UPWARD_LINKS.contains(field))
        .forEach(
            link -> {
              String notation = link.value('x').or(() -> link.value('l')).orElse("");
              // In a converted finding aid the Nachlass has no IDN, and 4180 no link.
              boolean unlinked =
                  record.idn().isEmpty() && link.is(TitleFields.SERIES_LINK) && !notation.isEmpty();
              Links.target(link)
                  .or(() -> unlinked ? Optional.of("") : Optional.empty())
                  .ifPresent(whole -> notations.putIfAbsent(whole, Shelfmark.sortKey(notation)));
            });
    return notations;
  }
}
