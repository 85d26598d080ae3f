package picaterm.catalog.copies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.FieldOrder;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.CopyFields;

/** Puts typed copies into a library's block, with their date, EPN (7800) and stamp (7900). */
public record CopyRevision(Stamps stamps, Supplier<String> nextEpn) {

  /** Copies that were not typed stay. So do the local fields, unless others were typed. */
  public Holding revise(Holding before, Holding typed) {
    Holding revised = before;
    List<Field> local = MachineFields.restore(typed.localFields(), before.localFields());
    if (hasLocalText(typed)) {
      List<Field> fields = new ArrayList<>(FieldOrder.arrange(before.localFields(), local));
      if (!fields.equals(before.localFields())) {
        before.copies().forEach(copy -> fields.addAll(copy.fields()));
        revised = new Holding(fields);
      }
    }
    for (Copy copy : typed.copies()) {
      List<Field> old = before.copy(copy.number()).map(Copy::fields).orElse(List.of());
      List<Field> fields =
          FieldOrder.arrange(old, dated(MachineFields.restore(copy.fields(), old), old));
      if (!fields.equals(old)) {
        revised = revised.with(finished(copy.number(), fields));
      }
    }
    return revised;
  }

  public static boolean hasLocalText(Holding holding) {
    return holding.localFields().stream().anyMatch(field -> !MachineFields.contains(field));
  }

  /**
   * An earlier block to stand for the present one. Only the copies that this changes get a new
   * stamp.
   */
  public static Holding restored(Holding earlier, Holding present, Stamps stamps) {
    Holding restored = earlier;
    for (Copy copy : earlier.copies()) {
      Optional<Copy> same =
          present.copy(copy.number()).filter(now -> unstamped(now).equals(unstamped(copy)));
      Copy next =
          same.orElseGet(() -> new Copy(copy.number(), stamped(copy.fields(), stamps).fields()));
      restored = next.equals(copy) ? restored : restored.with(next);
    }
    return restored;
  }

  private static PicaRecord unstamped(Copy copy) {
    return new PicaRecord(copy.fields()).without(CopyFields.CHANGED);
  }

  private static PicaRecord stamped(List<Field> copy, Stamps stamps) {
    return new PicaRecord(copy)
        .with(stamps.copyChanged().withOccurrence(copy.get(0).tag().occurrence()));
  }

  /** The head line gets the date that it had, or today's if it is new. */
  private List<Field> dated(List<Field> fields, List<Field> old) {
    Optional<Field> oldHead = new PicaRecord(old).field(CopyFields.HEAD);
    Optional<String> date =
        oldHead.isEmpty() ? Optional.of(stamps.date()) : oldHead.get().value('a');
    return fields.stream()
        .map(
            field -> {
              if (!field.is(CopyFields.HEAD) || field.value('a').isPresent() || date.isEmpty()) {
                return field;
              }
              List<Subfield> subfields = new ArrayList<>(field.subfields());
              subfields.add(0, new Subfield('a', date.get()));
              return new Field(field.tag(), subfields);
            })
        .toList();
  }

  private Copy finished(int number, List<Field> fields) {
    PicaRecord copy = stamped(fields, stamps);
    String occurrence = fields.get(0).tag().occurrence();
    if (copy.field(CopyFields.EPN).isEmpty()) {
      copy = copy.with(Field.of(CopyFields.EPN, '0', nextEpn.get()).withOccurrence(occurrence));
    }
    return new Copy(number, copy.fields());
  }
}
