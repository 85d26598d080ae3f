package picaterm.catalog.archive;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class ArchiveWorkflowTest extends AtDesk {
  private String estate;

  @BeforeEach
  void enterANachlass() {
    estate = desk.enter("0500 Qdxe\n0701 EB 93/135\n4000 Nachlass Ida Amsel");
  }

  @Test
  void aNachlassGetsItsWholeShelfmarkAndNoLink() {
    assertThat(desk.type("s d"))
        .contains("7001 01-03-26 : x", "7100 EB 93/135\n")
        .doesNotContain("0701 ", "4180 ");
  }

  @Test
  void itemsGetRunningNumbersACopyAndTheirLink() {
    desk.enter("0500 Daxe\n0701 EB 93/135-A.01\n4000 Erster Brief");
    desk.enter("0500 Daae\n0701 EB 93/135-A.01\n4000 Zweiter Brief");
    assertThat(desk.type("s d"))
        .contains(
            "4180 #EB 0093/0135-A.0001.0002#!" + estate + "!--Qdxe--: Nachlass Ida Amsel\n",
            "7001 01-03-26 : a\n",
            "7100 EB 93/135-A.01.0002\n")
        .doesNotContain("0701 ");
  }

  @Test
  void theLongestBeginningChoosesTheNachlassUnlessOneIsTyped() {
    String krypto = desk.enter("0500 Qdxe\n0701 EB 93/135-K\n4000 Kryptonachlass Otto Fink");
    assertThat(
            desk.stored(desk.enter("0500 Haxe\n0701 EB 93/135-K.1\n4000 Gedicht"))
                .value("036F", '9'))
        .contains(krypto);
    assertThat(
            desk.stored(desk.enter("0500 Haxe\n0701 Z 1\n4000 Skizze\n4180 !" + estate + "!"))
                .field("036F")
                .orElseThrow())
        .hasToString("036F $xZ 0001.0001$9" + estate);
  }

  @Test
  void withoutANachlassSavingIsRefused() {
    assertThat(desk.attempt("0500 Daxe\n0701 EB 93/1350-A\n4000 Brief"))
        .startsWith("Fehler: Zeile 2, Spalte 6:")
        .contains("EB 93/1350-A");
  }

  @ParameterizedTest
  @CsvSource({
    "02.12.1894,$a1894",
    "12.1894,$a1894",
    "1894,$a1894",
    "XXXX,$aXXXX",
    "01.02.1933-,$a1933",
    "02.12.1894-03.1896,$a1894$b1896"
  })
  void theYearsComeFromTheSortDate(String date, String years) {
    String idn = desk.enter("0500 Daxe\n1110 im Winter*" + date + "\n4000 Brief");
    assertThat(desk.stored(idn).field("011@").orElseThrow()).hasToString("011@ " + years);
    desk.correct(idn, date, "1901");
    assertThat(desk.stored(idn).field("011@").orElseThrow()).hasToString("011@ $a1901");
  }

  @Test
  void theYearsGoWithTheirDateButTypedOnesStay() {
    String idn = desk.enter("0500 Daxe\n1110 *1894\n4000 Brief");
    assertThat(desk.correct(idn, "*1894", "ohne Datum")).startsWith("OK").doesNotContain("1100 ");
    desk.correct(idn, "4000 ", "1100 1900\n4000 ");
    assertThat(desk.correct(idn, "ohne Datum", "um 1900")).contains("1100 1900\n");
  }

  @Test
  void aWholeShelfmarkInPlaceOfAStemIsWarnedOf() {
    desk.enter("0500 Duxe\n0701 EB 93/135-A.1933\n4000 Briefe 1933");
    assertThat(desk.attempt("0500 Daxe\n0701 EB 93/135-A.1933\n4000 Brief"))
        .doesNotContain("Warnung");
    assertThat(desk.attempt("0500 Daxe\n0701 EB 93/135-A.1933.0001\n4000 Karte"))
        .contains("Warnung: Zeile 2", "ergibt EB 93/135-A.1933.0001.0001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A.02.0002", "A.02.0002.", "A.02.12345"})
  void aFreeWholeShelfmarkIsWarnedOfWithTheHeadings(String typed) {
    desk.enter("0500 Qdxe\n0701 EB 94/7\n4000 Anderer Nachlass");
    desk.enter("0500 Duxe\n0701 EB 94/7-A\n4000 Fremd");
    for (String heading : new String[] {"B", "A", "A.02", "A.01"}) {
      desk.enter("0500 Duxe\n0701 EB 93/135-" + heading + "\n4000 Punkt " + heading);
    }
    assertThat(desk.attempt("0500 Daxe\n0701 EB 93/135-" + typed + "\n4000 Brief"))
        .contains(
            "Warnung: Zeile 2",
            "Gliederungspunkte: EB 93/135-A.02, EB 93/135-A, EB 93/135-A.01, EB 93/135-B\n");
  }

  @ParameterizedTest
  @CsvSource({
    "7001 x,7100 EB 93/135-B.0001",
    "7002 a,7100 EB 93/135-B.0001",
    "7001 x|7100 EB 93/135-B.0001,7100 EB 93/135-B.0001",
    "7001 x|7100 $cMappe 3,7100 EB 93/135-B.0001 ((Mappe 3))"
  })
  void aTypedCopyGetsTheShelfmarkAndStaysTheOnlyOne(String copy, String line) {
    assertThat(
            desk.attempt(
                "0500 Daxe\n0701 EB 93/135-B\n4000 Brief\n"
                    + copy.replace('|', '\n')
                    + "\n4801 Geschenk*gesperrt"))
        .startsWith("OK")
        .contains("4801 Geschenk*gesperrt\n" + line + "\n")
        .containsOnlyOnce("\n7800 ")
        .doesNotContain("weiteres Exemplar");
  }

  @Test
  void aStoredCopyWithoutAShelfmarkGetsIt() {
    String letter = desk.enter("0500 Daxe\n4000 Brief\n7001 x\n4801 Geschenk");
    assertThat(desk.correct(letter, "4000 ", "0701 EB 93/135-B\n4000 "))
        .contains("4801 Geschenk\n7100 EB 93/135-B.0001")
        .doesNotContain("7002 ");
  }

  @Test
  void aTypedCopyWithAnotherShelfmarkIsWarnedOf() {
    assertThat(desk.attempt("0500 Daxe\n0701 EB 93/135-B\n4000 Brief\n7001 x\n7100 Z 1"))
        .contains("neben Z 1 ein weiteres Exemplar", "7002 ");
  }

  @Test
  void anInformationRecordInLowerCaseIsArchiveMaterialButABookIsNot() {
    assertThat(desk.attempt("0500 daxe\n0701 EB 93/135-A\n4000 Brief"))
        .contains("7100 EB 93/135-A.0001");
    assertThat(desk.attempt("0500 Aa\n0701 EB 93/135-A\n4000 Moos"))
        .contains("0701 legt nur bei Archivalien ein Exemplar an")
        .doesNotContain("7100 EB");
  }

  @Test
  void theTreeIsInNotationOrderAndFolds() {
    desk.enter("0500 Duxe\n0701 EB 93/135-A.10\n4000 Zehn");
    desk.enter("0500 Duxe\n0701 EB 93/135-A\n4000 Briefe");
    desk.enter("0500 Duxe\n0701 EB 93/135-A.2\n4000 Zwei");
    String krypto = desk.enter("0500 Qdxe\n0701 EB 93/135-K\n4000 Krypto");
    desk.enter("0500 Haxe\n0701 EB 93/135-B\n4000 Gedicht\n4181 #1#!" + krypto + "!");
    desk.enter("0500 Daxe\n0701 EB 93/135-A.2\n4000 Brief");

    assertThat(tree(desk.type("baum")))
        .isEqualTo(
            """
            - Nachlass Ida Amsel
              - Briefe
                - Zwei
                    Brief
                  Zehn
              - Krypto
                  Gedicht
            """);
    desk.workstation().fold(true);
    assertThat(tree(Desk.text(desk.workstation().fold(true)))).contains("    + Zwei\n      Zehn");
    assertThat(desk.type("s d")).contains("4000 Zwei");
  }

  @Test
  void volumesAndCollectionsMakeTreesToo() {
    String work = desk.enter("0500 Ac\n4000 Werke");
    desk.enter("0500 Af\n4000 #210#!" + work + "!\n4004 *10.*Briefe");
    desk.enter("0500 Af\n4000 #12#!" + work + "!\n4004 *2.*Romane");
    assertThat(tree(desk.type("baum"))).matches("- Werke\n.*Romane\n.*Briefe\n");

    desk.load("002@ $0Ha\n003@ $0100000010\n021A $aEntwurf\n036H $9100000029$gQd$YArchiv Fink");
    assertThat(desk.type("f tit entwurf; baum")).contains("Archiv Fink", "Entwurf");
  }

  private static String tree(String listing) {
    StringBuilder tree = new StringBuilder();
    listing.lines().skip(1).forEach(row -> tree.append(row.split("\\|", -1)[3]).append('\n'));
    return tree.toString();
  }

  @Test
  void aTyped2240IsNotReplacedWithoutAWarningOnItsLine() {
    assertThat(desk.attempt("0500 Daxe\n4000 X\n2240 XY:1"))
        .containsPattern("Warnung: Zeile 3, .*2240 wird")
        .contains("2240 DNB:");
    assertThat(desk.save(desk.edit("k") + "\n4201 Geschenk")).doesNotContain("2240 wird");
  }

  @ParameterizedTest
  @ValueSource(strings = {"k", "k e1"})
  void aCorrectedShelfmarkMovesTheItemEvenToAnotherNachlass(String command) {
    String other = desk.enter("0500 Qdxe\n0701 EB 94/7\n4000 Nachlass Otto Fink");
    String letter = desk.enter("0500 Daxe\n0701 EB 93/135-A\n4000 Brief");
    assertThat(desk.save(desk.edit(command).replace("7100 EB 93/135-A", "7100 EB 94/7-C")))
        .contains("Warnung: ", "neuen Signatur EB 94/7-C.0001");
    assertThat(desk.stored(letter).field("036F").orElseThrow())
        .hasToString("036F $xEB 0094/0007-C.0001$9" + other);
  }

  @Test
  void aNotationOfOnesOwnStaysWhenTheShelfmarkIsCorrected() {
    String letter =
        desk.enter(
            "0500 Daxe\n4000 Brief\n4180 #Anhang#!" + estate + "!\n7001 x\n7100 EB 93/135-A");
    assertThat(desk.correct(letter, "135-A", "135-B")).doesNotContain("Warnung");
    assertThat(desk.stored(letter).value("036F", 'x')).contains("Anhang");
  }

  @Test
  void shelvingAnItemAgainWarnsOfTheSecondCopy() {
    String letter = desk.enter("0500 Daxe\n0701 EB 93/135-A\n4000 Brief");
    assertThat(desk.correct(letter, "4000 Brief", "0701 EB 93/135-C\n4000 Brief"))
        .contains("neben EB 93/135-A.0001 ein weiteres Exemplar", "7002 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sor tit", "sor tit ab", "sor sig", "sor sig ab"})
  void renumberingAWholeNachlassKeepsEveryLinkInAnyOrder(String order) {
    String krypto = desk.enter("0500 Qdxe\n0701 EB 93/135-K\n4000 Z Kryptonachlass");
    String inner = desk.enter("0500 Qdxe\n0701 EB 93/135-K.1\n4000 P Teil");
    String letter = desk.enter("0500 Daxe\n0701 EB 93/135-K.A\n4000 O Brief");
    desk.type("f sig eb?; " + order + "; ers 7100 \"EB 93/135\" \"EB 94/7\"");
    desk.answer(true);
    assertThat(desk.stored(krypto).value("036F", '9')).contains(estate);
    assertThat(desk.stored(inner).value("036F", '9')).contains(krypto);
    assertThat(desk.stored(letter).field("036F").orElseThrow())
        .hasToString("036F $xEB 0094/0007-K.A.0001$9" + krypto);
  }

  @Test
  void aCorrectedShelfmarkPutsNoNachlassBelowItsOwnPart() {
    String krypto = desk.enter("0500 Qdxe\n0701 EB 93/135-K\n4000 Kryptonachlass");
    desk.enter("0500 Qdxe\n0701 EB 93/135-K.1\n4000 Teil");
    desk.correct(krypto, "7100 EB 93/135-K", "7100 EB 93/135-K.1.1");
    assertThat(desk.stored(krypto).value("036F", '9')).contains(estate);
  }

  @Test
  void movingOntoAShelfmarkInUseIsWarnedOf() {
    desk.enter("0500 Daxe\n0701 EB 93/135-A\n4000 Brief");
    String card = desk.enter("0500 Daxe\n0701 EB 93/135-B\n4000 Karte");
    assertThat(desk.correct(card, "7100 EB 93/135-B", "7100 EB 93/135-A"))
        .contains("EB 93/135-A.0001 ist schon vergeben");
  }

  @Test
  void aCopiedYearGoesWithItsDate() {
    desk.enter("0500 Daxe\n1110 *1894\n4000 Brief");
    assertThat(desk.save(desk.edit("kop").replace("*1894", "ohne Datum")))
        .startsWith("OK")
        .doesNotContain("1100 1894");
  }

  @Test
  void aDateInWordsThatLeavesTheItemUndatedIsPointedOut() {
    assertThat(desk.attempt("0500 Daxe\n1110 Mai 1945\n4000 Karte")).contains("etwa Mai 1945*1945");
    assertThat(desk.attempt("0500 Daxe\n1110 Mai 1945*05.1945\n4000 Gruß"))
        .doesNotContain("undatiert");
    assertThat(desk.attempt("0500 Daxe\n1100 1945\n1110 Mai 1945\n4000 Dank"))
        .doesNotContain("undatiert");
  }

  @ParameterizedTest
  @CsvSource({
    "12.03.1935,true",
    "1935,true",
    "*12.03.1935,false",
    "1935*1935,false",
    "Ostern,false"
  })
  void aDateThatLacksItsStarIsPointedOut(String date, boolean warned) {
    assertThat(
            desk.attempt("0500 Daxe\n1110 " + date + "\n4000 Karte")
                .contains("suchbar wird es als *" + date))
        .isEqualTo(warned);
  }
}
