package picaterm.workstation.place;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picaterm.catalog.archive.HierarchyTree;
import picaterm.workstation.display.ContentCells;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/**
 * A tree to fold and walk. The cursor's set has the tree's records in its order.
 *
 * @param visible the indexes of the nodes that folding leaves in sight
 */
public record TreePlace(
    HierarchyTree tree, Set<Integer> folded, List<Integer> visible, SetCursor at) implements Place {
  public TreePlace(HierarchyTree tree, Set<Integer> folded, SetCursor at) {
    this(tree, folded, tree.visible(folded), at);
  }

  @Override
  public View view(CatalogAccess access, Replies replies) {
    String caption = replies.say("workstation.tree.caption", tree.nodes().size());
    return new Listing(
        "tree",
        caption
            + tree.outsideRoot()
                .map(name -> replies.say("workstation.tree.outside", name))
                .orElse(""),
        List.of("nr", "idn", "type", "tree", "shelfmark", "year"),
        visible.size(),
        visible.indexOf(at.position()),
        row -> cells(access, replies, visible.get(row)));
  }

  private Map<String, String> cells(CatalogAccess access, Replies replies, int index) {
    HierarchyTree.Node node = tree.nodes().get(index);
    Map<String, String> cells =
        new ContentCells(access, replies.language()).of(index + 1, node.number());
    String mark = !tree.hasParts(index) ? "  " : folded.contains(index) ? "+ " : "- ";
    String indent = "  ".repeat(node.depth()) + mark;
    cells.put("tree", indent + cells.get("title"));
    cells.put("outline", indent + cells.get("outline"));
    return cells;
  }

  @Override
  public Optional<SetCursor> cursor() {
    return Optional.of(at);
  }

  @Override
  public Place selecting(int row) {
    return row < 0 || row >= visible.size() ? this : at(visible.get(row));
  }

  @Override
  public Place returningFrom(Place other) {
    return other
        .cursor()
        .filter(cursor -> cursor.set().equals(at.set()) && visible.contains(cursor.position()))
        .<Place>map(cursor -> at(cursor.position()))
        .orElse(this);
  }

  @Override
  public void open(BackStack backStack) {
    backStack.go(new RecordPlace(at, DisplayFormat.PICA3));
  }

  @Override
  public void step(BackStack backStack, int direction) {
    backStack.replace(selecting(visible.indexOf(at.position()) + direction));
  }

  /** Folding what is folded, or has no parts, goes up; unfolding what is open goes down. */
  @Override
  public void fold(BackStack backStack, boolean close) {
    int index = at.position();
    if (tree.hasParts(index) && folded.contains(index) != close) {
      Set<Integer> changed = new HashSet<>(folded);
      if (!changed.remove(index)) {
        changed.add(index);
      }
      backStack.replace(new TreePlace(tree, changed, at));
    } else {
      backStack.replace(at(close ? tree.parent(index) : tree.hasParts(index) ? index + 1 : index));
    }
  }

  private TreePlace at(int index) {
    return new TreePlace(tree, folded, visible, new SetCursor(at.set(), index));
  }
}
