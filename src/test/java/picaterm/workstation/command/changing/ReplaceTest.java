package picaterm.workstation.command.changing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.record.Records;
import picaterm.workstation.AtDesk;

class ReplaceTest extends AtDesk {
  private String ida;
  private String first;
  private String second;

  @BeforeEach
  void findTwoTitles() {
    ida = desk.enter("005 Tp1\n100 Moos, Ida");
    first = desk.enter("0500 Aa\n3000 !" + ida + "!$4aut\n4000 Moos\n4201 Moos\n7001 x\n7100 A 1");
    second = desk.enter("0500 Aa\n1500 /1ger\n4000 Mehr Moos");
    desk.at("2026-03-02T10:00:00Z");
    desk.type("f tit moos");
  }

  @Test
  void textIsReplacedInOneFieldAfterAPreviewAndStamped9999() {
    assertThat(desk.type("ers 4000 \"Moos\" \"Farn\""))
        .contains("- 4000 Mehr Moos\n+ 4000 Mehr Farn", "2 Datensätze ändern?");
    assertThat(desk.stored(first).value("021A", 'a')).contains("Moos");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.stored(first).toString())
        .contains("001B $09999:02-03-26", "021A $aFarn\n028A $9" + ida + "$4aut\n037A $aMoos\n");
    assertThat(desk.type("f tit farn")).contains("2 Treffer");
  }

  @Test
  void itemsThatAreShelvedTogetherGetRunningNumbersInTheOrderOfTheSet() {
    desk.enter("0500 Qdxe\n0701 EB 93/135\n4000 Nachlass");
    desk.enter("0500 Daxe\n0701 EB 93/135-A\n4000 Karte");
    String toAmsel = desk.enter("0500 Daxe\n4000 Brief an Amsel");
    String toFink = desk.enter("0500 Daxe\n4000 Brief an Fink");
    desk.type("f tit brief; sor tit; ers + 0701 \"EB 93/135-A\"");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.stored(toAmsel).value("209A", 'a')).contains("EB 93/135-A.0002");
    assertThat(desk.stored(toFink).value("209A", 'a')).contains("EB 93/135-A.0003");
  }

  @Test
  void fieldsAreAddedAndDeletedAndLinksSwapped() {
    String otto = desk.enter("005 Tp1\n100 Fink, Otto");
    for (String change :
        new String[] {
          "+ 4201 \"Geschenk\"",
          "- 4201 \"Moos\"",
          "30XX \"!" + ida + "!\" \"!" + otto + "!\"",
          "+ 4801 \"Stempel\""
        }) {
      desk.type("ers s1 " + change);
      assertThat(desk.answer(true)).startsWith("OK");
    }
    assertThat(desk.type("s s1 2"))
        .contains(
            "3000 !"
                + otto
                + "!Fink, Otto [Tp1]$4aut\n4000 Moos\n4201 Geschenk\n7001 01-03-26 : x\n4801 Stempel");
    assertThat(desk.type("s s1 1")).endsWith("4201 Geschenk\n");
  }

  @Test
  void expansionsAreNotSearched() {
    assertThat(desk.type("ers 3000 \"Moos\" \"Farn\"")).startsWith("In S1 ändert das nichts");
  }

  @Test
  void oneFaultyResultStopsAll() {
    assertThat(desk.type("ers + 1500 \"/1eng\""))
        .contains("1500: das Feld ist nicht wiederholbar", "Fehler: ")
        .doesNotContain("ändern?");
    assertThat(desk.stored(first).field("010@")).isEmpty();
  }

  @Test
  void aChangeSinceThePreviewStopsAll() {
    desk.type("ers 4000 \"Moos\" \"Farn\"");
    desk.colleague(new User("otto", "1240", 1)).correct(first, "4201 Moos", "4201 Tang");
    assertThat(desk.answer(true))
        .startsWith("Fehler: " + first + " wurde inzwischen von otto geändert")
        .contains("„ers“ hat keinen Datensatz geändert");
    assertThat(desk.stored(second).value("021A", 'a')).contains("Mehr Moos");
  }

  @Test
  void undoLeavesLaterEditsAloneAndNamesThem() {
    desk.type("ers 4000 \"Moos\" \"Farn\"");
    desk.answer(true);
    desk.correct(second, "Mehr", "Viel");
    assertThat(desk.type("ers zurueck")).startsWith("OK").contains("Warnung: ", second);
    assertThat(desk.stored(first).value("021A", 'a')).contains("Moos");
    assertThat(desk.stored(second).value("021A", 'a')).contains("Viel Farn");
    assertThat(desk.type("ers zurueck")).startsWith("Fehler:");
  }

  @Test
  void piecesOfALinkAreNotSearched() {
    String digits = ida.substring(0, 4);
    desk.correct(first, "4201 Moos", "4201 Moos! " + digits);
    assertThat(desk.type("ers - 3000 \"" + digits + "\"")).contains("ändert das nichts");
    desk.type("ers * \"!\" \".\"");
    desk.answer(true);
    desk.type("ers * \"" + digits + "\" \"1933\"");
    desk.answer(true);
    assertThat(desk.stored(first).toString())
        .contains("028A $9" + ida + "$4aut\n037A $aMoos. 1933\n");
  }

  @Test
  void whatSavingWouldUndoIsNoChange() {
    desk.enter("0500 Daxe\n4000 Moos\n1110 *1894");
    assertThat(desk.type("f tit moos; ers 1100 \"1894\" \"1895\"")).contains("ändert das nichts");
    assertThat(desk.type("ers - 7XXX")).contains("ändert das nichts");
  }

  @Test
  void thePreviewHasTheWarningsThatTheChangeBringsAndNoOlderOnes() {
    desk.enter("0500 Qdxe\n0701 EB 93/135\n4000 Nachlass");
    desk.enter("0500 Daxe\n0701 EB 93/135-A\n4000 Brief  an Fink");
    assertThat(desk.type("f tit brief; ers + 0701 \"EB 93/135-B\""))
        .containsOnlyOnce("Warnung")
        .contains("weiteres Exemplar");
  }

  @Test
  void recordsBeyondThePreviewAreChangedAndCheckedAlike() {
    List<String> idns =
        IntStream.range(0, 900).mapToObj(i -> Idn.complete("" + (50_000_000 + i))).toList();
    String template =
        "002@ $0Aa\n003@ $0%s\n%s021A $aTang\n028A $9%s$4aut\n101@ $a1\n208@/01 $a01-01-20$bx\n209A/01 $aB 1$x00";
    String oldest = idns.get(0);
    desk.load(
        idns.stream()
            .map(idn -> template.formatted(idn, idn.equals(oldest) ? "010@ $ager\n" : "", ida))
            .map(Records::record)
            .toList());
    assertThat(desk.type("f tit tang; ers + 1500 \"/1eng\""))
        .contains(oldest, "1500: das Feld ist nicht wiederholbar")
        .doesNotContain("ändern?");
    assertThat(desk.type("ers s2 - 4000")).contains("900 Datensätze hätten danach Fehler");
    for (String change :
        List.of("+ 4201 \"Gabe\"", "* \"Tang\" \"Farn\"", "7100 \"B\" \"C\"", "- 30XX")) {
      assertThat(desk.type("ers s2 " + change)).contains("900 Datensätze ändern?");
      assertThat(desk.answer(true)).startsWith("OK");
    }
    assertThat(idns)
        .allSatisfy(
            idn ->
                assertThat(desk.stored(idn).toString())
                    .contains("021A $aFarn\n037A $aGabe\n101@ $a1\n", "209A/01 $aC 1$x00"));
  }

  @Test
  void aCopyThatCameWithoutItsHeadLineGetsTheFieldToo() {
    String idn = Idn.complete("50000001");
    desk.load(
        "002@ $0Aa\n003@ $0%s\n021A $aTang\n101@ $a1\n209A/01 $aB 1$x00\n208@/02 $a01-01-20$bx\n"
            .formatted(idn));
    desk.type("f tit tang; ers + 8100 \"Z 1\"");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.stored(idn).toString()).contains("209C/01 $aZ 1", "209C/02 $aZ 1");
  }

  @Test
  void anyFieldOfACopyIsAddedToTheCopies() {
    desk.type("ers 6700 \"\" \"Lesesaal\"");
    assertThat(desk.answer(true)).contains("Ein Datensatz geändert");
    assertThat(desk.type("f idn " + first)).containsSubsequence("7001 ", "6700 Lesesaal");
  }
}
