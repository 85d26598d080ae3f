package picaterm.marc.reading;

import static picaterm.marc.reading.TitleStatement.add;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.TitleFields;

/**
 * Reads 689 into the chains from 5100 on. Each member also stands in 600 to 655, where it is left
 * out; a further 6XX with the same heading is a subject of its own.
 */
final class SubjectChains {
  private static final Tag CHAIN = Tag.of(TitleFields.SUBJECT_CHAIN);
  private static final int LAST_MEMBER = 5;
  private static final int CLOSING = 9;

  private SubjectChains() {}

  static void read(List<MarcField> fields, TitleAssembly record) {
    for (MarcField field : fields) {
      int chain = Character.digit(field.firstIndicator(), 10);
      if (!field.tag().equals("689") || chain < 0 || field.isOriginalScript()) {
        continue;
      }
      int member = Character.digit(field.secondIndicator(), 10);
      List<Subfield> content = member < 0 ? closing(field) : member(field, fields);
      if (!content.isEmpty()) {
        int place = member < 0 ? CLOSING : Math.min(member, LAST_MEMBER);
        record.add(List.of(CHAIN.withNumber(chain * 10 + place)), content, field);
      }
    }
  }

  private static List<Subfield> closing(MarcField field) {
    List<Subfield> content = new ArrayList<>();
    add(content, 'e', field.take('5'));
    add(content, 'r', field.take('5'));
    return content;
  }

  private static List<Subfield> member(MarcField field, List<MarcField> fields) {
    Optional<MarcField> twin = twin(field, fields);
    twin.ifPresent(MarcField::drop);
    String entity = field.take('D');
    String indicator = field.take('A');
    char kind = entity.isEmpty() ? 's' : entity.charAt(0);
    char form =
        twin.map(MarcField::firstIndicator)
            .orElse(kind == 'b' ? '2' : field.first('a').contains(",") ? '1' : '0');
    List<Subfield> content = new ArrayList<>(NameSubfields.identifiers(field, kind, form));
    field.drop("2");
    String letter = indicator.isEmpty() ? NameSubfields.subjectIndicator(kind) : indicator;
    content.addAll(NameSubfields.subject(field, letter.isEmpty() ? "s" : letter));
    return content;
  }

  /** The DNB marks such a field with $9; its older records and other networks do not. */
  private static Optional<MarcField> twin(MarcField member, List<MarcField> fields) {
    MarcField found = null;
    for (MarcField field : fields) {
      if (field.tag().startsWith("6")
          && field.tag().compareTo("656") < 0
          && !field.tag().equals("653")
          && field.first('2').equals("gnd")
          && !field.isTaken(0)
          && field.first('a').equals(member.first('a'))
          && field.first('0').equals(member.first('0'))
          && (found == null || (field.has('9') && !found.has('9')))) {
        found = field;
      }
    }
    return Optional.ofNullable(found);
  }
}
