package picaterm.exchange.io;

import java.util.List;
import java.util.Optional;
import picaterm.exchange.Entry;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.LibraryBlocks;
import picaterm.text.internal.SizeLimits;

/** A converted title, and the holdings records that follow it in its file or its SRU hit. */
public final class TitleWithHoldings {
  private final PicaRecord title;
  private final Conversion conversion;
  private final LibraryBlocks blocks;
  private long fields;
  private long characters;

  private TitleWithHoldings(PicaRecord title, Conversion conversion) {
    this.title = title;
    this.conversion = conversion;
    blocks = new LibraryBlocks(title.holdings());
    fields = title.fields().size();
  }

  /** None unless the entry is a sound, converted record other than holdings. */
  public static Optional<TitleWithHoldings> of(Entry entry) {
    return entry
        .source()
        .conversion()
        .filter(conversion -> !conversion.holdings())
        .flatMap(how -> entry.record().map(title -> new TitleWithHoldings(title, how)));
  }

  /** Takes the entry's copies if it is a holdings record of this title, and they have room. */
  public boolean join(Entry entry) {
    Optional<Conversion> how = entry.source().conversion().filter(Conversion::holdings);
    if (how.isEmpty() || entry.record().isEmpty()) {
      return false;
    }
    PicaRecord holdings = entry.record().get();
    boolean belongs =
        conversion.number().isEmpty()
            ? how.get().number().isEmpty()
                && title.idn().isPresent()
                && title.idn().equals(holdings.idn())
            : conversion.number().equals(how.get().number());
    if (!belongs) {
      return false;
    }
    fields += holdings.fields().size();
    characters += holdings.toString().length();
    if (SizeLimits.RECORD.exceededBy(fields, 2 * characters).isPresent()) {
      return false;
    }
    List<Holding> brought = holdings.holdings();
    return !brought.stream()
        .flatMap(block -> blocks.join(block, known -> true).stream())
        .toList()
        .contains(LibraryBlocks.Outcome.NO_ROOM);
  }

  public PicaRecord record() {
    return characters == 0 ? title : PicaRecord.of(title.titleFields(), blocks.holdings());
  }
}
