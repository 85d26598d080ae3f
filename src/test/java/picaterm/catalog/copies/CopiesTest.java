package picaterm.catalog.copies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class CopiesTest extends AtDesk {
  private static final String FARN = "002@ $0Aa\n003@ $019\n021A $aFarn\n";

  private String idn;
  private String epn;

  @BeforeEach
  void enterATitleWithACopy() {
    idn = desk.enter("0500 Aa\n4000 Moos");
    desk.at("2026-03-02T10:11:12.130Z");
    desk.edit("e e1");
    desk.save("7001 x\n7100 2026 A 1\n4801 Geschenk*nur im Lesesaal\n8598 N 17");
    epn = desk.stored(idn).value("203@", '0').orElseThrow();
    desk.at("2026-03-03T08:00:00Z");
  }

  @Test
  void aNewCopyGetsItsDateNumberAndStampButTheTitleNoChangeStamp() {
    assertThat(Idn.isValid(epn)).isTrue();
    assertThat(desk.type("s d"))
        .endsWith(
            """
            Eingabe: 1140:01-03-26 Änderung: 1140:01-03-26 09:00:00 Status: 1140:01-03-26

            0500 Aa
            4000 Moos
            7001 02-03-26 : x
            4801 Geschenk*nur im Lesesaal
            7100 2026 A 1
            7800 %s
            7900 02-03-26 10:11:12.130
            8598 N 17
            """
                .formatted(epn));
    assertThat(desk.stored(idn).toString())
        .contains("101@ $a1\n201B/01 ", "209A/01 $a2026 A 1$x00");
  }

  @Test
  void aCorrectionKeepsDateAndNumberAndRenewsTheStamp() {
    assertThat(desk.edit("k e1")).startsWith("7001 02-03-26 : x\n").doesNotContain("4000");
    assertThat(desk.save("7001 a\n7100 2026 A 2"))
        .contains("7001 02-03-26 : a\n7100 2026 A 2\n7800 " + epn + "\n7900 03-03-26 08:00:00.000");
  }

  @Test
  void eachLibraryCountsItsOwnCopiesAndCannotTouchTheOthers() {
    Desk otto = desk.colleague(new User("otto", "1240", 2));
    assertThat(otto.type("f tit moos; k e1"))
        .contains("Fehler: Die Bibliothek 2 hat")
        .doesNotContain("2026 A 1");
    otto.edit("e e1");
    assertThat(otto.save("E001 x\n7100 F 7")).contains("7100 F 7").doesNotContain("2026 A 1");
    assertThat(otto.type("s da")).contains("7100 2026 A 1", "7100 F 7");
    otto.type("loe e1");
    otto.answer(true);
    assertThat(desk.stored(idn).holdings())
        .singleElement()
        .satisfies(holding -> assertThat(holding.iln()).isEqualTo("1"));
  }

  @Test
  void aCopyThatIsLeftOutOfTheTextStays() {
    desk.edit("k");
    assertThat(desk.save("0500 Aa\n4000 Farn"))
        .contains("Warnung: Exemplar 7001 stand nicht im Text", "7100 2026 A 1");
  }

  @Test
  void theCopyEditorTakesOnlyItsCopy() {
    assertThat(desk.type("e e1")).startsWith("Fehler: Exemplar 7001 gibt es schon");
    assertThat(desk.edit("e e*")).startsWith("7002 x");
    assertThat(desk.save("7002 x\n4000 Farn")).startsWith("Fehler: Zeile 2");
    assertThat(desk.save("7002 x\n7800 " + epn)).startsWith("Fehler: Zeile 2");
  }

  @Test
  void aNewCopyNeedsItsKeyButAnImportedOneWithoutBlocksNothing() {
    desk.edit("e e2");
    assertThat(desk.save("7002\n7100 A 2")).startsWith("Fehler: Zeile 2").contains("7002 x");
    desk.load(
        "002@ $0Aa\n003@ $0100000010\n021A $aFarn\n101@ $a1\n209A/01 $aA 3$x00\n237A/01 $aGeschenk");
    assertThat(desk.colleague(Desk.IDA).correct("100000010", "Farn", "Farne"))
        .startsWith("OK")
        .contains("Warnung:", "7100 A 3");
  }

  @Test
  void aTitleCanBeDeletedOnlyAfterItsCopies() {
    assertThat(desk.type("loe")).startsWith("Fehler:").contains("noch ein Exemplar");
    desk.type("loe e1");
    assertThat(desk.answer(true)).startsWith("OK").doesNotContain("7001 ");
    desk.type("loe");
    desk.answer(true);
    assertThat(desk.catalog().count()).isZero();
  }

  @Test
  void aDeletedLastCopyThatIsRestoredCanBeCorrected() {
    String restored = desk.enter("0500 Aa\n4000 Farn\n7001 x\n7100 F 1");
    desk.type("loe e1");
    desk.answer(true);
    desk.type("ver zurueck 1");
    assertThat(desk.stored(restored).fields("101@")).hasSize(1);
    assertThat(desk.edit("k e1")).contains("7100 F 1");
  }

  @Test
  void aCopyBehindAnEmptyBlockOfItsLibraryCanBeCorrected() {
    desk.load(FARN + "101@ $a1\n101@ $a1\n" + copy("F 1"));
    assertThat(desk.save(desk.edit("f idn 19; k e1").replace("F 1", "F 2"))).startsWith("OK");
    assertThat(desk.stored("19").fields("209A")).singleElement().asString().contains("F 2");
  }

  @Test
  void aVersionThatNamedNoLibraryIsRestoredIntoTheOwnBlock() {
    desk.load(FARN + copy("OURS"));
    desk.load(FARN + "101@ $a2\n" + copy("THEIRS") + "101@ $a1\n" + copy("OTHER"));
    desk.type("f idn 19; ver zurueck 1");
    assertThat(desk.stored("19").seenBy(2).toString()).contains("THEIRS").doesNotContain("OURS");
    assertThat(desk.stored("19").seenBy(1).toString()).contains("OURS");
  }

  @Test
  void restoringStampsOnlyTheCopiesThatItChanges() {
    String restored = desk.enter("0500 Aa\n4000 Farn\n7001 x\n7100 F 1\n7002 x\n7100 G 1");
    desk.correct(restored, "F 1", "F 2");
    desk.at("2026-05-01T09:00:00Z");
    desk.type("ver zurueck 1");
    assertThat(desk.stored(restored).fields("201B"))
        .map(stamp -> stamp.value('0').orElseThrow())
        .containsExactly("01-05-26", "03-03-26");
  }

  @Test
  void localFieldsThatAreLeftOutStayWithAWarning() {
    desk.load(FARN + "101@ $a1\n144Z $aLokal\n" + copy("F 1"));
    assertThat(desk.correct("19", "144Z $aLokal\n", "")).contains("Warnung: Die Lokalfelder");
    assertThat(desk.stored("19").field("144Z")).isPresent();
  }

  @Test
  void anotherLibrarysCopyBarsATypeWithoutCopies() {
    desk.load(FARN + "101@ $a2\n" + copy("THEIRS"));
    assertThat(desk.correct("19", "0500 Aa", "0500 Ac"))
        .startsWith("Fehler: Zeile 1")
        .contains("s da");
  }

  @Test
  void aCopyOutsideTheTextBarsAnAuthorityType() {
    desk.load(FARN + "101@ $a2\n" + copy("THEIRS"));
    desk.edit("f idn 19; k");
    assertThat(desk.save("005 Tp1\n011 f\n100 Farn, Ida"))
        .contains("Fehler: Zeile 1", "005: die Satzart Tp1 erlaubt keine Exemplare");
    assertThat(desk.stored("19").isAuthority()).isFalse();
  }

  @Test
  void aKeptCorrectionDoesNotOpenInAnotherLibrary() {
    desk.load(FARN + "101@ $a2\n" + copy("THEIRS"));
    desk.edit("f idn 19; e e1");
    desk.workstation().assistant().keep("7001 x\n7100 MINE");
    desk.workstation().leave();
    Desk moved = desk.colleague(new User("ida", "1140", 2));
    assertThat(moved.type("entwurf 1")).startsWith("Fehler:").contains("Bibliothek 1");
    assertThat(moved.type("entwurf")).contains("7100 MINE");
    assertThat(desk.colleague(Desk.IDA).edit("entwurf 1")).contains("7100 MINE");
  }

  @Test
  void anotherLibrarysBlockIsNamedEvenWhereItIsTheOnlyOne() {
    desk.load(FARN + "101@ $a2\n" + copy("THEIRS"));
    assertThat(desk.type("f idn 19; s da")).contains("[ILN 2]\n7001 ");
    desk.edit("e e1");
    desk.save("7001 x\n7100 MINE");
    assertThat(desk.type("ver")).contains("7100").doesNotContain("[");
    assertThat(desk.type("ver 2")).contains("  [ILN 2]", "+ [ILN 1]");
  }

  private static String copy(String shelfmark) {
    return "208@/01 $a01-01-20$bx\n209A/01 $a" + shelfmark + "$x00\n";
  }
}
