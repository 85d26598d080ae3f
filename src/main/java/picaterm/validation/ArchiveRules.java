package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** What the archive directory says beyond its fields and codes. */
final class ArchiveRules {
  private static final int MOST_CODES = 3;
  private static final Pattern IN_GROUP = Pattern.compile("45[0-3][1-9]");

  private ArchiveRules() {}

  static void check(Inspection inspection) {
    for (Entry codes : inspection.entries(TitleFields.CODES)) {
      List<Value> values = codes.values('a');
      if (values.size() > MOST_CODES) {
        codes.report(
            ERROR,
            values.get(MOST_CODES),
            0,
            Message.of("validation.too-many-codes", values.size(), MOST_CODES));
      }
    }
    for (Entry countries : inspection.entries(TitleFields.COUNTRY)) {
      countries.values('a').stream()
          .filter(value -> value.text().equals("DE"))
          .forEach(
              value ->
                  countries.report(WARNING, value, 0, Message.of("validation.germany-not-given")));
    }
    checkType(inspection);
    checkGroups(inspection);
    checkEstateLinks(inspection);
    inspection
        .entries(TitleFields.PERSON_AS_IN_ITEM)
        .forEach(name -> checkConnection(inspection, name, "30"));
    inspection
        .entries(TitleFields.BODY_AS_IN_ITEM)
        .forEach(name -> checkConnection(inspection, name, "31"));
    for (Entry entry : inspection.entries()) {
      if (TitleFields.NAME_HEADINGS.contains(entry.field())
          && entry.has('9')
          && (entry.has('a') || entry.has('5'))) {
        entry.report(ERROR, Message.of("validation.link-or-text"));
      }
    }
  }

  /** Q and d both say "Nachlass", and a copy's key mirrors position 3. */
  private static void checkType(Inspection inspection) {
    RecordType type = RecordType.of(inspection.record());
    if (type.contradictsEstate()) {
      Entry entry = inspection.entries(SystemFields.TYPE).get(0);
      entry.report(
          WARNING, entry.values('0').get(0), 1, Message.of("validation.estate-type", type.code()));
    }
    String status = type.status();
    if (status.isEmpty()) {
      return;
    }
    for (Entry head : inspection.entries(CopyFields.HEAD)) {
      head.values('b').stream()
          .filter(key -> !key.text().startsWith(status))
          .forEach(
              key ->
                  head.report(
                      WARNING,
                      key,
                      0,
                      Message.of("validation.key-mirrors-type", key.text(), status)));
    }
  }

  /** The first number of each field group says what the group is. */
  private static void checkGroups(Inspection inspection) {
    Set<String> typed = new HashSet<>();
    inspection.entries().forEach(entry -> typed.add(entry.name()));
    for (Entry entry : inspection.entries()) {
      if (entry.name().startsWith("45") && IN_GROUP.matcher(entry.name()).matches()) {
        String first = entry.name().substring(0, 3) + "0";
        if (typed.add(first)) {
          entry.report(WARNING, Message.of("validation.group-type-missing", first));
        }
      }
    }
  }

  /** With 0701, saving finds the link for 4180. */
  private static void checkEstateLinks(Inspection inspection) {
    boolean ordered = !inspection.entries(TitleFields.COPY_ORDER).isEmpty();
    for (Entry entry : inspection.entries(TitleFields.SERIES_LINK)) {
      if (!entry.has('9') && !(ordered && entry.name().equals("4180"))) {
        entry.report(WARNING, Message.of("validation.estate-link-missing"));
      }
    }
  }

  /** 3090 and 3190 give a name as the item has it, and name the field that holds its heading. */
  private static void checkConnection(Inspection inspection, Entry name, String segment) {
    if (!name.has('C')) {
      name.report(ERROR, Message.of("validation.connection-missing", segment));
    }
    if (!name.has('a') && !name.has('5')) {
      name.report(ERROR, Message.of("validation.name-missing"));
    }
    for (Value value : name.values('C')) {
      boolean present =
          inspection.entries().stream().anyMatch(entry -> entry.name().equals(value.text()));
      if (!value.text().startsWith(segment) || value.text().equals(name.name()) || !present) {
        name.report(
            ERROR, value, 0, Message.of("validation.connection-wrong", value.text(), segment));
      }
    }
  }
}
