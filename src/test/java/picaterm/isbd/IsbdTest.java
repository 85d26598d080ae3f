package picaterm.isbd;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.workstation.AtDesk;

class IsbdTest extends AtDesk {
  @Test
  void aBookHasItsAreasInOrderWithoutDoubledStopsOrFilingMarks() {
    String ida = desk.enter("005 Tp1\n100 Amsel, Ida");
    desk.enter(
        """
        0500 Aa
        1100 1931
        2000 3-16-148410-X*kart. : DM 5.00
        3000 !%s!
        3010 Fink, Otto$BIllustrator
        4000 Das @Moos : Roman = The @moss / Ida Amsel
        4020 2. Aufl.
        4030 Leipzig ; Wien {[u.a.] : Farn-Verl.
        4060 212 S.
        4061 Ill.
        4062 19 cm
        4063 1 Karte
        4170 Grüne Reihe ; 4
        4201 Erfundener Titel
        7001 x
        7100 1931 A 7
        """
            .formatted(ida));
    String description =
        """
        Das Moos : Roman = The moss / Ida Amsel. - 2. Aufl. - Leipzig ; Wien [u.a.] : Farn-Verl., 1931. \
        - 212 S. : Ill. ; 19 cm + 1 Karte. - (Grüne Reihe ; 4)
        Erfundener Titel
        ISBN 3-16-148410-X kart. : DM 5.00
        """;
    assertThat(shown("u")).isEqualTo("Amsel, Ida:\n" + description + "\nSignatur: 1931 A 7\n");
    assertThat(shown("i"))
        .isEqualTo(
            description + "\nPerson: Amsel, Ida !" + ida + "!\nPerson: Fink, Otto (Illustrator)\n");
  }

  @Test
  void aLetterShowsItsDateAndNachlassButNoFieldGroups() {
    desk.enter("0500 Qdxe\n0701 EB 1\n4000 Nachlass Ida Amsel");
    desk.enter(
        "0500 Daxe\n0701 EB 1-B\n1110 Ostern 34*01.04.1934\n4000 Brief\n4030 Prag\n4060 2 Bl.\n4500 |bg-|\n4509 Zeichnung");
    assertThat(shown("u"))
        .isEqualTo(
            "Brief. - Prag, Ostern 34. - 2 Bl. - (Nachlass Ida Amsel)\n\nSignatur: EB 1-B.0001\n");
  }

  @Test
  void missingElementsLeaveNoPunctuationBehind() {
    desk.enter("0500 Abvz\n1100 1936\n4000 Das @Wort\n4062 24 cm");
    assertThat(shown("i")).isEqualTo("Das Wort. - 1936- . - 24 cm\n");
  }

  @Test
  void aVolumeHasItsWholesMainEntryAndNoCommaAfterAFullStop() {
    String work = desk.enter("0500 Ac\n3000 Amsel, Ida\n4000 Werke");
    desk.enter(
        "0500 Af\n1100 1951\n4000 #12#!"
            + work
            + "!\n4004 *Bd. 2.,*\n4004 *1.*Gedichte\n4004 *Teil A*Moose\n4004 *3.* / Otto Fink");
    assertThat(shown("u"))
        .isEqualTo(
            "Amsel, Ida:\nWerke. Bd. 2. 1. Gedichte. Teil A, Moose. 3. / Otto Fink. - 1951\n");
  }

  @Test
  void aSerialShowsItsSectionAndItsRelations() {
    String old = desk.enter("0500 Abvz\n4000 Das @Blatt");
    desk.enter(
        "0500 Abvz\n4000 Berichte // Moosverein [[Elektronische Ressource]]\n4005 *Reihe B*Botanik\n4025 1.1936 -\n4030 Bonn\n4241 Beil. zu:!%s!\n4244 f#!%s!"
            .formatted(old, old));
    desk.answer(false);
    desk.answer(false);
    assertThat(shown("i"))
        .isEqualTo(
            """
        Berichte [Elektronische Ressource] / Moosverein. Reihe B, Botanik. - 1.1936 - . - Bonn
        Beil. zu: Das Blatt. - Früherer Titel: Das Blatt
        """);
  }

  @Test
  void accompanyingWorksScaleUnnumberedSeriesAndIsmnAreShown() {
    desk.enter(
        "0500 Ma\n2020 979-0-2600-0043-8*\n4000 [{Zwei Lieder]\n4010 Der @Farn / Otto Fink\n4026 1:25 000\n4190 Die @kleine Reihe\n4222 $tMoos$hIda Amsel\n4232 Am Original geprüft");
    assertThat(shown("i"))
        .isEqualTo(
            """
        [Zwei Lieder]. Der Farn / Otto Fink. - 1:25 000. - (Die kleine Reihe)
        Moos / Ida Amsel
        ISMN 979-0-2600-0043-8
        """);
  }

  @Test
  void aFieldInTwoScriptsIsShownOnce() {
    desk.enter("0500 Aa\n4000 Moch\n4030 $T01$ULatn%%Moskva\n4030 $T01$UCyrl%%Москва");
    assertThat(shown("i")).isEqualTo("Moch. - Moskva\n");
  }

  @Test
  void theNamesInALetterComeInTheOrderOfTheirFieldsWithTheirPart() {
    desk.enter(
        "0500 Daxe\n3000 Amsel, Ida\n3020 Star, Eva\n3030 Fink, Otto\n3040 Zeisig, Paul\n3130 Farnverlag\n3140 Moosamt\n4000 Brief");
    assertThat(shown("i"))
        .isEqualTo(
            """
        Brief

        Person: Amsel, Ida
        Briefwechsel: Star, Eva
        Adressat: Fink, Otto
        Dokumentiert: Zeisig, Paul
        Adressat: Farnverlag
        Dokumentiert: Moosamt
        """);
  }

  @Test
  void anIntroductionWithoutItsTextLeavesNoColon() {
    desk.enter("0500 Oa\n4000 Moos\n4237 Online-Ausg.:\n4243 Druckausg.$tFarn");
    assertThat(shown("i")).isEqualTo("Moos\nOnline-Ausg. - Druckausg.: Farn\n");
  }

  @Test
  void anArticleNamesItsPlaceInTheSourceByItsFilingTitle() {
    String journal = desk.enter("0500 Abvz\n3220 Das @Wort <Moskau>\n4000 Das @Wort");
    desk.enter(
        "0500 Aa\n4000 Moos / Ida @ Paris\n4070 $d6$e2$j1939$h17-24\n4241 !" + journal + "!");
    desk.answer(false);
    assertThat(shown("i"))
        .isEqualTo("Moos / Ida @ Paris\nIn: Das Wort <Moskau>. - 6 (1939), 2, S. 17-24\n");
    assertThat(shown("d")).contains("--Abvz--: Das @Wort <Moskau>");
  }

  @Test
  void aRelatedTitleIsShownEvenIfItHasOnlyAnIsbn() {
    desk.enter(
        "0500 Aa\n4000 Moos\n4243 Erscheint auch als$nOnline-Ausgabe$i9783161484100\n4248 Übersetzung von$lAmsel, Ida$tMoss$dLondon$f1940");
    assertThat(shown("i"))
        .isEqualTo(
            "Moos\nErscheint auch als, Online-Ausgabe: ISBN 9783161484100. - Übersetzung von: Amsel, Ida: Moss. - London, 1940\n");
  }

  private String shown(String format) {
    return desk.type("s " + format).split("\n", 2)[1];
  }
}
