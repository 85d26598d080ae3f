package picaterm.catalog.archive;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;

/** What of a record is worth starting another from: no identifiers, no stamps, no copies. */
public final class RecordTemplate {

  private static final Pattern RUNNING_NUMBER = Pattern.compile("(.+)\\.\\d{4,}");

  private RecordTemplate() {}

  public static PicaRecord of(PicaRecord record) {
    List<Field> fields =
        record.titleFields().stream()
            .filter(field -> !SystemFields.IDENTIFYING.contains(field))
            .filter(field -> !(field.is(AuthorityFields.ENTITY_CODES) && !record.isAuthority()))
            .map(
                field ->
                    record.isArchival() && field.is(TitleFields.SERIES_LINK)
                        ? withoutNotation(field)
                        : field)
            .toList();
    return new PicaRecord(fields);
  }

  /** The 0701 that gives an item's neighbour the next running shelfmark. */
  public static Optional<String> shelfmarkOrder(PicaRecord record) {
    return CopyFields.firstShelfmark(record)
        .filter(any -> record.isArchival() && RecordType.of(record).isItem())
        .map(RUNNING_NUMBER::matcher)
        .filter(Matcher::matches)
        .map(matcher -> matcher.group(1));
  }

  /** The notation is the old record's place in the Nachlass. */
  private static Field withoutNotation(Field field) {
    return field.value('9').isEmpty()
        ? field
        : new Field(
            field.tag(), field.subfields().stream().filter(each -> each.code() != 'x').toList());
  }
}
