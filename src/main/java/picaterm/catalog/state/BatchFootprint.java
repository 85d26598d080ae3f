package picaterm.catalog.state;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import picaterm.catalog.Conflict;
import picaterm.catalog.Hierarchy;
import picaterm.catalog.User;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RedirectFields;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/** What a batch relies on beyond its own records: the targets of its new links, and no cycle. */
final class BatchFootprint {
  private final OpenCatalog catalog;
  private final User user;
  private final BitSet linked = new BitSet();
  private boolean givesParents;
  private boolean shelves;

  BatchFootprint(OpenCatalog catalog, User user) {
    this.catalog = catalog;
    this.user = user;
  }

  void add(PicaRecord before, PicaRecord after) {
    shelves = shelves || !shelfmarks(before).equals(shelfmarks(after));
    List<Field> oldLinks = Links.linkingFields(before);
    List<Field> newLinks = Links.linkingFields(after);
    if (oldLinks.equals(newLinks) && before.isAuthority() == after.isAuthority()) {
      return;
    }
    Set<String> old = targets(oldLinks);
    targets(newLinks).stream()
        .filter(target -> !old.contains(target))
        .forEach(target -> catalog.store().numberOf(target).ifPresent(linked::set));
    givesParents |= !Hierarchy.parents(before).containsAll(Hierarchy.parents(after));
  }

  /** Refuses if the batch does not go with what someone else has made of this record. */
  void requireCompatible(int number, Optional<StoredRecord> now) {
    if (now.isEmpty()) {
      if (linked.get(number)) {
        String idn = catalog.store().idnOf(number).orElse("?");
        throw new Conflict(Message.of("catalog.deleted-meanwhile", idn));
      }
      return;
    }
    PicaRecord record = now.get().record();
    if ((linked.get(number) && RedirectFields.isStub(record))
        || (givesParents && isOwnAncestor(record))) {
      throw new Conflict(catalog.changedMeanwhile(now.get()));
    }
  }

  BatchTurn.Unindexed unindexed() {
    return new BatchTurn.Unindexed(user.name(), linked, shelves);
  }

  private boolean isOwnAncestor(PicaRecord record) {
    return Hierarchy.parents(record).stream()
        .anyMatch(parent -> Hierarchy.reaches(parent, OpenCatalog.idn(record), catalog));
  }

  private static Set<String> targets(List<Field> fields) {
    return fields.stream()
        .flatMap(field -> Links.targets(field).stream())
        .collect(Collectors.toSet());
  }

  private static List<String> shelfmarks(PicaRecord record) {
    return CopyFields.shelfmarks(record).toList();
  }
}
