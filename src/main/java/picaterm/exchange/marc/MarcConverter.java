package picaterm.exchange.marc;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.marc4j.marc.ControlField;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.exchange.io.Conversion;
import picaterm.exchange.io.InstancePool;
import picaterm.exchange.io.RecordBuilder;
import picaterm.marc.Agency;
import picaterm.marc.reading.MarcToPica;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.CopyFields;
import picaterm.text.Message;

/** Hands the MARC records of one file to the mapping, and notes by what each is known again. */
public final class MarcConverter {
  private static final int DATE_ENTERED = 6;

  private final Supplier<MarcFactory> factory = Suppliers.memoize(MarcFactory::newInstance);
  private final InstancePool<MarcToPica> mapping;
  private final OwnNumbers ownNumbers;
  private final String isil;

  /** The sound title that only holdings have followed so far. */
  private Optional<Record> title = Optional.empty();

  private boolean unfinished;

  /** The mapping is loaded only when a record needs it. */
  public MarcConverter(Directories directories, Agency agency) {
    mapping = new InstancePool<>(() -> new MarcToPica(directories));
    ownNumbers = new OwnNumbers(agency);
    isil = agency.isil();
  }

  MarcRecordBuilder begin(RecordBuilder draft, int line, int column) {
    if (unfinished) {
      endTitle();
    }
    unfinished = true;
    return new MarcRecordBuilder(factory.get(), draft, line, column);
  }

  /** Fills the draft, unless the MARC record has a fault. */
  void convert(MarcRecordBuilder read, RecordBuilder draft) {
    unfinished = false;
    Optional<Record> sound = read.finish();
    if (read.isHoldings()) {
      sound.ifPresent(this::nameTitle);
    } else if (sound.filter(marc -> marc.getLeader().getTypeOfRecord() == 'z').isEmpty()) {
      title = sound;
    }
    sound.ifPresent(marc -> convert(marc, read.isHoldings(), read.notCarried(), draft));
  }

  /** Says that the holdings which follow are not those of the last title, as after an SRU hit. */
  public void endTitle() {
    title = Optional.empty();
  }

  /** In the DNB's MARC21plus, holdings have no 004 and belong to the title before them. */
  private void nameTitle(Record holdings) {
    String source = control(holdings, "003");
    title
        .filter(marc -> control(holdings, "004").isEmpty() && control(marc, "003").equals(source))
        .map(Record::getControlNumber)
        .ifPresent(
            number -> holdings.addVariableField(factory.get().newControlField("004", number)));
  }

  private void convert(Record marc, boolean holdings, List<String> unread, RecordBuilder draft) {
    char type = marc.getLeader().getTypeOfRecord();
    // The mapping has a code for the deletion of an authority record or a copy.
    if (marc.getLeader().getRecordStatus() == 'd' && type != 'z' && !holdings) {
      draft.skip(Message.of("exchange.marc-deleted"));
      return;
    }
    ownNumbers.recognise(marc);
    draft.defer(() -> map(marc, holdings, unread, draft));
  }

  /** Runs on any thread, so it must not depend on the records before. */
  private void map(Record marc, boolean holdings, List<String> unread, RecordBuilder draft) {
    String source = control(marc, "003");
    String number = control(marc, holdings ? "004" : "001");
    MarcToPica.Result result = mapping.use(each -> each.convert(marc));
    List<String> notCarried = new ArrayList<>(unread);
    notCarried.addAll(result.notCarried());
    result.warnings().forEach(warning -> draft.warn(Message.verbatim(warning)));
    draft.converted(
        holdings ? inBlockOfOwner(result.record()) : result.record(),
        new Conversion(
            number.isEmpty() || source.equals(OwnNumbers.DNB) ? "" : "(" + source + ")" + number,
            holdings ? control(marc, "001") : distinction(marc, source),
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
  private static String distinction(Record marc, String source) {
    String kind = marc.getLeader().getTypeOfRecord() == 'z' ? "z" : "";
    if (!source.isEmpty()) {
      return kind;
    }
    String fixed = control(marc, "008");
    String agency =
        marc.getVariableField("040") instanceof DataField field
            ? Objects.requireNonNullElse(field.getSubfieldsAsString("a"), "")
            : "";
    return kind + fixed.substring(0, Math.min(fixed.length(), DATE_ENTERED)) + agency;
  }

  /** The value of a control field, or "". */
  static String control(Record marc, String tag) {
    for (ControlField field : marc.getControlFields()) {
      if (field.getTag().equals(tag)) {
        return field.getData();
      }
    }
    return "";
  }
}
