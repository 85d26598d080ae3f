package picaterm.catalog.archive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.catalog.copies.OwnHolding;
import picaterm.pica3.Links;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Shelfmark;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * An archive record's corrected shelfmark takes the notations along that were made from it, and so
 * moves the record in its tree.
 */
public final class ShelfmarkCorrection {
  private final ShelfmarkLookup shelves;
  private final List<Message> remarks = new ArrayList<>();
  private PicaRecord title;

  public ShelfmarkCorrection(ShelfmarkLookup shelves, PicaRecord title, Holding typed) {
    this.shelves = shelves;
    this.title = title;
    if (title.isArchival()) {
      follow(typed);
    }
  }

  private void follow(Holding typed) {
    Holding before = OwnHolding.in(shelves.own(), shelves.user());
    for (Copy copy : typed.copies()) {
      Optional<String> old =
          before.copy(copy.number()).flatMap(Copy::shelfmark).map(ShelfmarkLookup::comparable);
      Optional<String> now = copy.shelfmark().map(ShelfmarkLookup::comparable);
      if (old.isPresent() && now.isPresent() && !now.equals(old)) {
        move(old.get(), now.get());
      }
    }
  }

  public PicaRecord title() {
    return title;
  }

  public List<Message> remarks() {
    return remarks;
  }

  private void move(String old, String now) {
    if (shelves.isTakenByAnother(now)) {
      remarks.add(Message.of("catalog.moved-onto-taken", Unicode.nfc(now)));
    }
    List<Field> fields = title.fields().stream().map(field -> moved(field, old, now)).toList();
    if (!fields.equals(title.fields())) {
      title = new PicaRecord(fields);
      remarks.add(Message.of("catalog.notation-follows", Unicode.nfc(now)));
    }
  }

  /** A link that was found by the old shelfmark is found anew. */
  private Field moved(Field field, String old, String now) {
    if (!field.is(ArchiveWorkflow.ESTATE.name())
        || !shelves.own().fields().contains(field)
        || !field.value('x').equals(Optional.of(Shelfmark.notation(old)))) {
      return field;
    }
    Optional<String> linked = Links.target(field);
    boolean derived =
        field.tag().sameAs(ArchiveWorkflow.ESTATE) && linked.equals(shelves.estateOf(old));
    return (derived ? shelves.estateOf(now).or(() -> linked) : linked)
        .map(idn -> ArchiveWorkflow.place(now, idn).withOccurrence(field.tag().occurrence()))
        .orElse(field);
  }
}
