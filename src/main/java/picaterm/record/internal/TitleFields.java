package picaterm.record.internal;

import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** The fields of a title, archive material included, with their PICA3 numbers. */
public final class TitleFields {
  /** 0501. */
  public static final String CONTENT_TYPE = "002C";

  /** 0502. */
  public static final String MEDIA_TYPE = "002D";

  /** 0503. */
  public static final String CARRIER_TYPE = "002E";

  /** 0600, codes. */
  public static final String CODES = "017A";

  /** 0701, from which saving makes a copy. In archive records it holds the shelfmark. */
  public static final String COPY_ORDER = "008@";

  /** 1100, the year of publication or creation. */
  public static final String YEAR = "011@";

  /** 1101, codes for electronic resources. */
  public static final String ELECTRONIC_CODES = "016A";

  /** 1105, codes for microforms. */
  public static final String MICROFORM_CODES = "016E";

  /** 1110, the date of creation. */
  public static final String CREATION_DATE = "011E";

  /** 1131, the nature of the content. */
  public static final String FORM_TERM = "013D";

  /** 1500, the languages. */
  public static final String LANGUAGE = "010@";

  /** 1505, the cataloguing rules in $e. */
  public static final String CATALOGUING_SOURCE = "010E";

  /** 1700, the country of publication or creation. */
  public static final String COUNTRY = "019@";

  /** 1800, how often a serial appears. */
  public static final String FREQUENCY = "018@";

  /** 2000. */
  public static final String ISBN = "004A";

  /** 2010. */
  public static final String ISSN = "005A";

  /** 2020. */
  public static final String ISMN = "004F";

  /** 2110. */
  public static final String ZDB_NUMBER = "006Z";

  /** 2199, any other number, such as the one that another network gave the record. */
  public static final String OTHER_NUMBER = "006Y";

  /** 2240, the number given by the institution that catalogued the title first. */
  public static final String FIRST_CATALOGUED = "007G";

  /** 3000, the person who is the first creator. */
  public static final String FIRST_PERSON = "028A";

  /** 3090, a person's name as the item has it. */
  public static final String PERSON_AS_IN_ITEM = "028Z";

  /** 3100, the body that is the first creator. */
  public static final String FIRST_BODY = "029A";

  /** 3190, a body's name as the item has it. */
  public static final String BODY_AS_IN_ITEM = "029Z";

  /** 3220, the title as it is filed and cited (Ansetzungssachtitel). */
  public static final String FILING_TITLE = "025@";

  /** 4000, the title. In a dependent volume it links to the whole. */
  public static final String TITLE = "021A";

  /** 4002 at K10plus, a parallel title. The DNB has it within 4000. */
  public static final String PARALLEL_TITLE = "021G";

  /** 4004, a volume's number and title. */
  public static final String VOLUME = "021B";

  /** 4005, a section of a series (Unterreihe). */
  public static final String SECTION = "021C";

  /** 4011, other title information for the whole item. */
  public static final String OTHER_TITLE_OF_ITEM = "021N";

  /** 4024, a serial's numbering in coded form. */
  public static final String CODED_NUMBERING = "031N";

  /** 4025, a serial's numbering (Erscheinungsverlauf). */
  public static final String NUMBERING = "031@";

  /** 4026, scale and projection. */
  public static final String SCALE = "035E";

  /** 4030, place and publisher. */
  public static final String PUBLICATION = "033A";

  /** 4046, the statement of production. */
  public static final String PRODUCTION = "033F";

  /** 4060. */
  public static final String EXTENT = "034D";

  /** 4061. */
  public static final String ILLUSTRATIONS = "034M";

  /** 4062. */
  public static final String DIMENSIONS = "034I";

  /** 4063. */
  public static final String ACCOMPANYING_MATERIAL = "034K";

  /** 4070, where an article stands in its source. */
  public static final String LOCATION_IN_SOURCE = "031A";

  /** 4180 ff., the link to a numbered series. In archive records 4180 links to the Nachlass. */
  public static final String SERIES_LINK = "036F";

  /** 4190. */
  public static final String UNNUMBERED_SERIES = "036G";

  /** 4204. */
  public static final String THESIS_NOTE = "037C";

  /** 4222, the works contained. */
  public static final String CONTENTS_NOTE = "046M";

  /** 4241, the title that this one is a supplement to. */
  public static final String LARGER_UNIT = "039B";

  /** 4242, a supplement. */
  public static final String SMALLER_UNIT = "039C";

  /** 4243. */
  public static final String PARALLEL_EDITION = "039D";

  /** 4244, an earlier ($b f) or later ($b s) title. */
  public static final String TITLE_CHANGE = "039E";

  /**
   * 5100 ff., the subject chains (Schlagwortfolgen). Occurrence 12 is the third member of the
   * second.
   */
  public static final String SUBJECT_CHAIN = "041A";

  /** 0501 to 0503, each of which holds a term beside its code. */
  public static final TagGroup CONTENT_MEDIA_AND_CARRIER = TagGroup.of("002C-E");

  /** 1100, 1108 and 1109, each of which has a year that sorts and a date as written. */
  public static final TagGroup YEARS = TagGroup.of(YEAR, "011F", "011B");

  /** 2000, 2020 and 2010. */
  public static final TagGroup STANDARD_NUMBERS = TagGroup.of(ISBN, ISMN, ISSN);

  /** The first creator: 3000, else 3100. */
  public static final TagGroup MAIN_ENTRIES = TagGroup.of(FIRST_PERSON, FIRST_BODY);

  /** Who stands for a title in a list: 3000, else 3100, 3010 or 3110. */
  public static final TagGroup CREATORS = TagGroup.of(FIRST_PERSON, FIRST_BODY, "028C", "029F");

  /** 3000 to 3072: persons in any role, without 3090. */
  public static final TagGroup PERSONS = TagGroup.of("028A-Y");

  /** 3100 to 3195: bodies in any role, without 3190. */
  public static final TagGroup BODIES = TagGroup.of("029A-Y");

  /** Every field for a person or body that may be a link, so not 3090 and 3190. */
  public static final TagGroup NAME_HEADINGS = TagGroup.of("028@-Y", "029@-Y");

  /** 3030 ff. and 3130 ff., to whom a letter is written. */
  public static final TagGroup ADDRESSEES = TagGroup.of("028P", "029K");

  /** 3020 ff. and 3191, the partners in a correspondence. */
  public static final TagGroup CORRESPONDENTS = TagGroup.of("028Q", "029Q");

  /** 3040 ff. and 3140 ff. in archive records, whom a document is about. */
  public static final TagGroup DOCUMENTED = TagGroup.of("028F", "029D");

  /** 4004 and 4005, which continue the title. */
  public static final TagGroup PART_TITLES = TagGroup.of(VOLUME, SECTION);

  /** 4004, 4005 and the accompanying work in 4010. */
  public static final TagGroup FURTHER_TITLES = TagGroup.of(VOLUME, SECTION, "021M");

  /** 4020 and the reprint statement in 4021. */
  public static final TagGroup EDITIONS = TagGroup.of("032@", "032B");

  /** 4150 and 4170 ff., the multipart work or series as the item names it. */
  public static final TagGroup WHOLES_AS_IN_ITEM = TagGroup.of("036C", "036E");

  /** 4160 and 4180 ff., the links to the multipart work or series. */
  public static final TagGroup WHOLE_LINKS = TagGroup.of("036D", SERIES_LINK);

  /** Those links, and the one to a collection in 4105. */
  public static final TagGroup ARCHIVE_WHOLE_LINKS = TagGroup.of("036D", SERIES_LINK, "036H");

  /** What may lead from a part to its whole: 4000, 4140, 4160, 4180 ff. and 4105. */
  public static final TagGroup UPWARD_LINKS =
      TagGroup.of(TITLE, "036B", "036D", SERIES_LINK, "036H");

  /** The notes of a description, from 4201 on, with the related titles in 4241 to 4244. */
  public static final TagGroup NOTES =
      TagGroup.of("037A-C", "037G", "039B-E", "046A-V", "046Y", "047K-M", "047O-Q");

  /** 4241 to 4249, 4255, 4256, 4261, 4262 and 4276, each of which names another title. */
  public static final TagGroup RELATED_TITLES = TagGroup.of("039B-E", "039H-I", "039S-Z");

  private TitleFields() {}

  /** The title proper in 4000, with its filing marks. */
  public static Optional<String> titleProper(PicaRecord record) {
    return record.value(TITLE, 'a');
  }

  /** The year, or the first of several, in 1100. */
  public static Optional<String> year(PicaRecord record) {
    return record.value(YEAR, 'a');
  }

  /** The date in 1110 in the form that sorts. */
  public static Optional<String> sortingDate(PicaRecord record) {
    return record.value(CREATION_DATE, 'r');
  }

  /**
   * The code of a relation's wording in 4241 ff.: $a, but $i at K10plus. The DNB has an ISBN in $i.
   */
  public static char wordingCode(Field relation) {
    return relation.value('i').filter(text -> text.matches("(?s)(?!ISBN)\\p{L}.*")).isPresent()
        ? 'i'
        : 'a';
  }

  /**
   * The tag with which the linked title answers a link in 4241 to 4244. Supplement and main work
   * answer each other; parallel editions and title changes answer with the same tag.
   */
  public static Optional<String> reciprocalTag(Field link) {
    return switch (link.tag().name()) {
      case LARGER_UNIT -> Optional.of(SMALLER_UNIT);
      case SMALLER_UNIT -> Optional.of(LARGER_UNIT);
      case PARALLEL_EDITION, TITLE_CHANGE -> Optional.of(link.tag().name());
      default -> Optional.empty();
    };
  }
}
