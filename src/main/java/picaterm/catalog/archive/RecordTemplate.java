package picaterm.catalog.archive;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** What of a record is worth starting another from: no identifiers, no stamps, no copies. */
public final class RecordTemplate {
  /**
   * Stamps and system fields; record, standard and authority numbers; where it was migrated from.
   */
  private static final Pattern DROPPED = Pattern.compile("001.|00[3567].|004[^B]|042@|047C");

  private static final Pattern RUNNING_NUMBER = Pattern.compile("(.+)\\.\\d{4,}");

  private RecordTemplate() {}

  public static PicaRecord of(PicaRecord record) {
    List<Field> fields =
        record.titleFields().stream()
            .filter(field -> !DROPPED.matcher(field.tag().name()).matches())
            .filter(field -> !(field.is("004B") && !record.isAuthority()))
            .map(field -> record.isArchival() && field.is("036F") ? withoutNotation(field) : field)
            .toList();
    return new PicaRecord(fields);
  }

  /** The 0701 that gives an item's neighbour the next running shelfmark. */
  public static Optional<String> shelfmarkOrder(PicaRecord record) {
    return record
        .value("209A", 'a')
        .filter(any -> record.isArchival() && record.type().matches(".a.*"))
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
