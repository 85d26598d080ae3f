package picaterm.workstation.remote;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picaterm.directory.FormTerms;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.search.Queries;
import picaterm.store.StoredRecord;
import picaterm.workstation.session.CatalogAccess;

/** Reads GND numbers, and finds the records that have them in this catalogue. */
public final class GndNumbers {
  /** The form of a GND number, such as 118540238 or 4143413-4, and also that of an IDN. */
  public static final String FORM = "\\d{1,9}-[\\dXx]|\\d{8,9}[\\dXx]";

  private static final Pattern IN_FIELD =
      Pattern.compile("(?:(?:\\$7|ID: )gnd/|\\$Agnd\\$0|\\$6)(" + FORM + ")(?!\\w)");

  private GndNumbers() {}

  /** The number that a field names. A work's comes after its creator's, so the last one counts. */
  static Optional<String> in(Field field) {
    Matcher numbers =
        IN_FIELD.matcher(
            field.subfields().stream()
                .map(subfield -> "$" + subfield.code() + subfield.value())
                .collect(Collectors.joining()));
    return numbers
        .results()
        .reduce((earlier, later) -> later)
        .map(found -> found.group(1).toUpperCase(Locale.ROOT));
  }

  /** The IDN of the authority record or form term that has this number here. */
  public static Optional<String> idnOf(CatalogAccess access, String number) {
    return Queries.phrase("nid", number).stream()
        .flatMap(query -> access.catalog().find(query, access.user()).stream().boxed())
        .flatMap(stored -> access.catalog().get(stored, damage -> {}).stream())
        .map(StoredRecord::record)
        .filter(record -> record.isAuthority() && has(record, number))
        .flatMap(record -> record.idn().stream())
        .findFirst()
        .or(
            () ->
                access.catalog().directories().formTerms().linkable().stream()
                    .map(FormTerms.Term::record)
                    .filter(term -> has(term, number))
                    .flatMap(term -> term.idn().stream())
                    .findFirst());
  }

  /** The index ignores hyphens, so it cannot tell a subject's number from a person's. */
  static boolean has(PicaRecord authority, String number) {
    return AuthorityFields.gndNumber(authority).filter(number::equalsIgnoreCase).isPresent();
  }

  /** Whether this IDN belongs here to something else than the entity with that GND number. */
  public static boolean isTakenByAnother(CatalogAccess access, String idn, String number) {
    return access
        .catalog()
        .get(idn)
        .map(StoredRecord::record)
        .filter(
            here ->
                !here.isAuthority()
                    || (AuthorityFields.gndNumber(here).isPresent() && !has(here, number)))
        .isPresent();
  }
}
