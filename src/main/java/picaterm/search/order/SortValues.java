package picaterm.search.order;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.util.BytesRef;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.ClassMarks;
import picaterm.record.internal.CopyFields;
import picaterm.record.internal.MarkedTitle;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.RecordDates;

/** Puts into the index what one record is sorted by. */
public final class SortValues {
  /** Stamps have two digits for the year; the oldest catalogue data are from the seventies. */
  private static final String FIRST_YEAR = "70";

  private static final List<SortKey> KEYS = List.of(SortKey.values());

  private final Collation collation = new Collation();
  private final PicaRecord record;
  private final Function<Field, String> heading;
  private final Function<Field, String> markedWhole;

  /**
   * @param heading gives the name in a field, or that of its link's target
   * @param markedWhole gives the title that a volume links to, with its filing marks
   */
  public SortValues(
      PicaRecord record, Function<Field, String> heading, Function<Field, String> markedWhole) {
    this.record = record;
    this.heading = heading;
    this.markedWhole = markedWhole;
  }

  /** Whether a title may move in a sorted list when this link's target is renamed. */
  public static boolean dependOn(Field link) {
    return link.is(TitleFields.TITLE)
        || TitleFields.CREATORS.contains(link)
        || TitleFields.ADDRESSEES.contains(link);
  }

  public void addTo(IndexEntries entries) {
    String year = RecordDates.yearToSort(record);
    for (SortKey key : KEYS) {
      entries.sortValue(key.field(), value(key, year));
    }
  }

  /** Empty where the record has none. One without a date in 1110 stands under its year. */
  private BytesRef value(SortKey key, String year) {
    return switch (key) {
      case TITLE -> collation.words(filingTitle());
      case PERSON -> name(creator());
      case ADDRESSEE -> name(TitleFields.ADDRESSEES.first(record));
      case YEAR -> text(year);
      case DATE -> {
        String date = RecordDates.dateToSort(record);
        yield text(date.isEmpty() ? year : date);
      }
      case SHELFMARK -> text(shelfmarks());
      case DEWEY -> text(ClassMarks.dewey(record));
      case CATEGORY -> text(ClassMarks.category(record));
      case CLASS_MARK -> text(ClassMarks.other(record));
      case CHANGED -> text(changed());
    };
  }

  private static BytesRef text(String value) {
    return new BytesRef(value.getBytes(UTF_8));
  }

  private BytesRef name(Optional<Field> field) {
    return collation.name(field.map(heading).orElse(""));
  }

  private String filingTitle() {
    String marked =
        record.isAuthority()
            ? AuthorityFields.HEADINGS.first(record).map(heading).orElse("")
            : MarkedTitle.of(record, markedWhole);
    return marked.indexOf('@') < 0 && marked.indexOf('{') < 0 ? marked : Filing.filed(marked);
  }

  private Optional<Field> creator() {
    if (!record.isAuthority()) {
      return TitleFields.CREATORS.first(record);
    }
    return RecordType.of(record).isWork()
        ? record.fields().stream().filter(Links::namesFirstCreator).findFirst()
        : record.field(AuthorityFields.PERSON_NAME);
  }

  /** A line for each library's first shelfmark: its ILN, a tab, and the shelfmark. */
  private String shelfmarks() {
    StringBuilder lines = new StringBuilder();
    String library = "";
    boolean wanted = true;
    for (Field field : record.fields()) {
      if (field.is(Holding.OPENER)) {
        library = new Holding(List.of(field)).library().replace('\n', ' ');
        wanted = true;
      } else if (wanted && field.is(CopyFields.SHELFMARK)) {
        String shelfmark = field.value('a').orElse("");
        wanted = shelfmark.isBlank();
        if (!wanted) {
          lines.append(library).append('\t').append(shelfmark.replace('\n', ' ')).append('\n');
        }
      }
    }
    return lines.toString();
  }

  /**
   * This library's shelfmark among the lines, or "". A block that names no library is everyone's.
   */
  static String ownShelfmark(String lines, String iln) {
    for (int start = 0; start < lines.length(); ) {
      int tab = lines.indexOf('\t', start);
      int end = lines.indexOf('\n', tab);
      if (tab == start || (tab - start == iln.length() && lines.startsWith(iln, start))) {
        return lines.substring(tab + 1, end);
      }
      start = end + 1;
    }
    return "";
  }

  private String changed() {
    String stamp = SystemFields.stamp(record, SystemFields.CHANGED);
    int day = stamp.indexOf(':') + 1;
    int month = stamp.indexOf('-', day) + 1;
    int year = stamp.lastIndexOf('-') + 1;
    if (month == 0 || stamp.indexOf('-', month) + 1 != year) {
      return "";
    }
    return new StringBuilder(24)
        .append(stamp.substring(year).compareTo(FIRST_YEAR) < 0 ? "20" : "19")
        .append(stamp, year, stamp.length())
        .append(stamp, month, year - 1)
        .append(stamp, day, month - 1)
        .append(SystemFields.timeOfChange(record).orElse(""))
        .toString();
  }
}
