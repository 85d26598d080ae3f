package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import picaterm.pica3.LinkedField.Form;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;

/** Writes a target's present heading as the subfields that {@link DumpedHeading} reads. */
record RenewedDump(Headings headings) {
  List<Subfield> of(PicaRecord target, LinkedField old, LinkTargets targets) {
    if (!target.isAuthority()) {
      return dumpedTitle(target, old.brought(), targets);
    }
    List<Subfield> subfields = new ArrayList<>();
    Headings.creator(target)
        .ifPresent(
            field ->
                subfields.addAll(
                    Links.target(field)
                        .flatMap(targets::find)
                        .map(this::dumpedName)
                        .orElseGet(() -> dumpedCreator(field))));
    subfields.addAll(dumpedName(target));
    return subfields;
  }

  private List<Subfield> dumpedCreator(Field relation) {
    LinkedField linked = LinkedField.of(headings.directories().authority(), relation);
    return linked.form() == Form.SUBFIELDS ? linked.brought() : List.of();
  }

  private List<Subfield> dumpedName(PicaRecord authority) {
    return write(authority, headings.nameField(authority).map(Field::subfields).orElse(List.of()));
  }

  /** Only the title is replaced: the imprint and the rest of what was brought are no heading. */
  private List<Subfield> dumpedTitle(
      PicaRecord target, List<Subfield> brought, LinkTargets targets) {
    Subfield title =
        new Subfield(
            'Y', TitleFields.titleProper(target).orElseGet(() -> headings.title(target, targets)));
    int place = Subfields.indexOf(brought, 'Y');
    if (place < 0) {
      return List.of(new Subfield('g', target.type()), title);
    }
    List<Subfield> subfields = new ArrayList<>(brought);
    subfields.set(place, title);
    return subfields;
  }

  /** An authority record's part of an expansion, given the subfields of its name. */
  private static List<Subfield> write(PicaRecord target, List<Subfield> name) {
    List<Subfield> subfields = new ArrayList<>(List.of(new Subfield('7', target.type())));
    for (Field entities : target.fields(AuthorityFields.ENTITY_CODES)) {
      entities.values('a').forEach(code -> subfields.add(new Subfield('V', code)));
    }
    target
        .value(AuthorityFields.GND_NUMBER, 'a')
        .ifPresent(file -> subfields.add(new Subfield('A', file)));
    AuthorityFields.gndNumber(target).ifPresent(number -> subfields.add(new Subfield('0', number)));
    AuthorityFields.lifeDates(target)
        .ifPresent(
            dates -> {
              dates.value('a').ifPresent(birth -> subfields.add(new Subfield('E', birth)));
              dates.value('b').ifPresent(death -> subfields.add(new Subfield('G', death)));
              dates.value('d').ifPresent(roughly -> subfields.add(new Subfield('D', roughly)));
            });
    boolean work = RecordType.of(target).isWork();
    for (Subfield part : name) {
      if (Heading.mayHold(part.code())) {
        subfields.add(work && part.code() == 'a' ? new Subfield('t', part.value()) : part);
      }
    }
    return subfields;
  }
}
