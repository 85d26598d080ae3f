package picaterm.workstation.command.showing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picaterm.catalog.archive.HierarchyTree;
import picaterm.store.StoredRecord;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.Selection;
import picaterm.workstation.place.TreePlace;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.SetCursor;

/** {@code baum [depth]}: shows the Nachlass, collection or multipart work around the record. */
public record TreeCommand(CatalogAccess access, BackStack backStack, Selection selection)
    implements Command {
  @Override
  public List<String> names() {
    return List.of("baum", "tree", "fam");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<Integer> depth = arguments.takeNumber();
    arguments.end();
    StoredRecord stored = selection.record();
    HierarchyTree tree = HierarchyTree.around(access.catalog(), stored);
    if (tree.nodes().size() <= 1 && tree.outsideRoot().isEmpty()) {
      throw new Refusal("workstation.tree.none");
    }
    int[] numbers = tree.nodes().stream().mapToInt(HierarchyTree.Node::number).toArray();
    Set<Integer> folded =
        IntStream.range(0, numbers.length)
            .filter(i -> tree.nodes().get(i).depth() >= depth.orElse(Integer.MAX_VALUE))
            .boxed()
            .collect(Collectors.toSet());
    int position =
        IntStream.range(0, numbers.length)
            .filter(i -> numbers[i] == stored.number())
            .findFirst()
            .orElse(0);
    while (folded.contains(tree.parent(position)) && tree.parent(position) != position) {
      position = tree.parent(position);
    }
    backStack.go(
        new TreePlace(
            tree, folded, new SetCursor(RecordSet.unnumbered(name(), numbers), position)));
  }
}
