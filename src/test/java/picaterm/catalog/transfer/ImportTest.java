package picaterm.catalog.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.record;
import static picaterm.workstation.Desk.IDA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.catalog.ImportCount;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;

class ImportTest extends AtDesk {
  private final PicaRecord moos =
      record("001A $01250:29-09-12\n002@ $0Aa\n003@ $0111\n021A $aMoos");
  private final PicaRecord farn = record("002@ $0Aa\n021A $aFarn");

  @Test
  void keepsTheStampsItFindsAndAddsWhatIsMissing() {
    desk.load(List.of(moos, farn));
    assertThat(exported().get(0).toString())
        .startsWith(
            "001A $01250:29-09-12\n001B $01140:01-03-26$t09:00:00.000\n001D $01140:01-03-26\n002@");
    assertThat(exported().get(1).idn().filter(Idn::isValid)).isPresent();
  }

  @Test
  void runningItAgainChangesNothing() {
    assertThat(desk.catalog().load(List.of(moos, farn), IDA)).isEqualTo(new ImportCount(2, 0, 0));
    desk.at("2026-04-01T00:00:00Z");
    assertThat(desk.catalog().load(List.of(moos, farn), IDA)).isEqualTo(new ImportCount(0, 0, 2));
  }

  @Test
  void aTrialCountsAndStoresNothing() {
    desk.load(List.of(moos));
    assertThat(desk.catalog().tryLoad(List.of(moos, farn), IDA))
        .isEqualTo(new ImportCount(1, 0, 1));
    assertThat(exported()).hasSize(1);
  }

  @Test
  void aKnownIdnReplacesTheRecordInItsPlace() {
    desk.load(List.of(moos, farn));
    PicaRecord changed = record("002@ $0Aa\n003@ $0111\n021A $aFlechte");
    assertThat(desk.catalog().load(List.of(changed), IDA)).isEqualTo(new ImportCount(0, 1, 0));
    assertThat(exported())
        .extracting(each -> each.value("021A", 'a').orElseThrow())
        .containsExactly("Flechte", "Farn");
    assertThat(desk.stored("111").value("001A", '0')).contains("1250:29-09-12");
  }

  private List<PicaRecord> exported() {
    List<PicaRecord> records = new ArrayList<>();
    desk.catalog()
        .export(desk.catalog().inOrderOfEntry(Optional.empty()), records::add, Progress.NONE);
    return records;
  }
}
