package picaterm.record.internal;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;

/**
 * The fields of a redirect (Umlenkung). The loser names the winner in 682, or as a title in 0599.
 * With the code {@code u} the redirect is only announced; with {@code zu} the loser is a stub.
 */
public final class RedirectFields {
  /** 0599: date, code and link. */
  private static final String TITLE_FLAG = "009@";

  /** 2115, the IDN of a title that was redirected to this one. */
  private static final String FORMER_IDN = "006D";

  /** Stands in 039 where the name of an authority file would. */
  private static final String IDN_FILE = "idn";

  private static final String ANNOUNCED = "u";
  private static final String STUB = "zu";

  /** 400 to 451. */
  private static final TagGroup VARIANT_NAMES =
      TagGroup.of("028@", "029@", "030@", "022@", "041@", "065@");

  private static final TagGroup AUTHORITY_NUMBERS =
      TagGroup.of(AuthorityFields.URI, AuthorityFields.GND_NUMBER);
  private static final TagGroup ONLY_OF_AUTHORITY =
      TagGroup.of(SystemFields.TYPE, AuthorityFields.CHANGE_CODE, AuthorityFields.REDIRECT_TARGET);
  private static final TagGroup ONLY_OF_TITLE =
      TagGroup.of(
          SystemFields.TYPE, TITLE_FLAG, TitleFields.COPY_ORDER, TitleFields.FIRST_CATALOGUED);

  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("yy-MM-dd", Locale.ROOT);

  private RedirectFields() {}

  /** Whether the redirect has been carried out, here or in the catalogue that it came from. */
  public static boolean isStub(PicaRecord record) {
    return record.isAuthority()
        ? AuthorityFields.changeCode(record).equals(STUB)
        : record.field(TITLE_FLAG).isPresent() && flags(record, STUB).findAny().isPresent();
  }

  /** The field that links to the winner, in a stub or in a record that is marked to become one. */
  public static Optional<Field> link(PicaRecord record) {
    return (record.isAuthority()
            ? record.fields(AuthorityFields.REDIRECT_TARGET).stream()
            : Stream.concat(flags(record, STUB), flags(record, ANNOUNCED)))
        .filter(field -> field.value('9').isPresent())
        .findFirst();
  }

  private static Stream<Field> flags(PicaRecord title, String code) {
    return title.fields(TITLE_FLAG).stream()
        .filter(field -> field.value('b').orElse("").strip().equals(code));
  }

  /** The record without the marks that announce its redirect. */
  public static PicaRecord unmarked(PicaRecord record) {
    PicaRecord rest =
        new PicaRecord(
            record.fields().stream()
                .filter(field -> link(record).filter(field::equals).isEmpty())
                .toList());
    return record.isAuthority() && AuthorityFields.changeCode(record).equals(ANNOUNCED)
        ? rest.without(AuthorityFields.CHANGE_CODE)
        : rest;
  }

  /** What is left of the loser: its type, stamps and numbers, and the link to the winner. */
  public static PicaRecord stub(PicaRecord loser, String winner, LocalDate day) {
    PicaRecord rest =
        new PicaRecord(
            loser.titleFields().stream()
                .filter(
                    field ->
                        SystemFields.RECORD_HEADER.contains(field)
                            || field.is(SystemFields.TYPE)
                            || (loser.isAuthority() && AUTHORITY_NUMBERS.contains(field)))
                .toList());
    return loser.isAuthority()
        ? rest.with(Field.of(AuthorityFields.CHANGE_CODE, 'a', STUB))
            .with(Field.of(AuthorityFields.REDIRECT_TARGET, '9', winner))
        : rest.with(Field.of(TITLE_FLAG, 'a', DATE.format(day)).and('b', STUB).and('9', winner));
  }

  /** Whether the field says something of its own record alone, so that no winner can take it. */
  public static boolean staysBehind(PicaRecord loser, Field field) {
    return (loser.isAuthority() ? ONLY_OF_AUTHORITY : ONLY_OF_TITLE).contains(field);
  }

  /**
   * The form in which every winner gets this field of the loser: 100 as 400, 035 as 039, and 400,
   * 039 and 2115 as they are. Of 006 it gets each URI as $z.
   */
  public static Optional<Field> inherited(PicaRecord loser, Field field) {
    if (!loser.isAuthority()) {
      return Optional.of(field).filter(any -> field.is(FORMER_IDN));
    }
    if (AuthorityFields.HEADINGS.contains(field)) {
      return Optional.of(
          new Field(Tag.of(field.tag().name().substring(0, 3) + "@"), field.subfields()));
    }
    if (field.is(AuthorityFields.GND_NUMBER)) {
      return Optional.of(new Field(Tag.of(AuthorityFields.FORMER_NUMBER), field.subfields()));
    }
    return Optional.of(field)
        .filter(
            any ->
                VARIANT_NAMES.contains(field)
                    || field.is(AuthorityFields.FORMER_NUMBER)
                    || field.is(AuthorityFields.URI));
  }

  /** The field in which the winner keeps the loser's IDN: 2115, or 039 as {@code idn/…}. */
  public static Field formerIdn(PicaRecord loser, String idn) {
    return loser.isAuthority()
        ? Field.of(AuthorityFields.FORMER_NUMBER, 'a', IDN_FILE).and('0', idn)
        : Field.of(FORMER_IDN, '0', idn);
  }

  /** Whether an authority record's field is such a 039. */
  public static boolean isFormerIdn(Field field) {
    return field.is(AuthorityFields.FORMER_NUMBER) && field.values('a').contains(IDN_FILE);
  }

  /** Whether an authority record's field leads to a broader term or a superior body. */
  public static boolean leadsToBroader(Field field) {
    return AuthorityFields.RELATIONS.contains(field)
        && field.values('4').stream().anyMatch(code -> code.matches("ob(al|ge|in|pa)|adue"));
  }
}
