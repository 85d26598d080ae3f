package picaterm.catalog;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.TitleFields;
import picaterm.text.internal.Internal;

/** The links that lead from a part up to its whole: volume, series, Nachlass, collection. */
public final class Hierarchy {

  private Hierarchy() {}

  public static boolean leadsUp(Field field) {
    return TitleFields.UPWARD_LINKS.contains(field) && field.value('9').isPresent();
  }

  public static List<Field> upwardLinks(PicaRecord record) {
    return record.isAuthority()
        ? List.of()
        : record.titleFields().stream().filter(Hierarchy::leadsUp).toList();
  }

  public static List<String> parents(PicaRecord record) {
    return upwardLinks(record).stream().flatMap(field -> Links.target(field).stream()).toList();
  }

  /** Whether climbing from one record reaches another, or it is that one already. */
  @Internal
  public static boolean reaches(String from, String to, LinkTargets targets) {
    Set<String> seen = new HashSet<>(List.of(from));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      targets.find(open.remove()).map(Hierarchy::parents).orElse(List.of()).stream()
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen.contains(to);
  }
}
