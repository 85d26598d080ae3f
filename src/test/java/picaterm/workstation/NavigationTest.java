package picaterm.workstation;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.workstation.Desk.text;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.record.Idn;
import picaterm.text.Language;
import picaterm.workstation.command.Command;

class NavigationTest extends AtDesk {
  @BeforeEach
  void loadRecords() {
    desk.load(
        """
        002@ $0Tp1
        003@ $0100000010
        028A $dIda$aAmsel
        060R $a1901$b1975$4datl

        002@ $0Aa
        003@ $0100000029
        011@ $a1931
        021A $aDas @Moos$dRoman
        028A $9100000010

        002@ $0Aa
        003@ $0100000037
        021A $aMoos und Farn
        """);
  }

  @Test
  void severalHitsOpenTheShortListNewestFirst() {
    assertThat(desk.type("f tit moos oder per amsel"))
        .isEqualTo(
            """
            S1: 3 Treffer
            SET: S1 [3]  tit moos oder per amsel
            1|100000037|Aa||Moos und Farn|
            2|100000029|Aa|Amsel, Ida|Das Moos : Roman|1931
            3|100000010|Tp1|Amsel, Ida||1901-1975
            """);
  }

  @Test
  void oneHitOpensTheRecord() {
    assertThat(desk.type("F TIT roman"))
        .isEqualTo(
            """
            S1: 1 Treffer
            SET: S1 [1] TTL: 1            IDN: 100000029                            SEITE1 .
            Eingabe: 1140:01-03-26 Änderung: 1140:01-03-26 09:00:00 Status: 1140:01-03-26

            0500 Aa
            1100 1931
            3000 !100000010!Amsel, Ida [Tp1]
            4000 Das @Moos : Roman
            """);
  }

  @Test
  void afterNoHitsThereIsNoRecordToCorrectByMistake() {
    assertThat(desk.type("f tit roman; f tit flechte; k"))
        .contains("S2: 0 Treffer", "Fehler: Kein Datensatz gewählt");
  }

  @Test
  void showTakesSetNumberAndFormatAndKeepsTheFormatWithinTheSet() {
    assertThat(desk.type("\\zoe tit moos; f per amsel; \\too s1 2 p"))
        .contains("021A $aDas @Moos$dRoman");
    assertThat(text(desk.workstation().previous())).contains("TTL: 1", "021A $aMoos und Farn");
    assertThat(text(desk.workstation().previous()))
        .isEqualTo("Fehler: Das ist der erste Datensatz des Sets\n");
  }

  @Test
  void aLinkIsFollowedAndLeftAgain() {
    desk.type("f tit moos; 2");
    assertThat(text(desk.workstation().follow("100000010"))).contains("100 Amsel, Ida");
    assertThat(text(desk.workstation().back())).contains("SET: S1 [2] TTL: 2");
    assertThat(text(desk.workstation().back())).contains("1|100000037");
    assertThat(desk.type("s d")).contains("TTL: 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          xyz|Unbekanntes Kommando „xyz“
          s|Es gibt noch kein Set
          s s4|Es gibt kein Set S4
          f tit moos; s 3|Set S1 hat 2 Treffer, also keine Nummer 3
          f tit moos; s 0|keine Nummer 0
          f tit moos; s q|„q“ passt nicht zum Kommando s
          f tit moos; s 99999999999|„99999999999“ passt nicht
          h 12345|Zu „12345“ gibt es keine Hilfe
          """)
  void aWrongCommandSaysWhatIsWrongAndStopsTheChain(String line, String message) {
    assertThat(desk.type(line + "; ende")).contains("Fehler: ", message);
    assertThat(desk.workstation().ended()).isFalse();
  }

  @Test
  void aSemicolonInQuotesDoesNotChain() {
    assertThat(desk.type("f tit \"moos; und farn\"")).startsWith("S1: 1 Treffer");
  }

  @Test
  void everyCommandHasHelpThatFitsTheScreenInBothLanguages() {
    for (Language language : Language.values()) {
      desk.type(language == Language.GERMAN ? "deu" : "eng");
      for (Command command : desk.workstation().commands().all()) {
        String usage = language.say(Command.usage(command.name()));
        assertThat(desk.type("h " + command.name())).contains(usage);
        assertThat(desk.type("h")).contains(usage);
      }
      assertThat(desk.type("h").lines()).allMatch(line -> line.length() <= 80);
    }
  }

  @Test
  void helpOnAFieldShowsItsControlCharacters() {
    assertThat(desk.type("h 4000"))
        .contains("PICA+ 021A, nicht wiederholbar")
        .containsPattern("␣:␣ +\\$d");
    assertThat(desk.type("h 021a")).contains("Hilfe: 4000");
  }

  @Test
  void completionKnowsCommandsAndKeys() {
    assertThat(desk.workstation().complete("hi")).containsExactly("hilfe");
    assertThat(desk.workstation().complete("s k; f ti")).contains("tit");
  }

  @Test
  void sourceCodesAreKnownByName() {
    assertThat(desk.type("h 1241")).contains("Urheberkennung 1241: DNB Frankfurt, Periodika");
    assertThat(desk.type("h 1100")).contains("PICA+ 011@", "Urheberkennung 1100: DNB Leipzig");
    assertThat(desk.type("h kennungen")).contains("9999  maschinelle Änderung");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Bd. 2.,|Bd. 2. Moos",
        "Bd. 2.|Bd. 2. Moos",
        "Bd. 2|Bd. 2. Moos",
        "Bd. 2 :|Bd. 2. Moos",
        "1, A,|1, A. Moos"
      })
  void oneStopPartsAVolumesNumberFromItsTitle(String numbering, String listed) {
    desk.load(
        "002@ $0Af\n003@ $0%s\n021A $aFlechtenkunde\n021B $l%s$aMoos"
            .formatted(Idn.complete("900000077"), numbering));
    assertThat(desk.type("f tit flechtenkunde; s k")).contains("|Flechtenkunde ; " + listed + "|");
  }

  @Test
  void aVolumeIsSortedByTheFilingTitleOfItsWhole() {
    desk.load(
        "002@ $0Af\n003@ $0%s\n021A $9%s$YDie @Algen$gAc\n021B $l1$aFlechten"
            .formatted(Idn.complete("900000077"), Idn.complete("900000078")));
    desk.enter("0500 Aa\n4000 Bunte Flechten");
    assertThat(desk.type("f tit flechten; sor tit"))
        .containsSubsequence("|Die Algen ; 1. Flechten|", "|Bunte Flechten|");
  }
}
