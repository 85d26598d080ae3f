package picaterm.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.record;
import static picaterm.workstation.Desk.IDA;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picaterm.record.PicaRecord;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;

/** 1108 is 011F, also in a record that an earlier release stored with 001F. */
class CopyrightDateTest extends AtDesk {
  private static final String EARLIER =
      "001F $a2023$n© 2023\n001F $o2024\n002@ $0Aa\n003@ $0111\n011@ $a2024\n021A $aMoos";

  @Test
  void isStoredAs011F() {
    String idn = desk.enter("0500 Aa\n1100 2024\n1108 2023$n© 2023\n4000 Moos");
    assertThat(desk.stored(idn).toString()).contains("011@ $a2024\n011F $a2023$n© 2023\n021A");
  }

  @Test
  void theFormerTagIsShownAndCorrectedAs1108() {
    desk.load(EARLIER);
    assertThat(desk.type("f idn 111")).contains("1100 2024\n1108 2023$n© 2023\n1108 $o2024\n");
    assertThat(desk.correct("111", "$o2024", "$o2025")).startsWith("OK");
    assertThat(desk.stored("111").toString()).contains("011F $o2025").doesNotContain("001F");
  }

  @Test
  void theFormerTagIsExportedAs011FAndImportedAgainUnchanged() {
    desk.load(EARLIER);
    List<PicaRecord> exported = new ArrayList<>();
    desk.catalog().export(new int[] {1}, exported::add, Progress.NONE);
    assertThat(exported.get(0).toString())
        .endsWith("003@ $0111\n011@ $a2024\n011F $a2023$n© 2023\n011F $o2024\n021A $aMoos\n");
    assertThat(desk.type("f idn 111; s m")).contains("264  2 $c 2024", "264  4 $c © 2023");
    assertThat(desk.catalog().load(List.of(record(EARLIER), exported.get(0)), IDA))
        .isEqualTo(new ImportCount(0, 0, 2));
  }

  @Test
  void anotherSystems001FStays() {
    desk.load("001F $0x\n002@ $0Aa\n003@ $0111");
    assertThat(desk.stored("111").value("001F", '0')).contains("x");
  }
}
