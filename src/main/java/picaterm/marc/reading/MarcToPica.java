package picaterm.marc.reading;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import picaterm.directory.Directories;
import picaterm.record.PicaRecord;

/**
 * Converts a MARC 21 record to PICA+, as a title, an authority record or holdings by leader/06.
 * Several threads may use it at once.
 *
 * <p>A record whose 003 is DE-101 keeps its 001 as IDN. Any other title has no IDN and keeps its
 * number with its source in 2199: {@code 006Y $0(DE-627)1234567}.
 *
 * <p>{@code $0 (DE-101)…} becomes a link with the expansion that a dump would have: {@code 028A
 * $9118540238$7Tp$Agnd$0118540238$dJohann Wolfgang$aGoethe$4aut}. A name that has only a GND number
 * stays as text, with the number in the subfield that the directory has for it and PICA3 shows in
 * braces: {@code 028A $6118540238$dJohann Wolfgang$aGoethe$4aut}. That is $6 in names, chains and
 * 1131, and $5 in 5550. Another network's record numbers are never kept as links.
 */
public final class MarcToPica {
  /**
   * A converted record.
   *
   * @param notCarried what has no place in the record, once for each occurrence: a MARC field such
   *     as "999", or a field and subfield such as "245 $k"
   * @param warnings sentences for the user, in the user's language
   */
  public record Result(PicaRecord record, List<String> notCarried, List<String> warnings) {
    public Result {
      notCarried = List.copyOf(notCarried);
      warnings = List.copyOf(warnings);
    }
  }

  private final Supplier<TitleReading> titles;
  private final Supplier<AuthorityReading> authorities;
  private final Supplier<HoldingReading> holdings;

  /** The rules for a kind of record are loaded when the first one needs them. */
  public MarcToPica(Directories directories) {
    titles = Suppliers.memoize(() -> new TitleReading(directories));
    authorities = Suppliers.memoize(() -> new AuthorityReading(directories));
    holdings = Suppliers.memoize(HoldingReading::new);
  }

  public Result convert(MarcRecord marc) {
    if (MarcRecord.isHoldings(marc.type())) {
      return holdings.get().read(marc);
    }
    return marc.type() == 'z' ? authorities.get().read(marc) : titles.get().read(marc);
  }
}
