package picaterm.catalog.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.record.PicaRecord;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class LinksTest extends AtDesk {
  private String ida;

  @BeforeEach
  void enterAPerson() {
    ida = desk.enter("005 Tp1\n100 Amsel, Ida");
  }

  @Test
  void onlyTheIdnIsStoredAndARenamedHeadingShowsAndIsFoundAtOnce() {
    String book = desk.enter("0500 Aa\n3000 !" + ida + "!Drossel, Ida [Tp3]\n4000 Moos");
    assertThat(desk.stored(book).field("028A").orElseThrow()).hasToString("028A $9" + ida);
    desk.correct(ida, "Amsel", "Merle");
    assertThat(desk.type("f per merle und tit moos"))
        .contains("3000 !" + ida + "!Merle, Ida [Tp1]");
    assertThat(desk.type("f per amsel")).contains(": 0 Treffer");
  }

  @Test
  void anExportCarriesTheBroughtExpansionUntilTheHeadingIsChangedHere() {
    desk.load("002@ $0Aa\n003@ $0100000010\n021A $aMoos\n028A $9" + ida + "$8Amsel, I.$4aut");
    desk.correct(ida, "Amsel, Ida", "Amsel, Ida\n667 Notiz");
    assertThat(exported()).contains("$8Amsel, I.$4aut");
    desk.correct(ida, "Amsel", "Merle");
    assertThat(exported()).contains("$8Merle, Ida [Tp1]$4aut");
  }

  @Test
  void aNewLinkNeedsAnExistingTargetOfTheRightType() {
    assertThat(desk.attempt("0500 Aa\n3000 !118540238!\n4000 Moos"))
        .startsWith("Fehler: Zeile 2, Spalte 7: 3000:")
        .contains("118540238");
    assertThat(desk.attempt("0500 Aa\n3100 !" + ida + "!\n4000 Moos"))
        .startsWith("Fehler: Zeile 2")
        .contains("Tp1");
  }

  @Test
  void anImportedLinkMayLeadOutsideAndSurvivesACorrectionOfItsLine() {
    desk.load(
        "002@ $0Aa\n003@ $0100000010\n021A $aMoos\n028A $9118540238$8Goethe, Johann Wolfgang");
    assertThat(desk.correct("100000010", "Wolfgang", "Wolfgang$4aut"))
        .startsWith("OK")
        .contains("Goethe, Johann Wolfgang$4aut");
    assertThat(Desk.text(desk.workstation().follow("118540238")))
        .contains("nicht in diesem Katalog");
  }

  @Test
  void hierarchicalLinksLeadUpwardAndFormNoCycle() {
    String upper = desk.enter("0500 Qdxe\n4000 Oben");
    String lower = desk.enter("0500 Qdxe\n4000 Unten\n4180 #1#!" + upper + "!");
    String book = desk.enter("0500 Aa\n4000 Moos");
    assertThat(desk.attempt("0500 Aa\n4000 Farn\n4180 #1#!" + book + "!"))
        .startsWith("Fehler: Zeile 3");
    assertThat(desk.correct(upper, "Oben", "Oben\n4180 #1#!" + lower + "!"))
        .startsWith("Fehler:")
        .contains("Kreis");
  }

  @Test
  void aLinkToATitleShowsItsMainEntryAsItIsNow() {
    String otto = desk.enter("005 Tp1\n100 Fink, Otto$lder Ältere");
    String work = desk.enter("0500 Ac\n3000 !" + otto + "!$BVerfasser\n4000 Werke");
    String volume = desk.enter("0500 AF\n4000 Gedichte\n4160 #12#!" + work + "! ; Bd. 2");
    desk.correct(otto, "Fink", "Star");
    assertThat(desk.correct(volume, "Bd. 2", "Bd. 3"))
        .contains("!--Ac--Star, Otto$lder Ältere [Tp1]: Werke ; Bd. 3\n");
    assertThat(desk.stored(volume).field("036D").orElseThrow())
        .hasToString("036D $x12$9" + work + "$lBd. 3");
    assertThat(desk.type("s i")).contains("(Werke ; Bd. 3)");
  }

  @Test
  void relFindsWhatLinksHereAndThatProtectsFromDeletion() {
    String book = desk.enter("0500 Aa\n3000 !" + ida + "!\n4000 Moos");
    assertThat(desk.type("f idn " + ida + "; loe"))
        .contains("Fehler: Ein Datensatz ist mit " + ida + " verknüpft");
    assertThat(desk.type("rel")).contains("S2: 1 Treffer", "IDN: " + book);
    assertThat(desk.type("f idn " + ida + "; rel n")).contains("S4: 0 Treffer");
  }

  @ParameterizedTest
  @CsvSource({
    "4243 Erscheint auch als$nOnline-Ausgabe, 039D $aErscheint auch als$nDruck-Ausgabe$9",
    "4243 Online-Ausg., 039D $aDruckausg.$9",
    "4243 Elektronische Fassung, 039D $aErscheint auch als$nDruck-Ausgabe$9",
    "4241 Beilage zu, 039C $aBeilage$9",
    "4244 f#Fortsetzung von, 039E $bs$aFortgesetzt durch$9"
  })
  void theReciprocalLinkAnswersTheWording(String typed, String back) {
    String first = desk.enter("0500 Obvz\n4000 Das Wort");
    desk.edit("e");
    desk.save("0500 Abvz\n4000 Die Tat\n" + typed + "!" + first + "!");
    desk.answer(true);
    assertThat(desk.stored(first).toString()).contains(back);
  }

  @ParameterizedTest
  @CsvSource({"4241 ,039C $9", "4242 ,039B $9", "4243 ,039D $9", "4244 f#,039E $bs$9"})
  void theReciprocalLinkIsOffered(String typed, String back) {
    String first = desk.enter("0500 Abvz\n4000 Das Wort");
    desk.edit("e");
    String line = typed.length() == 4 ? typed + " " : typed;
    assertThat(desk.save("0500 Abvz\n4000 Die Tat\n" + line + "!" + first + "!"))
        .contains("Gegenverknüpfung");
    assertThat(desk.stored(first).toString()).doesNotContain("039");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.stored(first).toString()).contains(back);
  }

  @Test
  void formTermsAreLinkableWithoutBeingRecordsOfTheCatalogue() {
    desk.enter("0500 Aa\n1131 !040068048!\n4000 Moos");
    assertThat(desk.catalog().count()).isEqualTo(2);
    assertThat(exported()).doesNotContain("Biografie");
    assertThat(desk.type("f cod biografie"))
        .contains("1 Treffer", "1131 !040068048!Biografie [Ts1]");
    assertThat(Desk.text(desk.workstation().follow("040068048"))).contains("150 Biografie");
    assertThat(desk.type("rel")).contains("4000 Moos");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          04143482X|Auktionskatalog|$y2016$zLeipzig
          041354672|Ausstellungskatalog|$y2016$zMünchen
          042825040|Blindendruck|''
          1071864416|Diskografie|$y1955-1965
          1071861980|Filmografie|$y1972-1985
          040207137|Gespräch|$y2015
          040275035|Interview|$y1972
          1071861417|Konferenzschrift|$y2015$zErlangen
          041359526|Quelle|$y1920
          1071861417|Konferenzschrift|$y2014$zFriedberg (Landkreis Aichach-Friedberg)
          041354672|Ausstellungskatalog|$xFilmuseum Potsdam$y04.12.2015-04.12.2016$zPotsdam
          041354672|Ausstellungskatalog|$xUniversität Siegen, Department Kunst$y24.11.2020-$zOnline
          040674886|Zeitschrift|''
          040022145|Anthologie|$Ei$Hdnb-pa$D2018-09-07
          043032516|Kinderbuch|$Ei$Hdnb-pa$D2018-09-12
          1071861417|Konferenzschrift|$y2014$zMünster (Westf)$Ei$Hdnb-pa$D2018-09-12
          042222087|Übungssammlung|$Ei$Hdnb-pa$D2018-09-12
          """)
  void theHandbooksFormTermCasesSaveAndDisplay(String idn, String term, String subfields) {
    assertThat(desk.attempt("0500 Aa\n1131 !" + idn + "!" + term + subfields + "\n4000 Moos"))
        .startsWith("OK\nSET:")
        .contains("\n1131 !" + idn + "!" + term + " [Ts1]" + subfields + "\n");
  }

  @Test
  void aMultipartWorkThatLacksItsPartsTermsIsWarnedOfOnBothSides() {
    String work = desk.enter("0500 Ac\n4000 Werke");
    assertThat(desk.attempt("0500 Af\n1131 !040589005!\n4000 #11#!" + work + "!"))
        .startsWith("OK\nWarnung: Zeile 2")
        .contains(work + " nennt Tagebuch");
    assertThat(desk.correct(work, "Werke", "Sämtliche Werke"))
        .startsWith("OK\nWarnung:")
        .contains("Tagebuch");
    assertThat(desk.correct(work, "0500 Ac", "0500 Ac\n1131 !040589005!"))
        .doesNotContain("Warnung");
  }

  @Test
  void anExportNamesAWorkAnewWhoseCreatorHasBeenRenamed() {
    String work = desk.enter("005 Tu1\n130 Nachtflug\n500 !" + ida + "!$4aut1");
    desk.load(
        "002@ $0Aa\n003@ $0100000010\n021A $aMoos\n041A $9" + work + "$8Amsel, I.: Nachtflug");
    desk.correct(ida, "Amsel", "Merle");
    assertThat(exported()).containsPattern("041A .*Merle");
  }

  private String exported() {
    List<PicaRecord> records = new ArrayList<>();
    desk.catalog()
        .export(desk.catalog().inOrderOfEntry(Optional.empty()), records::add, Progress.NONE);
    return records.toString();
  }
}
