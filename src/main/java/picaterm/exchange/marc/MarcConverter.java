package picaterm.exchange.marc;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.RecordBuilder;
import picaterm.marc.Agency;
import picaterm.marc.reading.MarcRecord;
import picaterm.marc.reading.MarcToPica;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.text.Message;

/** Hands the MARC records of one file to the mapping, and notes by what each is known again. */
public final class MarcConverter {
  private static final int DATE_ENTERED = 6;
  private static final char AUTHORITY = 'z';

  private final MarcToPica mapping;
  private final OwnNumbers ownNumbers;
  private final String isil;

  /** The title that only holdings have followed so far. It yields nothing if it is broken. */
  private @Nullable Supplier<Optional<MarcRecord>> title;

  public MarcConverter(Directories directories, Agency agency) {
    mapping = new MarcToPica(directories);
    ownNumbers = new OwnNumbers(agency);
    isil = agency.isil();
  }

  /**
   * Fills the draft, unless the MARC record has a fault. Where its type shows that it does not
   * depend on the records before, even the parsing is left to whichever thread needs the draft.
   *
   * @param type leader/06, or a blank if only parsing can tell
   */
  void convert(
      char type, MarcRecordBuilder read, Consumer<MarcRecordBuilder> parser, RecordBuilder draft) {
    Supplier<Optional<MarcRecord>> sound = Suppliers.memoize(() -> parse(read, parser));
    if (type < 'a' || MarcRecord.isHoldings(type) || (type == AUTHORITY && title != null)) {
      Optional<MarcRecord> parsed = sound.get();
      if (read.isHoldings()) {
        parsed.ifPresent(this::nameTitle);
        parsed.ifPresent(ownNumbers::recogniseSource);
      } else if (parsed.filter(marc -> marc.type() == AUTHORITY).isEmpty()) {
        title = parsed.isPresent() ? sound : null;
      }
    } else if (type != AUTHORITY) {
      title = sound;
    }
    draft.defer(() -> sound.get().ifPresent(marc -> map(marc, read.notCarried(), draft)));
  }

  private Optional<MarcRecord> parse(MarcRecordBuilder read, Consumer<MarcRecordBuilder> parser) {
    parser.accept(read);
    Optional<MarcRecord> sound = read.finish();
    if (sound.isPresent() && !read.isHoldings() && !isDeletedTitle(sound.get())) {
      ownNumbers.recogniseSource(sound.get());
    }
    return sound;
  }

  /** The mapping has a code for the deletion of an authority record or a copy. */
  private static boolean isDeletedTitle(MarcRecord marc) {
    return marc.status() == 'd' && marc.type() != AUTHORITY && !MarcRecord.isHoldings(marc.type());
  }

  /** Says that the holdings which follow are not those of the last title, as after an SRU hit. */
  public void endTitle() {
    title = null;
  }

  /** In the DNB's MARC21plus, holdings have no 004 and belong to the title before them. */
  private void nameTitle(MarcRecord holdings) {
    if (title == null || !holdings.control("004").isEmpty()) {
      return;
    }
    title
        .get()
        .filter(marc -> marc.control("003").equals(holdings.control("003")))
        .map(marc -> marc.control("001"))
        .ifPresent(number -> holdings.controls().add(new MarcRecord.Control("004", number)));
  }

  /** Runs on any thread, so it must not depend on the records before. */
  private void map(MarcRecord marc, List<String> unread, RecordBuilder draft) {
    if (isDeletedTitle(marc)) {
      draft.skip(Message.of("exchange.marc-deleted"));
      return;
    }
    boolean holdings = MarcRecord.isHoldings(marc.type());
    ownNumbers.recogniseLinks(marc);
    String source = marc.control("003");
    String number = marc.control(holdings ? "004" : "001");
    MarcToPica.Result result = mapping.convert(marc);
    List<String> notCarried = new ArrayList<>(unread);
    notCarried.addAll(result.notCarried());
    result.warnings().forEach(warning -> draft.warn(Message.verbatim(warning)));
    draft.converted(
        holdings ? inBlockOfOwner(result.record()) : result.record(),
        new Conversion(
            number.isEmpty() || source.equals(OwnNumbers.DNB) ? "" : "(" + source + ")" + number,
            holdings ? marc.control("001") : distinction(marc, source),
            holdings,
            notCarried));
  }

  /**
   * MARC gives no ILN, so another library's block is named by its ISIL: {@code 101@ $aDE-4}. A copy
   * without a block is the user's own.
   */
  private PicaRecord inBlockOfOwner(PicaRecord holdings) {
    Optional<String> other =
        CopyFields.owner(holdings)
            .filter(owner -> !isil.isEmpty() && !owner.equalsIgnoreCase(isil));
    if (other.isEmpty()) {
      return holdings;
    }
    List<Field> block = new ArrayList<>(List.of(Field.of(Holding.OPENER, 'a', other.get())));
    holdings.holdings().forEach(each -> block.addAll(each.fields()));
    return PicaRecord.of(holdings.titleFields(), List.of(new Holding(block)));
  }

  /**
   * Many systems count from 1 and write no 003. Who first catalogued a record, and on which day,
   * stays the same when it is changed. Authority records are often counted apart from titles.
   */
  private static String distinction(MarcRecord marc, String source) {
    String kind = marc.type() == AUTHORITY ? "z" : "";
    if (!source.isEmpty()) {
      return kind;
    }
    String fixed = marc.control("008");
    return kind + fixed.substring(0, Math.min(fixed.length(), DATE_ENTERED)) + firstAgency(marc);
  }

  /** All $a of the first 040. */
  private static String firstAgency(MarcRecord marc) {
    StringBuilder agency = new StringBuilder();
    for (MarcRecord.Data field : marc.fields()) {
      if (field.tag().equals("040")) {
        for (int i = 0; i < field.codes().length; i++) {
          agency.append(field.codes()[i] == 'a' ? field.values()[i] : "");
        }
        break;
      }
    }
    return agency.toString();
  }
}
