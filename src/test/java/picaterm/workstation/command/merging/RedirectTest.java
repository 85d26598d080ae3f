package picaterm.workstation.command.merging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.catalog.state.Stamps;
import picaterm.marc.Agency;
import picaterm.record.Idn;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

/** All records are made up. */
class RedirectTest extends AtDesk {
  private static final String WINNER = Idn.complete("900000001");
  private static final String LOSER = Idn.complete("900000002");
  private static final String LETTER = Idn.complete("900000003");
  private static final String BOOK = Idn.complete("900000004");
  private static final String SAME_BOOK = Idn.complete("900000005");
  private static final String RECORDS =
      """
      002@ $0Tp1
      003@ $0%1$s
      003U $ahttp://example.org/amsel
      028A $dIda$aAmsel
      042B $aXA-DE

      002@ $0Tp3
      003@ $0%2$s
      003U $ahttp://example.org/drossel
      028@ $dI.$aAmsel
      028A $dIda$aDrossel
      042B $aXA-CH
      050E $aTagebuch
      050E $aNachruf

      002@ $0Aa
      003@ $0%3$s
      021A $aBriefe
      028A $9%2$s$8Drossel, Ida [Tp3]$4aut

      002@ $0Aa
      003@ $0%4$s
      021A $aMoos
      028A $9%1$s$4aut
      028C $9%2$s$4aut
      028C $9%2$s$4ill
      101@ $a1
      203@/01 $0111
      209A/01 $aA 1$x00

      002@ $0Aa
      003@ $0%5$s
      021A $aMoos und Farn
      101@ $a1
      203@/01 $0222
      209A/01 $aA 2$x00
      101@ $a2
      203@/01 $0333
      209A/01 $aB 1$x00
      """
          .formatted(WINNER, LOSER, LETTER, BOOK, SAME_BOOK);

  @BeforeEach
  void load() {
    desk.load(RECORDS);
  }

  private void redirect(String loser, String rest) {
    assertThat(desk.type("uml " + loser + " " + rest)).endsWith("Umlenken?\n");
    assertThat(desk.answer(true)).startsWith("OK");
  }

  private String stored(String idn) {
    return Stamps.withoutChanges(desk.stored(idn)).toString();
  }

  private List<String> all() {
    return Stream.of(WINNER, LOSER, LETTER, BOOK, SAME_BOOK).map(this::stored).toList();
  }

  @Test
  void linksNamesAndNumbersMoveAndTheLoserBecomesAStub() {
    assertThat(desk.type("f idn " + LOSER + "; uml " + WINNER))
        .contains("3 Verknüpfungen, 0 Exemplare, 0 Felder", "Eine Verknüpfung stünde doppelt");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(stored(WINNER))
        .contains(
            "003U $ahttp://example.org/amsel$zhttp://example.org/drossel\n",
            "007N $aidn$0" + LOSER,
            "028@ $dI.$aAmsel\n028@ $dIda$aDrossel\n028A $dIda$aAmsel\n")
        .doesNotContain("050E");
    assertThat(stored(LOSER)).endsWith("008@ $azu\n039I $9" + WINNER + "\n");
    assertThat(stored(LETTER)).contains("028A $9" + WINNER + "$8Amsel, Ida [Tp1]$4aut");
    assertThat(stored(BOOK)).contains("028A $9%1$s$4aut\n028C $9%1$s$4ill\n101@".formatted(WINNER));
    assertThat(desk.catalog().verify(false, finding -> {}, Progress.NONE).faults()).isZero();
  }

  @Test
  void everyLinkOfAFieldMoves() {
    String kept = Idn.complete("900000011");
    String gone = Idn.complete("900000012");
    String other = Idn.complete("900000013");
    String score = Idn.complete("900000014");
    String imprints = "033A $9%s$pAach$nFink$9%s$pBonn$nStar\n033A $9%2$s$pCelle$9%2$s$pDaun\n";
    String title = "002@ $0Aa\n003@ $0" + score + "\n021A $aLieder\n";
    for (String idn : List.of(kept, gone, other)) {
      desk.load("002@ $0Tb1\n003@ $0" + idn + "\n029A $aVerlag " + idn);
    }
    desk.load(title + imprints.formatted(other, gone));
    assertThat(desk.type("uml " + gone + " " + kept)).contains("3 Verknüpfungen");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(stored(score)).contains(imprints.formatted(other, kept));
    assertThat(desk.type("f idn " + kept + "; rel")).contains("IDN: " + score);
    desk.load(title + "033A $9%s$pAach$9%s$pEms".formatted(other, gone));
    assertThat(stored(score)).contains("033A $9%s$pAach$9%s$pEms".formatted(other, kept));
  }

  @Test
  void aStubIsInNoHitListAndItsIdnShowsTheWinner() {
    redirect(LOSER, WINNER);
    assertThat(desk.type("f bbg tp?")).contains("1 Treffer", "IDN: " + WINNER);
    assertThat(desk.type("rel")).contains("2 Treffer");
    assertThat(desk.type("f idn 9?")).contains("4 Treffer");
    assertThat(desk.type("f idn " + LOSER))
        .contains(LOSER + " ist auf " + WINNER + " umgelenkt", "IDN: " + WINNER);
  }

  @Test
  void aStubTakesNoLinksAndNoDraftThatWasOpen() {
    Desk other = desk.colleague(new User("otto", "1141", 1));
    String text = other.edit("f idn " + LOSER + "; k");
    redirect(LOSER, WINNER);
    assertThat(other.save(text + "\n670 Brief")).contains("wird nicht mehr geändert");
    assertThat(desk.attempt("0500 Aa\n3000 !" + LOSER + "!\n4000 Farn"))
        .contains("ist umgelenkt; verknüpfen Sie mit " + WINNER);
  }

  @Test
  void copiesOfAllLibrariesMoveUnderFreeNumbersWithTheirEpns() {
    redirect(SAME_BOOK, BOOK);
    assertThat(stored(BOOK))
        .contains("006D $0" + SAME_BOOK)
        .endsWith(
            """
            101@ $a1
            203@/01 $0111
            209A/01 $aA 1$x00
            203@/02 $0222
            209A/02 $aA 2$x00
            101@ $a2
            203@/01 $0333
            209A/01 $aB 1$x00
            """);
    assertThat(stored(SAME_BOOK)).endsWith("009@ $a26-03-01$bzu$9" + BOOK + "\n");
  }

  @Test
  void namedFieldsAreAddedOrTakeThePlaceOfOneThatDoesNotRepeat() {
    assertThat(desk.type("uml " + LOSER + " " + WINNER + " mit 005")).contains("kein Feld 005");
    redirect(LOSER, WINNER + " mit 043, 670.2");
    assertThat(stored(WINNER)).endsWith("028A $dIda$aAmsel\n042B $aXA-CH\n050E $aNachruf\n");
  }

  @Test
  void aFaultThatTheLoserHadDoesNotKeepItsFieldBack() {
    desk.load("002@ $0Tp3\n003@ $0%s\n028A $aAmsel\n060R $a(vor) 1876$4datl".formatted(LOSER));
    redirect(LOSER, WINNER + " mit 548");
    assertThat(stored(WINNER)).contains("060R $a(vor) 1876$4datl");
  }

  @Test
  void nothingOfTheLoserStaysInTheExpansionThatALinkBrought() {
    desk.load(
        "002@ $0Aa\n003@ $0%s\n021A $aBriefe\n039D $9%s$gAa$YMoos und Farn$dAach"
            .formatted(LETTER, SAME_BOOK));
    redirect(SAME_BOOK, BOOK);
    assertThat(stored(LETTER)).contains("039D $9" + BOOK + "$8").doesNotContain("Farn", "Aach");
  }

  @Test
  void marcGivesTheFormerIdnUnderTheCodeOfWhoGaveItOut() {
    redirect(LOSER, WINNER);
    assertThat(desk.type("s m")).contains("$z (" + Agency.UNNAMED.code() + ")" + LOSER);
  }

  @Test
  void rowsOfAListServeForIdnsAndCanBeSwapped() {
    assertThat(desk.type("f tit moos; uml 1 2")).contains("von " + SAME_BOOK + " auf " + BOOK);
    assertThat(desk.answer(false)).contains("SET: S1 [2]");
    assertThat(desk.type("uml tausch")).contains("von " + BOOK + " auf " + SAME_BOOK);
    desk.answer(false);
    assertThat(desk.type("f bbg aa; uml")).contains("Wohin?");
    redirect(SAME_BOOK, BOOK);
    assertThat(desk.type("s s1")).contains("[umgelenkt auf " + BOOK + "]");
  }

  @Test
  void undoTakesBackOneRedirectAfterTheOther() {
    List<String> before = all();
    redirect(LOSER, WINNER + " mit alle");
    redirect(BOOK, SAME_BOOK);
    assertThat(desk.type("uml zurueck; uml zurueck")).doesNotContain("belassen");
    assertThat(all()).isEqualTo(before);
    assertThat(desk.type("uml zurueck")).contains("keine Umlenkung");
  }

  @Test
  void undoNamesAndLeavesWhatWasEditedSince() {
    redirect(LOSER, WINNER);
    desk.correct(LETTER, "Briefe", "Karten");
    assertThat(desk.type("uml zurueck")).contains("belassen: " + LETTER);
    assertThat(stored(LETTER)).contains("Karten", WINNER);
    assertThat(stored(BOOK)).contains(LOSER);
  }

  @Test
  void aWinnerThatIsLeftKeepsTheCopiesSoThatNoneExistsTwice() {
    redirect(SAME_BOOK, BOOK);
    desk.correct(BOOK, "4000 Moos", "4000 Moose");
    assertThat(desk.type("uml zurueck")).contains("2 umgezogenen Exemplare bleiben bei " + BOOK);
    assertThat(stored(SAME_BOOK)).endsWith("021A $aMoos und Farn\n");
  }

  @Test
  void anyChangeSinceThePreviewRefusesItAll() {
    Desk other = desk.colleague(new User("otto", "1141", 1));
    List<Runnable> changes =
        List.of(
            () -> other.correct(LETTER, "Briefe", "Karten"),
            () -> other.correct(WINNER, "Ida", "Ida Marie"),
            () -> other.enter("0500 Aa\n3000 !" + LOSER + "!\n4000 Farn"));
    for (Runnable change : changes) {
      desk.type("uml " + LOSER + " " + WINNER);
      change.run();
      List<String> before = all();
      assertThat(desk.answer(true)).contains("Fehler", "geändert");
      assertThat(all()).isEqualTo(before);
    }
  }

  @Test
  void whatMakesNoSenseIsRefused() {
    String body = desk.enter("005 Tb1\n110 Moosverein");
    String whole = desk.enter("0500 Ac\n4000 Werke");
    assertThat(desk.type("uml " + LOSER + " " + LOSER)).contains("auf sich selbst");
    assertThat(desk.type("uml " + LOSER + " " + BOOK)).contains("nicht dieselbe Art");
    assertThat(desk.type("uml " + LOSER + " " + body)).contains("nicht dieselbe Art");
    assertThat(desk.type("uml " + BOOK + " " + whole)).contains("kann keine haben");
    assertThat(desk.type("uml " + BOOK + " 123456789")).contains("gibt es in diesem Katalog nicht");
    redirect(LOSER, WINNER);
    assertThat(desk.type("uml " + LOSER + " " + WINNER)).contains("schon auf " + WINNER);
    assertThat(desk.type("uml " + WINNER + " " + LOSER)).contains("schon auf " + WINNER);
  }

  @Test
  void noRecordEndsUpBelowItself() {
    String top = desk.enter("0500 Ad\n4000 Reihe");
    String middle = desk.enter("0500 Ad\n4000 Unterreihe\n4180 !" + top + "!");
    String bottom = desk.enter("0500 Ad\n4000 Folge\n4180 !" + middle + "!");
    assertThat(desk.type("uml " + top + " " + bottom)).contains("sich selbst untergeordnet");
    assertThat(desk.type("uml " + top + " " + middle)).contains("sich selbst untergeordnet");
    String plant = desk.enter("005 Ts1\n150 Pflanzen");
    String moss = desk.enter("005 Ts1\n150 Moose\n550 !" + plant + "!$4obal");
    String peat = desk.enter("005 Ts1\n150 Torfmoos\n550 !" + moss + "!$4obal");
    assertThat(desk.type("uml " + plant + " " + peat)).contains("sich selbst untergeordnet");
  }

  @Test
  void typing682Or0599OffersTheRedirect() {
    assertThat(desk.correct(LOSER, "670 Nachruf", "682 !" + WINNER + "!"))
        .contains("Jetzt auf " + WINNER + " umlenken?");
    assertThat(desk.answer(true)).contains("Umlenkung von " + LOSER);
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.correct(SAME_BOOK, "4000 ", "0599 26-03-01 : u!" + BOOK + "!\n4000 "))
        .contains("Jetzt auf " + BOOK + " umlenken?");
    assertThat(desk.answer(false)).contains("vorgemerkt");
    assertThat(desk.type("uml")).contains("2 Exemplare");
  }

  @Test
  void aCataloguerCanOnlyMarkARedirect() {
    User otto = new User("otto", "1141", 1, Role.CATALOGUER);
    desk.catalog().accounts().add(new Account(otto, "", List.of()));
    Desk other = desk.colleague(otto);
    assertThat(other.type("uml " + LOSER + " " + WINNER)).contains("Fehler", "admin");
    assertThat(other.correct(LOSER, "670 Nachruf", "682 !" + WINNER + "!"))
        .contains("nur vorgemerkt");
  }

  @Test
  void importingTheSameFileAgainKeepsTheRedirects() {
    redirect(LOSER, WINNER);
    redirect(SAME_BOOK, BOOK);
    List<String> before = all();
    desk.load(RECORDS);
    assertThat(all()).isEqualTo(before);
  }

  @Test
  void anImportedStubBehavesAlikeAndUmlMovesTheLinksThatAreLeft() {
    desk.load("002@ $0Tp3\n003@ $0%s\n008@ $azu\n039I $9%s".formatted(LOSER, WINNER));
    assertThat(desk.type("f bbg tp?")).contains("1 Treffer");
    assertThat(desk.type("f idn " + LOSER)).contains("IDN: " + WINNER);
    redirect(LOSER, WINNER);
    assertThat(stored(LETTER)).contains(WINNER).doesNotContain(LOSER);
  }
}
