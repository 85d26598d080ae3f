package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.text.Message;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/** The GND's rules on names, relations and codes that depend on each other. */
final class AuthorityRules {
  private static final int MOST_COUNTRIES = 4;
  private static final Pattern DATE =
      Pattern.compile("(?:(?:([\\dX]{2})\\.)?([\\dX]{2})\\.)?(v?\\d{1,5})");

  private AuthorityRules() {}

  /** A record marked for redirection or deletion (010 u, d) need not be complete. */
  static boolean isBeingRemoved(PicaRecord record) {
    return record.isAuthority() && AuthorityFields.isBeingRemoved(record);
  }

  static void check(Inspection inspection) {
    for (Entry entry : inspection.entries()) {
      Field field = entry.field();
      if (AuthorityFields.PERSON_NAMES.contains(field) && !entry.has('9')) {
        checkName(entry);
      }
      if (AuthorityFields.RELATIONS.contains(field) && !entry.has('4')) {
        entry.report(ERROR, Message.of("validation.relation-missing"));
      }
      if (field.is(AuthorityFields.DATES)) {
        checkPeriod(entry);
      } else if (AuthorityFields.RELATIONS_WITHOUT_PLACE_OR_TIME.contains(field)) {
        entry.values('4').stream()
            .filter(code -> code.text().matches("ort."))
            .forEach(
                code ->
                    entry.report(
                        WARNING, code, 0, Message.of("validation.relation-of-place", code.text())));
      }
    }
    for (Entry countries : inspection.entries(AuthorityFields.COUNTRIES)) {
      List<Value> values = countries.values('a');
      if (values.size() > MOST_COUNTRIES) {
        countries.report(
            ERROR,
            values.get(MOST_COUNTRIES),
            0,
            Message.of("validation.too-many-codes", values.size(), MOST_COUNTRIES));
      }
    }
    RecordType type = RecordType.of(inspection.record());
    String letter = type.entityCodePrefix();
    for (Entry entities : inspection.entries(AuthorityFields.ENTITY_CODES)) {
      List<Value> values = entities.values('a');
      if (!values.isEmpty()
          && values.stream().noneMatch(value -> value.text().startsWith(letter))) {
        entities.report(
            ERROR,
            values.get(0),
            0,
            Message.of(
                "validation.entity-of-other-type", values.get(0).text(), type.kind(), letter));
      }
    }
    checkSubjectHeading(inspection, type);
  }

  /** A year with an unknown digit is not checked. */
  private static void checkPeriod(Entry dates) {
    for (Value first : dates.values('a')) {
      for (Value last : dates.values('b')) {
        OptionalInt from = day(first.text(), "00");
        OptionalInt to = day(last.text(), "99");
        if (from.isPresent() && to.isPresent() && to.getAsInt() < from.getAsInt()) {
          dates.report(
              WARNING,
              last,
              0,
              Message.of("validation.period-reversed", last.text(), first.text()));
        }
      }
    }
  }

  /** A number by which dates sort, with {@code v384} before {@code v322}. */
  private static OptionalInt day(String text, String unknown) {
    Matcher date = DATE.matcher(text);
    if (!date.matches()) {
      return OptionalInt.empty();
    }
    int year = Integer.parseInt(date.group(3).replace('v', '-'));
    return OptionalInt.of(
        year * 10_000
            + Integer.parseInt(known(date.group(2), unknown) + known(date.group(1), unknown)));
  }

  private static String known(@Nullable String digits, String unknown) {
    return digits == null || digits.contains("X") ? unknown : digits;
  }

  private static void checkName(Entry name) {
    if (name.has('P') && name.has('a')) {
      name.report(ERROR, Message.of("validation.two-kinds-of-name"));
    } else if (!name.has('P') && !(name.has('a') && (name.has('d') || name.has('c')))) {
      name.report(WARNING, Message.of("validation.name-incomplete"));
    }
  }

  /** A record for subject cataloguing (011 s) names its source and, unless a place, its class. */
  private static void checkSubjectHeading(Inspection inspection, RecordType type) {
    PicaRecord record = inspection.record();
    if (!AuthorityFields.isSubjectHeading(record)) {
      return;
    }
    if (record.field(AuthorityFields.SOURCE).isEmpty()
        && record.field(AuthorityFields.TERM_TO_USE).isEmpty()) {
      inspection.reportMissing(
          WARNING, List.of("670"), Message.of("validation.subject-needs", "670"));
    }
    if (record.field(AuthorityFields.CLASSIFICATION).isEmpty() && !type.isPlace()) {
      inspection.reportMissing(
          WARNING, List.of("065"), Message.of("validation.subject-needs", "065"));
    }
  }
}
