package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.BACKSPACE;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.alt;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;

import java.util.List;
import org.junit.jupiter.api.Test;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class AssistanceTest extends AtScreen {
  @Test
  void aFaultIsMarkedAsItIsTypedAndGoesWhenItIsMended() {
    seat.command("e").press("Aa\r150");
    assertThat(seat.screen()).doesNotContain("«", "Fehler");
    assertThat(seat.press("0 /1deu").screen()).contains("«", "1500: „deu“ ist kein gültiger Code");
    assertThat(seat.press(BACKSPACE.repeat(3), "ger").screen()).doesNotContain("«", "Fehler");
  }

  @Test
  void theHintNamesTheFieldAndDoubledBlanksShow() {
    assertThat(seat.command("e").press("Aa\r4000 Moos").row(-4)).contains("␣:␣");
    assertThat(seat.press("  : Roman").cursor()).isEqualTo("4000 Moos··: Roman|");
    assertThat(seat.screen()).contains("Überzähliges Leerzeichen");
  }

  @Test
  void aFieldNumberIsCompletedByNumberOrName() {
    assertThat(seat.command("e").press("Daxe\radressat", TAB, ENTER).cursor())
        .matches("3[01]30 \\|");
    assertThat(seat.press("Fink\r470", TAB, DOWN.repeat(4), UP.repeat(4), "5", ENTER).cursor())
        .isEqualTo("4705 |");
  }

  @Test
  void thePreviewFollowsTheTextBelowOrBeside() {
    seat.command("e").press("Aa\r4000 Das @Moos", f(9), " : Roman");
    assertThat(seat.body()).contains(" Vorschau: PICA+\n002@ $0Aa\n021A $aDas @Moos$dRoman");
    assertThat(seat.press(f(9)).resize(130, 24).row(4))
        .matches("4000 Das @Moos : Roman +Das Moos : Roman");
  }

  @Test
  void aLinkIsFoundByTheLinesTextAndKeepsItsRole() {
    desk.enter("005 Tp1\n100 Amsel, Irma\n548 1901$b1975$4datl\n550 Malerin$4berc");
    seat.command("e").press("Aa\r3010 Amsel, I$BHrsg.$4edt", ctrl('l'));
    assertThat(seat.body()).contains("2 Treffer", "Amsel, Irma  1901-1975  Malerin");
    assertThat(seat.press(ENTER).cursor())
        .isEqualTo("3010 !" + AMSEL + "!Amsel, Ida [Tp1]$BHrsg.$4edt|");
  }

  @Test
  void aMistypedRoleIsReplacedWithItsTerm() {
    seat.command("e").press("Aa\r3010 Fink, Otto$BVerfasser$4atu", ctrl('t'));
    assertThat(seat.body()).contains("aut", "edt");
    assertThat(seat.press("edt", ENTER).cursor()).isEqualTo("3010 Fink, Otto$BHerausgeber$4edt|");
  }

  @Test
  void aLetterIsCataloguedFromItsMaskWithoutTypingAnIdn() {
    desk.enter("0500 Qdxe\n0701 EB 1\n4000 Nachlass");
    seat.command("e brief")
        .press(
            "EB 1-B",
            TAB,
            "*02.12.1934",
            TAB,
            ctrl('t'),
            "brief",
            ENTER,
            TAB,
            TAB,
            "ida amsel",
            ctrl('l'),
            ENTER);
    seat.press(TAB, "Drossel, Karl", ctrl('l'), ENTER);
    assertThat(seat.row(1)).isEqualTo("Neuer Normdatensatz");
    assertThat(seat.cursor()).isEqualTo("100 Drossel, Karl|");
    assertThat(seat.press(ctrl('s')).cursor()).matches("3030 !\\w+!Drossel, Karl \\[Tp1]\\|");
    seat.press(TAB, "Brief an Karl Drossel", ctrl('s'));
    assertThat(seat.body())
        .contains(
            "1100 1934", "1131 !040082407!Brief [Ts1]", "3000 !" + AMSEL + "!", "7100 EB 1-B.0001");
  }

  @Test
  void droppingTheNewAuthorityReturnsToTheDraftAsItWas() {
    seat.command("e").press("Aa\r3000 Drossel, Karl", ctrl('l'), ENTER, ESC);
    assertThat(seat.cursor()).isEqualTo("3000 Drossel, Karl|");
    assertThat(seat.press(ESC).screen()).contains("Änderungen verwerfen?");
  }

  @Test
  void f5StartsANewRecordFromThisOne() {
    assertThat(seat.command("f idn " + LETTER).press(f(5)).row(1)).isEqualTo("Neuer Titel");
    assertThat(seat.press(ctrl('s')).screen()).contains("Mögliche Dublette", LETTER);
  }

  @Test
  void aDraftBecomesTheUsersOwnMask() {
    seat.close();
    seat =
        new Seat(
            new Workstation(
                desk.catalog(),
                Desk.IDA,
                Language.GERMAN,
                Workplace.of(new SiteFiles(List.of(folder)))));
    seat.command("e").press("Aa\r4030 Leipzig\r4000 ++", alt('m'), "Leipzig", ENTER, ESC, "j");
    assertThat(seat.command("e leipzig").cursor()).isEqualTo("4000 |");
    assertThat(folder.resolve("screens/masks/leipzig.mask"))
        .hasContent("0500 Aa\n4030 Leipzig\n4000 ++");
  }

  @Test
  void aDraftIsOfferedAgainAfterTheTerminalClosedUntilItIsSaved() {
    seat.command("f idn " + LETTER).press(f(7), DOWN.repeat(3), END, " : Entwurf");
    restart(Seat.DEFAULTS);
    assertThat(seat.screen()).contains("Mühle : Entwurf", "weiter bearbeiten?");
    assertThat(seat.press("n").command("entwurf 1").press(ctrl('s')).row(-3)).isEqualTo("OK");
    assertThat(desk.stored(LETTER).value("021A", 'd')).contains("Entwurf");
    restart(Seat.DEFAULTS);
    assertThat(seat.row(1)).startsWith("Willkommen");
  }

  @Test
  void versionsAndBatchChangesShowAsDiffs() {
    seat.command("f tit brief").command("ers 4000 \"Brief\" \"Karte\"");
    assertThat(seat.screen())
        .contains(
            "- 4000 Brief aus der Mühle", "+ 4000 Karte aus der Mühle", "2 Datensätze ändern?");
    assertThat(seat.press("j").command("s 2; ver").body())
        .contains("9999 ida        Sammeländerung    4000");
    assertThat(seat.press(ENTER).body())
        .contains("- 4000 Brief aus der Mühle\n+ 4000 Karte aus der Mühle");
  }

  @Test
  void theRelationsThatSuitAFieldAreOfferedFirstAndTheOthersAfterThem() {
    seat.command("e n").press("Tp1\r551 Weimar$4", ctrl('t'));
    assertThat(seat.body()).contains("ortg").doesNotContain("Adelstitel");
    assertThat(seat.press("adel").body()).contains("Adelstitel");
  }

  @Test
  void theVeryNameIsOfferedBeforeNamesThatBeginWithItOrHoldIt() {
    List.of("Aacher Platz (Weimar)", "Weimar", "Weimar-Nord")
        .forEach(name -> desk.enter("005 Tg1\n151 " + name));
    seat.command("e n").press("Tp1\r551 Weimar", ctrl('l'));
    assertThat(seat.body()).containsSubsequence("Weimar  ", "Weimar-Nord", "Aacher Platz");
  }

  @Test
  void noTitleIsOfferedAsAPublisher() {
    seat.command("e").press("Aa\r4030 Brief");
    assertThat(seat.row(-4)).doesNotContain("!");
    assertThat(seat.press(ctrl('l')).screen()).contains("4030 wird als Text erfasst");
  }

  @Test
  void theHintCutsNoLabelBetweenAdjectiveAndNoun() {
    assertThat(seat.command("e").press("Aa\r1100 ").row(-4)).contains("Letztes Jahr");
    assertThat(seat.press("\r4000 ").row(-4)).contains("␣/␣ Verantwortlichkeit");
  }

  @Test
  void theOfferedTypeNumberGivesWayToALineWithItsOwn() {
    assertThat(seat.command("e").press("0500 Aa").cursor()).isEqualTo("0500 Aa|");
    seat.press(Keys.ESC).press("j").command("e n").press(Keys.paste("005 Tp1\r100 Fink, Otto"));
    assertThat(seat.draft()).isEqualTo("005 Tp1\n100 Fink, Otto\n");
    seat.press(Keys.ESC).press("j").command("e");
    seat.press(Keys.paste("\rSET: S1 [1] TTL: 1 PPN: 19\r\r0500 Aa\r4000 Moos"), ctrl('s'));
    assertThat(seat.screen()).contains("\nOK\n", "4000 Moos");
  }

  @Test
  void aSavedCopyIsInViewBelowALongTitle() {
    desk.enter("0500 Aa\n4000 Moos" + "\n4201 Notiz".repeat(40));
    seat.command("f tit moos; e e1").press(ctrl('a'), Keys.paste("7001 x\r7100 M 77"), ctrl('s'));
    assertThat(seat.screen()).contains("\nOK\n", "7100 M 77");
  }

  @Test
  void aPastedLinkAndOneInAMaskShowTheirTargetsName() {
    seat.command("e")
        .press(
            "Aa\r",
            Keys.paste(
                "3000 !%1$s!Amsel, Ida [Tp3]$4aut\r3010 !%1$s!\r3010 !118540238!Goethe\r4030 !%1$s!"
                    .formatted(AMSEL)));
    assertThat(seat.draft())
        .contains(
            "3000 !" + AMSEL + "!Amsel, Ida [Tp1]$4aut",
            "3010 !" + AMSEL + "!Amsel, Ida [Tp1]",
            "!Goethe")
        .containsPattern("4030 !" + AMSEL + "!\\s");
    assertThat(seat.press(ESC).press("j").command("e zeitschrift").draft())
        .contains("!Zeitschrift [Ts1]");
  }

  @Test
  void aPromptHasACursorAndFindSaysWhenItSkipsALink() {
    seat.command("f idn " + LETTER + "; k").press(ctrl('f'), "sl", Keys.LEFT, "e", Keys.HOME, "Am");
    assertThat(seat.cursor()).endsWith("Am|sel");
    assertThat(seat.press(ENTER).screen()).contains("„Amsel“ steht nur in Verknüpfungen");
  }
}
