package picaterm.workstation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picaterm.workstation.view.Listing;
import picaterm.workstation.view.View;

/**
 * A tree to fold and walk. The cursor's set has the tree's records in its order.
 *
 * @param visible the indexes of the nodes that folding leaves in sight
 */
record TreePlace(Tree tree, Set<Integer> folded, List<Integer> visible, Cursor at)
    implements Place {
  TreePlace(Tree tree, Set<Integer> folded, Cursor at) {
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
    Tree.Node node = tree.nodes().get(index);
    Map<String, String> cells =
        ShortEntry.cells(access, replies.language(), index + 1, node.number());
    String mark = !tree.hasParts(index) ? "  " : folded.contains(index) ? "+ " : "- ";
    cells.put("tree", "  ".repeat(node.depth()) + mark + cells.get("title"));
    return cells;
  }

  @Override
  public Optional<Cursor> cursor() {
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
  public void open(Trail backStack) {
    backStack.go(new RecordPlace(at, Display.PICA3));
  }

  @Override
  public void step(Trail backStack, int direction) {
    backStack.replace(selecting(visible.indexOf(at.position()) + direction));
  }

  /** Folding what is folded, or has no parts, goes up; unfolding what is open goes down. */
  @Override
  public void fold(Trail backStack, boolean close) {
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
    return new TreePlace(tree, folded, visible, new Cursor(at.set(), index));
  }
}
