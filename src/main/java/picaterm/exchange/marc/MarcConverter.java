package picaterm.exchange.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  private final MarcToPica mapping;
  private final OwnNumbers ownNumbers;
  private final String isil;

  /** The sound title that only holdings have followed so far. */
  private Optional<MarcRecord> title = Optional.empty();

  private boolean unfinished;

  public MarcConverter(Directories directories, Agency agency) {
    mapping = new MarcToPica(directories);
    ownNumbers = new OwnNumbers(agency);
    isil = agency.isil();
  }

  MarcRecordBuilder begin(RecordBuilder draft, int line, int column) {
    if (unfinished) {
      endTitle();
    }
    unfinished = true;
    return new MarcRecordBuilder(draft, line, column);
  }

  /** Fills the draft, unless the MARC record has a fault. */
  void convert(MarcRecordBuilder read, RecordBuilder draft) {
    unfinished = false;
    Optional<MarcRecord> sound = read.finish();
    if (read.isHoldings()) {
      sound.ifPresent(this::nameTitle);
    } else if (sound.filter(marc -> marc.type() == 'z').isEmpty()) {
      title = sound;
    }
    sound.ifPresent(marc -> convert(marc, read.isHoldings(), read.notCarried(), draft));
  }

  /** Says that the holdings which follow are not those of the last title, as after an SRU hit. */
  public void endTitle() {
    title = Optional.empty();
  }

  /** In the DNB's MARC21plus, holdings have no 004 and belong to the title before them. */
  private void nameTitle(MarcRecord holdings) {
    String source = holdings.control("003");
    title
        .filter(marc -> holdings.control("004").isEmpty() && marc.control("003").equals(source))
        .map(marc -> marc.control("001"))
        .ifPresent(number -> holdings.controls().add(new MarcRecord.Control("004", number)));
  }

  private void convert(
      MarcRecord marc, boolean holdings, List<String> unread, RecordBuilder draft) {
    char type = marc.type();
    // The mapping has a code for the deletion of an authority record or a copy.
    if (marc.status() == 'd' && type != 'z' && !holdings) {
      draft.skip(Message.of("exchange.marc-deleted"));
      return;
    }
    ownNumbers.recogniseSource(marc);
    draft.defer(() -> map(marc, holdings, unread, draft));
  }

  /** Runs on any thread, so it must not depend on the records before. */
  private void map(MarcRecord marc, boolean holdings, List<String> unread, RecordBuilder draft) {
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
    String kind = marc.type() == 'z' ? "z" : "";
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
