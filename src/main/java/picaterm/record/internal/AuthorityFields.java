package picaterm.record.internal;

import java.util.List;
import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;

/** The fields of an authority record (GND), with their PICA3 numbers. */
public final class AuthorityFields {
  /** 008. */
  public static final String ENTITY_CODES = "004B";

  /** 010, which marks a record for redirection or deletion, among other things. */
  public static final String CHANGE_CODE = "008@";

  /** 011, the parts of the GND that the record belongs to (Teilbestand). */
  public static final String SUBSETS = "008A";

  /** 035, the file's name in $a and the number in $0. */
  public static final String GND_NUMBER = "007K";

  /** 043. */
  public static final String COUNTRIES = "042B";

  /** 065, the GND's subject categories. */
  public static final String CLASSIFICATION = "042A";

  /** 100, a person's preferred name. */
  public static final String PERSON_NAME = "028A";

  /** 150, a subject's preferred term. */
  public static final String SUBJECT_TERM = "041A";

  /** 260, the heading that a reference record points to. */
  public static final String TERM_TO_USE = "041O";

  /** 548. */
  public static final String DATES = "060R";

  /** 550, such as a broader term or a person's occupation. */
  public static final String RELATED_SUBJECT = "041R";

  /** 670. */
  public static final String SOURCE = "050E";

  /** 006, the record's URI and its former ones. */
  public static final String URI = "003U";

  /** 024, a number from elsewhere. */
  public static final String OTHER_NUMBER = "006Y";

  /** 039, a number that the record or a redirected one once had. */
  public static final String FORMER_NUMBER = "007N";

  /** 040, the language and rules of cataloguing. */
  public static final String CATALOGUING_SOURCE = "010E";

  /** 682, the record that this one is redirected to. */
  public static final String REDIRECT_TARGET = "039I";

  /** 689, the record that is split off this one. */
  public static final String SPLIT_TARGET = "039G";

  /** The preferred names, 100 to 151. */
  public static final TagGroup HEADINGS =
      TagGroup.of(PERSON_NAME, "029A", "030A", "022A", SUBJECT_TERM, "065A");

  /** What holds a person's name: 100, 400 and 500. */
  public static final TagGroup PERSON_NAMES = TagGroup.of(PERSON_NAME, "028@", "028R");

  /** A person's or work's own names, preferred and variant: 100, 400, 130 and 430. */
  public static final TagGroup OWN_PERSON_OR_WORK_NAMES =
      TagGroup.of(PERSON_NAME, "028@", "028P", "022A", "022@");

  /** 700 to 751, names in other authority files or in their original script. */
  public static final TagGroup NAMES_IN_OTHER_FILES =
      TagGroup.of("028P", "029P", "030P", "022P", "041P", "065P");

  /** 500 to 551, each of which has a relation code in $4. */
  public static final TagGroup RELATIONS =
      TagGroup.of("028R", "029R", "030R", "022R", DATES, RELATED_SUBJECT, "065R");

  /** The relations other than 548 and 551. */
  public static final TagGroup RELATIONS_WITHOUT_PLACE_OR_TIME =
      TagGroup.of("028R", "029R", "030R", "022R", RELATED_SUBJECT);

  /** The relations that may name a work's creator: 500, 510, 511 and 551. */
  public static final TagGroup RELATED_AGENTS = TagGroup.of("028R", "029R", "030R", "065R");

  private AuthorityFields() {}

  /** The code in 010, or "". */
  public static String changeCode(PicaRecord record) {
    return record.value(CHANGE_CODE, 'a').orElse("");
  }

  /** Whether 010 marks the record for redirection (u, zu) or deletion (d, zd). */
  public static boolean isBeingRemoved(PicaRecord record) {
    return List.of("u", "zu", "d", "zd").contains(changeCode(record));
  }

  /** Whether the record is used for subject cataloguing: 011 s. */
  public static boolean isSubjectHeading(PicaRecord record) {
    return record.fields(SUBSETS).stream().anyMatch(field -> field.values('a').contains("s"));
  }

  public static Optional<String> gndNumber(PicaRecord record) {
    return record.value(GND_NUMBER, '0');
  }

  /** The first 548 without $4 datx or datz, whose exact dates repeat the years of another. */
  public static Optional<Field> mainDates(PicaRecord record) {
    for (Field field : record.fields(DATES)) {
      String relation = field.value('4').orElse("");
      if (!relation.equals("datx") && !relation.equals("datz")) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /** The first 548 that gives the years of a life: $4 datl. */
  public static Optional<Field> lifeDates(PicaRecord record) {
    for (Field field : record.fields()) {
      if (field.is(DATES) && field.values('4').contains("datl")) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /**
   * What a field names, as {@link RecordType#entity} says it: {@code p} for 028A or 028R. Titles
   * use the same digits for their persons, bodies and works.
   */
  public static char entityNamedIn(Field field) {
    return entityNamedIn(field.tag());
  }

  /** The tag of a relation to a person ({@code p}), conference, place or else a body. */
  public static String relationTo(char agent) {
    return switch (agent) {
      case 'p' -> "028R";
      case 'f' -> "030R";
      case 'g' -> "065R";
      default -> "029R";
    };
  }

  public static char entityNamedIn(Tag tag) {
    return switch (TagGroup.digits(tag.name())) {
      case 28 -> 'p';
      case 29 -> 'b';
      case 30 -> 'f';
      case 22 -> 'u';
      case 65 -> 'g';
      default -> 's';
    };
  }
}
