package picaterm.record.internal;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import picaterm.record.Field;
import picaterm.record.Period;
import picaterm.record.PicaRecord;

/** What a finding aid takes from archive records beyond the {@link TitleFields}. */
public final class ArchiveFields {
  /** 3001 to 3009. */
  public static final String FURTHER_WRITER = "028B";

  /** 4085, the address of a digital copy in $u. */
  public static final String DIGITAL_COPY = "009Q";

  /** 4201. */
  public static final String NOTE = "037A";

  /** 4221, script and language in words. */
  public static final String LANGUAGE_NOTE = "046L";

  /** 4233. */
  public static final String CONDITION = "046X";

  /** 4700, the cataloguer's remark, which no finding aid shows. */
  public static final String REMARK = "047A";

  /** 4705, the Regest. */
  public static final String SUMMARY = "047K";

  /** 4707, literature and related works. */
  public static final String LITERATURE = "047M";

  /** 5560. */
  public static final String DESCRIPTORS = "044N";

  /** The remark that keeps a unit, and all below it, out of finding aids. */
  public static final String INTERNAL_ONLY = "Nur intern";

  /** The sort form in 1110 of an undated item. */
  public static final String UNDATED = "XXXX";

  public static final String ESTATE_TYPE = "Qdxe";
  public static final String HEADING_TYPE = "Quxe";
  public static final String LETTER_TYPE = "Daxe";
  public static final String MANUSCRIPT_TYPE = "Haxe";
  public static final String DOCUMENT_TYPE = "Laxe";
  public static final String COLLECTED_TYPE = "Vaxe";

  /** 4801, with the provenance in $a and the restrictions on use in $c. */
  public static final String COPY_COMMENT = "237A";

  /** 4233 and 4704, the material's condition and how far it is catalogued. */
  public static final TagGroup STATE_NOTES = TagGroup.of(CONDITION, "047J");

  /** The persons and bodies of the four field groups, 4501 to 4533. */
  public static final TagGroup GROUP_NAMES =
      TagGroup.of("070B", "070D", "070N", "070P", "071B", "071D", "071N", "071P");

  /** The titles of the four field groups, 4509 to 4539. */
  public static final TagGroup GROUP_TITLES = TagGroup.of("070K", "070V", "071K", "071V");

  /** 3000 to 3009 and 3100 to 3109, who wrote the item or formed the Nachlass. */
  public static final TagGroup WRITERS = TagGroup.of("028A", FURTHER_WRITER, "029A");

  /** The bodies among the {@link #GROUP_NAMES}. */
  public static final TagGroup GROUP_BODIES = TagGroup.of("070D", "070P", "071D", "071P");

  /** 3010 ff. and 3110 ff., the other persons and bodies involved. */
  public static final TagGroup CONTRIBUTORS = TagGroup.of("028C", "029F");

  private ArchiveFields() {}

  public static boolean isInternal(PicaRecord record) {
    return record.fields(REMARK).stream()
        .flatMap(remark -> remark.values('a').stream())
        .anyMatch(text -> text.strip().replaceFirst("[.!]$", "").equalsIgnoreCase(INTERNAL_ONLY));
  }

  /** The 1100 that a record's 1110 calls for. */
  public static Optional<Field> years(PicaRecord record) {
    String date = TitleFields.sortingDate(record).orElse("");
    if (date.equals(UNDATED)) {
      return Optional.of(Field.of(TitleFields.YEAR, 'a', UNDATED));
    }
    return Period.parse(date)
        .map(
            period -> {
              Field first = Field.of(TitleFields.YEAR, 'a', year(period.first()));
              return period.isRange() && period.isClosed()
                  ? first.and('b', year(period.last().orElseThrow()))
                  : first;
            });
  }

  private static String year(LocalDate day) {
    return String.format(Locale.ROOT, "%04d", day.getYear());
  }
}
