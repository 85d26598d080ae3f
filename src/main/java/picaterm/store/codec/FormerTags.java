package picaterm.store.codec;

import java.util.ArrayList;
import java.util.List;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;

/**
 * Earlier releases stored 1108 as 001F. Such a field is read as 011F, in that tag's place: {@code
 * 001F $a2023, 002@, 011@, 021A} becomes {@code 002@, 011@, 011F $a2023, 021A}.
 */
final class FormerTags {
  private static final Tag FORMER = Tag.of("001F");
  private static final Tag PRESENT = Tag.of("011F");
  private static final String CODES = "abnop";

  private FormerTags() {}

  static PicaRecord renewed(PicaRecord record) {
    for (Field field : record.fields()) {
      if (isFormer(field) && !record.isAuthority()) {
        return moved(record.fields());
      }
    }
    return record;
  }

  /** A 001F with subfields that 1108 does not have is another system's field. */
  private static boolean isFormer(Field field) {
    return field.is(FORMER.name())
        && field.tag().number() == 0
        && field.subfields().stream().allMatch(each -> CODES.indexOf(each.code()) >= 0);
  }

  private static PicaRecord moved(List<Field> stored) {
    List<Field> fields = new ArrayList<>(stored);
    fields.removeIf(FormerTags::isFormer);
    int place = 0;
    while (place < fields.size() && fields.get(place).tag().compareTo(PRESENT) <= 0) {
      place++;
    }
    fields.addAll(
        place,
        stored.stream()
            .filter(FormerTags::isFormer)
            .map(field -> new Field(PRESENT, field.subfields()))
            .toList());
    return new PicaRecord(fields);
  }
}
