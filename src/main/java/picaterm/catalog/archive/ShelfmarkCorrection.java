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
import picaterm.record.internal.CopyFields;
import picaterm.text.Message;
import picaterm.text.Unicode;

/**
 * When an archive record's shelfmark is corrected, the notations in 4180 that were derived from it
 * are corrected too. This moves the record in its tree.
 */
public final class ShelfmarkCorrection {
  private final ShelfmarkLookup shelfmarkLookup;
  private final List<Message> remarks = new ArrayList<>();
  private PicaRecord title;
  private boolean corrects;

  public ShelfmarkCorrection(ShelfmarkLookup shelfmarkLookup, PicaRecord title, Holding typed) {
    this.shelfmarkLookup = shelfmarkLookup;
    this.title = title;
    if (title.isArchival()) {
      follow(typed);
    }
  }

  private void follow(Holding typed) {
    Holding before = OwnHolding.in(shelfmarkLookup.own(), shelfmarkLookup.user());
    for (Copy copy : typed.copies()) {
      Optional<String> old =
          before.copy(copy.number()).flatMap(Copy::shelfmark).map(CopyFields::comparable);
      Optional<String> now = copy.shelfmark().map(CopyFields::comparable);
      if (old.isPresent() && now.isPresent() && !now.equals(old)) {
        corrects = true;
        move(old.get(), now.get());
      }
    }
  }

  public PicaRecord title() {
    return title;
  }

  /** Whether the text corrects a shelfmark of an archive record. */
  public boolean corrects() {
    return corrects;
  }

  public List<Message> remarks() {
    return remarks;
  }

  private void move(String old, String now) {
    if (shelfmarkLookup.isTakenByAnother(now)) {
      remarks.add(Message.of("catalog.moved-onto-taken", Unicode.nfc(now)));
    }
    List<Field> fields = title.fields().stream().map(field -> moved(field, old, now)).toList();
    if (!fields.equals(title.fields())) {
      title = new PicaRecord(fields);
      remarks.add(Message.of("catalog.notation-follows", Unicode.nfc(now)));
    }
  }

  /**
   * A link to the Nachlass that the old shelfmark implied is replaced by the one that the new
   * shelfmark implies.
   */
  private Field moved(Field field, String old, String now) {
    if (!field.is(ArchiveWorkflow.ESTATE.name())
        || !shelfmarkLookup.own().fields().contains(field)
        || !field.value('x').equals(Optional.of(Shelfmark.notation(old)))) {
      return field;
    }
    Optional<String> linked = Links.target(field);
    boolean derived =
        field.tag().sameAs(ArchiveWorkflow.ESTATE) && linked.equals(shelfmarkLookup.estateOf(old));
    return (derived ? shelfmarkLookup.estateOf(now).or(() -> linked) : linked)
        .map(idn -> ArchiveWorkflow.place(now, idn).withOccurrence(field.tag().occurrence()))
        .orElse(field);
  }
}
