package picaterm.catalog.archive;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.record.internal.RecordType;
import picaterm.store.StoredRecord;

/** Orders records as in a finding aid: archive material stands as in the tree of its Nachlass. */
public final class FindingAidOrder {
  private FindingAidOrder() {}

  /**
   * Other records keep their order. A Nachlass that comes without any of its parts brings them all.
   */
  public static int[] of(Catalog catalog, int[] numbers) {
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
        List<Integer> tree =
            HierarchyTree.around(catalog, archival.get()).nodes().stream()
                .map(HierarchyTree.Node::number)
                .toList();
        boolean alone =
            RecordType.of(archival.get().record()).isEstateMaterial()
                && tree.indexOf(number) == 0
                && tree.stream().filter(chosen::contains).count() == 1;
        tree.stream().filter(each -> alone || chosen.contains(each)).forEach(ordered::add);
      }
      ordered.add(number);
    }
    return ordered.stream().mapToInt(Integer::intValue).toArray();
  }
}
