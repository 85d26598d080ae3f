package picaterm.catalog.archive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Hierarchy;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.TitleFields;
import picaterm.store.DamagedData;
import picaterm.store.StoredRecord;

/**
 * A Nachlass, collection or multipart work with everything below it, in the order of the notations.
 * All parts of a Nachlass link to the Nachlass itself; a heading is above the parts whose notation
 * goes on from its own.
 *
 * @param outsideRoot what the links call the topmost record, if that is not in the catalogue
 */
public record HierarchyTree(List<Node> nodes, Optional<String> outsideRoot) {
  /** A record by its number in the store, and how deep it lies. */
  public record Node(int number, int depth) {}

  /** What is needed of a part, so that a large Nachlass is not held in memory whole. */
  private record Part(
      int number, String idn, String key, List<String> parents, boolean isHeading) {}

  /** The whole tree that this record is part of. */
  public static HierarchyTree around(Catalog catalog, StoredRecord start) {
    StoredRecord top = start;
    Set<Integer> climbed = new HashSet<>(List.of(start.number()));
    while (true) {
      Optional<StoredRecord> parent =
          Hierarchy.parents(top.record()).stream()
              .flatMap(idn -> readable(catalog, idn).stream())
              .findFirst();
      if (parent.isEmpty() || !climbed.add(parent.get().number())) {
        break;
      }
      top = parent.get();
    }
    List<Node> nodes = new ArrayList<>();
    PicaRecord record = top.record();
    Optional<Field> outside =
        Hierarchy.upwardLinks(record).stream()
            .findFirst()
            .filter(link -> Links.target(link).flatMap(idn -> readable(catalog, idn)).isEmpty());
    Set<Integer> placed = new HashSet<>();
    if (outside.isEmpty()) {
      nodes.add(new Node(top.number(), 0));
      placed.add(top.number());
    }
    addParts(catalog, outside.flatMap(Links::target).orElse(idn(record)), 1, nodes, placed);
    return new HierarchyTree(
        nodes,
        outside.map(
            link ->
                new Links(catalog.directories())
                    .heading(
                        catalog.directories().forType(record.type()), link, catalog.targets())));
  }

  private static void addParts(
      Catalog catalog, String whole, int depth, List<Node> nodes, Set<Integer> placed) {
    List<Part> parts = parts(catalog, whole);
    Set<String> siblings = parts.stream().map(Part::idn).collect(Collectors.toSet());
    Deque<String> headings = new ArrayDeque<>();
    for (Part part : parts) {
      // What also links to a Kryptonachlass or subcollection of this whole is shown there.
      if (part.parents().stream()
              .anyMatch(parent -> siblings.contains(parent) && !parent.equals(part.idn()))
          || !placed.add(part.number())) {
        continue;
      }
      while (!headings.isEmpty() && !Shelfmark.begins(headings.peek(), part.key())) {
        headings.pop();
      }
      nodes.add(new Node(part.number(), depth + headings.size()));
      addParts(catalog, part.idn(), depth + headings.size() + 1, nodes, placed);
      if (part.isHeading()) {
        headings.push(part.key());
      }
    }
  }

  private static List<Part> parts(Catalog catalog, String whole) {
    return catalog.linkingTo(whole).stream()
        .mapToObj(number -> part(catalog, number, whole))
        .flatMap(Optional::stream)
        .sorted(
            Comparator.comparing((Part part) -> part.key().isEmpty())
                .thenComparing(Part::key)
                .thenComparingInt(Part::number))
        .toList();
  }

  private static Optional<StoredRecord> readable(Catalog catalog, String idn) {
    return catalog.history().numberOf(idn).stream()
        .mapToObj(number -> catalog.get(number, damage -> {}))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** A damaged record that links to the whole comes last, where its row says what is wrong. */
  private static Optional<Part> part(Catalog catalog, int number, String whole) {
    try {
      return catalog.get(number).flatMap(stored -> part(stored, whole));
    } catch (DamagedData damage) {
      return Optional.of(
          new Part(number, catalog.history().idnOf(number), "", List.of(whole), false));
    }
  }

  private static Optional<Part> part(StoredRecord stored, String whole) {
    PicaRecord record = stored.record();
    return Hierarchy.upwardLinks(record).stream()
        .filter(link -> Links.target(link).orElseThrow().equals(whole))
        .findFirst()
        .map(
            link ->
                link.value('x')
                    .or(() -> link.value('l'))
                    .or(() -> record.value(TitleFields.VOLUME, 'l'))
                    .orElse(""))
        .map(
            key ->
                new Part(
                    stored.number(),
                    idn(record),
                    Shelfmark.sortKey(key),
                    Hierarchy.parents(record),
                    RecordType.of(record).groupsItems()));
  }

  private static String idn(PicaRecord record) {
    return Idn.canonical(record.idn().orElse(""));
  }

  public boolean hasParts(int index) {
    return index + 1 < nodes.size() && nodes.get(index + 1).depth() > nodes.get(index).depth();
  }

  /** The index of the node above this one; its own for a root. */
  public int parent(int index) {
    for (int above = index - 1; above >= 0; above--) {
      if (nodes.get(above).depth() < nodes.get(index).depth()) {
        return above;
      }
    }
    return index;
  }

  /** The indexes of the nodes that are not below a folded one. */
  public List<Integer> visible(Set<Integer> folded) {
    List<Integer> visible = new ArrayList<>();
    int hiddenBelow = Integer.MAX_VALUE;
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).depth() <= hiddenBelow) {
        visible.add(i);
        hiddenBelow = folded.contains(i) ? nodes.get(i).depth() : Integer.MAX_VALUE;
      }
    }
    return visible;
  }
}
