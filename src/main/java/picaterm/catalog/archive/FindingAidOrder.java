package picaterm.catalog.archive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.exchange.Format;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.RecordType;
import picaterm.store.StoredRecord;

/** Orders records as in a finding aid: archive material stands as in the tree of its Nachlass. */
public final class FindingAidOrder {
  private FindingAidOrder() {}

  /**
   * Other records keep their order. A Nachlass that comes without any of its parts brings them all.
   */
  public static int[] of(Catalog catalog, int[] numbers) {
    return ordered(catalog, numbers, false);
  }

  /**
   * The same order for a page that goes to readers. An internal heading comes with those of its
   * parts that were chosen, so that the page knows to leave them out.
   */
  public static int[] withInternalHeadings(Catalog catalog, int[] numbers) {
    return ordered(catalog, numbers, true);
  }

  /** The order in which a format is written: as given, unless the format is a finding aid. */
  public static int[] forFormat(Format format, Catalog catalog, int[] numbers) {
    return format.isFindingAid() ? ordered(catalog, numbers, format == Format.HTML) : numbers;
  }

  private static int[] ordered(Catalog catalog, int[] numbers, boolean internalHeadings) {
    Set<Integer> chosen = Arrays.stream(numbers).boxed().collect(Collectors.toSet());
    Set<Integer> ordered = new LinkedHashSet<>();
    for (int number : numbers) {
      Optional<StoredRecord> archival =
          ordered.contains(number)
              ? Optional.empty()
              : catalog
                  .get(number, namedByExport -> {})
                  .filter(stored -> stored.record().isArchival());
      if (archival.isPresent()) {
        HierarchyTree whole = HierarchyTree.around(catalog, archival.get());
        List<Integer> tree = whole.nodes().stream().map(HierarchyTree.Node::number).toList();
        boolean alone =
            RecordType.of(archival.get().record()).isEstateMaterial()
                && tree.indexOf(number) == 0
                && tree.stream().filter(chosen::contains).count() == 1;
        if (internalHeadings && !alone) {
          chosen.addAll(internalAbove(catalog, whole, chosen));
        }
        tree.stream().filter(each -> alone || chosen.contains(each)).forEach(ordered::add);
      }
      ordered.add(number);
    }
    return ordered.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<Integer> internalAbove(
      Catalog catalog, HierarchyTree tree, Set<Integer> chosen) {
    List<Integer> above = new ArrayList<>();
    Deque<HierarchyTree.Node> unread = new ArrayDeque<>();
    for (HierarchyTree.Node node : tree.nodes()) {
      while (!unread.isEmpty() && unread.element().depth() >= node.depth()) {
        unread.pop();
      }
      if (chosen.contains(node.number())) {
        unread.forEach(each -> above.add(each.number()));
        unread.clear();
      } else {
        unread.push(node);
      }
    }
    above.removeIf(
        number ->
            catalog
                .get(number, damage -> {})
                .filter(stored -> ArchiveFields.isInternal(stored.record()))
                .isEmpty());
    return above;
  }
}
