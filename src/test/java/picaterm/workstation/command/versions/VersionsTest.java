package picaterm.workstation.command.versions;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class VersionsTest extends AtDesk {
  private String idn;
  private Desk otto;

  @BeforeEach
  void enterAndCorrectATitle() {
    idn = desk.enter("0500 Aa\n4000 Moos");
    desk.at("2026-03-02T10:00:00Z");
    otto = desk.colleague(new User("otto", "1240", 2));
    otto.correct(idn, "Moos", "Farn\n7001 x\n7100 F 1");
    desk.at("2026-03-03T11:00:00Z");
  }

  @Test
  void theListSaysWhoChangedWhatAndWhen() {
    assertThat(desk.type("ver"))
        .endsWith(
            "1|01-03-26 09:00:00|1140|ida|eingegeben|\n2|02-03-26 10:00:00|1240|otto|korrigiert|4000 7001 7100 7800 7900\n");
    assertThat(desk.type("ver 2")).contains("  0500 Aa\n- 4000 Moos\n+ 4000 Farn\n");
  }

  @Test
  void restoringMakesANewVersionAndLeavesOtherLibrariesCopies() {
    assertThat(desk.type("ver zurueck 1"))
        .startsWith("OK")
        .contains("4000 Moos", "Eingabe: 1140:01-03-26 Änderung: 1140:03-03-26 11:00:00");
    assertThat(desk.type("s da; ver"))
        .contains("7100 F 1", "3|03-03-26 11:00:00|1140|ida|wiederhergestellt|4000");
    assertThat(desk.type("ver zurueck 9")).startsWith("Fehler:");
  }

  @Test
  void aDeletedRecordComesBackUnderItsIdn() {
    String gone = desk.enter("0500 Aa\n4000 Flechte");
    desk.type("loe");
    desk.answer(true);
    assertThat(otto.type("ver geloescht")).contains("1 Treffer", gone);
    assertThat(otto.type("ver " + gone + " zurueck"))
        .contains("OK", "IDN: " + gone, "4000 Flechte");
    assertThat(otto.type("f tit flechte; ver geloescht"))
        .contains("S3: 1 Treffer", "S4: 0 Treffer");
  }

  @Test
  void aVersionThatLinksToADeletedRecordWaitsForThatOne() {
    String ida = desk.enter("005 Tp1\n100 Amsel, Ida");
    String book = desk.enter("0500 Aa\n3000 !" + ida + "!\n4000 Tang");
    desk.correct(book, "3000 !" + ida + "!Amsel, Ida [Tp1]", "");
    desk.type("f idn " + ida + "; loe");
    desk.answer(true);
    assertThat(desk.type("ver " + book + " zurueck 1")).startsWith("Fehler:").contains(ida);
  }

  @Test
  void afterAConflictASecondSaveAsksBeforeItOverwrites() {
    desk.edit("k");
    otto.correct(idn, "Farn", "Tang");
    assertThat(desk.save("0500 Aa\n4000 Gras")).startsWith("Fehler:");
    assertThat(desk.save("0500 Aa\n4000 Gras")).endsWith("?\n");
    assertThat(desk.stored(idn).value("021A", 'a')).contains("Tang");
    assertThat(desk.answer(true)).startsWith("OK").contains("4000 Gras");
  }
}
