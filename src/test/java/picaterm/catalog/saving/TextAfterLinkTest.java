package picaterm.catalog.saving;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.catalog.User;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

/** What saving says about text that it does not store. IDA stands for a person's IDN. */
class TextAfterLinkTest extends AtDesk {
  private String ida;

  @BeforeEach
  void enterAPersonAndRenameHer() {
    ida = desk.enter("005 Tp1\n100 Merle, Ida");
    desk.correct(ida, "Merle", "Amsel");
    desk.load("002@ $0Aa\n003@ $0100000010\n021A $aFarn\n028A $9" + ida + "$8Amsel, I. *1894-*");
  }

  private String attempt(String line) {
    return desk.attempt("0500 Aa\n4000 Moos\n" + line.replace("IDA", ida));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3000 !IDA!Amsel, Ida [Tp1]$4aut",
        "3000 !IDA! Amsel, Ida",
        "3000 !IDA!Amsel, Ida [Tp3]",
        "3000 !IDA!Merle, Ida [Tp1]",
        "3000 !IDA!Amsel, I. *1894-*",
        "028A $9IDA$8Merle, Ida [Tp1]",
        "028A $9IDA$7Tp1$dIda$aAmsel$4aut",
        "SET: S1 [1] TTL: 1   IDN: 19   SEITE1 ."
      })
  void aRealExpansionIsPassedOverInSilence(String line) {
    assertThat(attempt(line)).startsWith("OK").doesNotContain("Warnung");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          3000 !IDA!, Herausgeber ⇔ Spalte 18: Feld 3000: „, Herausgeber“ wird nicht gespeichert
          1131 !040068048! 1901-1978 ⇔ „1901-1978“ wird nicht gespeichert
          3000 !IDA!Amsel, Ida [Tp1]4060 4 Hefte in zwei Mappen mit Beilagen ⇔ „4060 4 Hefte in zwei Mappen mit Beilagen“
          3000 !IDA!Merle, Ida [Tp1] geb. Fink$4aut ⇔ „geb. Fink“
          3000 !IDA!Fink, Otto [Tp1] ⇔ „Fink, Otto [Tp1]“
          3000 !IDA!Amsel, Idas Mutter ⇔ „Amsel, Idas Mutter“
          3000 !IDAFink! ⇔ „Fink“
          3000 !IDA!Amsel, Ida [Tp1]$gAach ⇔ „$gAach“
          028A $9IDA$8Fink ⇔ „Fink“
          028A $9IDA$7Tp1$Vneu$dIda$aAmsel ⇔ „$Vneu“
          Warnung: Schimmel ⇔ „Warnung: Schimmel“
          [ILN 2] ⇔ „[ILN 2]“
          Eingabe: 1:01-02-03 Änderung: 1:01-02-03 Status: 1:01-02-034060 4 Hefte ⇔ „4060 4 Hefte“
          """)
  void otherTextIsQuoted(String line, String warning) {
    assertThat(attempt(line)).startsWith("OK").contains("Warnung: Zeile 3", warning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3010 !IDA! !IDA!", "3010 !IDA!Amsel, Ida [Tp1]!IDA!Amsel, Ida [Tp1]"})
  void aSecondLinkIsAnError(String line) {
    assertThat(attempt(line)).startsWith("Fehler: Zeile 3").contains("zweite Verknüpfung");
  }

  @Test
  void anEarlierExpansionMayHoldControlCharactersAndAnEarlierNameOfTheCreator() {
    String series = desk.enter("0500 Advz\n3000 !" + ida + "!\n4000 $aHefte ; Reihe B");
    String link = "4180 #1#!" + series + "!--Advz--%s, Ida [Tp1]: Hefte ; Reihe B ; 7";
    assertThat(attempt(link.formatted("Merle"))).startsWith("OK").doesNotContain("Warnung: Z");
    desk.correct(series, "Hefte ; Reihe B", "Mappen");
    assertThat(attempt(link.formatted("Amsel")))
        .doesNotContain("Warnung: Z")
        .contains("[Tp1]: Mappen ; 7\n");
  }

  @Test
  void textAddedToALineThatIsOtherwiseUnchangedIsQuoted() {
    assertThat(desk.correct("100000010", "[Tp1]", "[Tp1], Hrsg.")).contains("„, Hrsg.“");
  }

  @Test
  void theWarningSurvivesJoiningTheTextWithAnothersChange() {
    Desk otto = desk.colleague(new User("otto", "1141", 1));
    String text = desk.edit("f idn 100000010; k").replace("[Tp1]", "[Tp1], Hrsg.");
    otto.correct("100000010", "Farn", "Farn\n4060 4 Hefte");
    assertThat(desk.save(text.replace("Farn", "Moos"))).startsWith("OK").contains("„, Hrsg.“");

    text = desk.edit("k").replace("[Tp1]", "[Tp1], Verf.").replace("Moos", "Gras");
    otto.correct("100000010", "Moos", "Klee");
    desk.save(text);
    desk.save(text);
    assertThat(desk.answer(true)).startsWith("OK").contains("„, Verf.“");
  }

  @Test
  void whatIsTypedIntoFieldsThatSavingMakesIsQuoted() {
    String estate = desk.enter("0500 Qdxe\n0701 EB 1\n4000 Nachlass");
    String letter = "0500 Daxe\n0701 EB 1-B\n4000 Brief\n1110 *1933\n";
    assertThat(desk.attempt(letter + "1100 1901\n2240 DNB:77\n4180 #5#!" + estate + "! ; Mappe 3"))
        .startsWith("OK")
        .contains("„1901“", "77“", "„5 Mappe 3“");
    assertThat(desk.attempt(letter + "4180 !" + estate + "!")).doesNotContain("Warnung: Z");
  }

  @Test
  void aBatchChangeQuotesWhatItWouldNotStore() {
    String link = "!" + ida + "!";
    assertThat(desk.type("f idn 100000010; ers 3000 \"%s\" \"%s, Hrsg.\"".formatted(link, link)))
        .contains("„, Hrsg.“ wird nicht gespeichert");
    assertThat(desk.type("ers + 3010 \"" + link + " 1901\"")).contains("„1901“");
  }

  @Test
  void aBatchChangeKeepsAFieldsOwnSubfield8() {
    desk.load("002@ $0Aa\n003@ $0100000029\n021A $aGras\n028C $8Fink, Otto$BMaler");
    desk.type("f idn 100000029; ers 3010 \"Maler\" \"Zeichner\"");
    desk.answer(true);
    assertThat(desk.stored("100000029").fields("028C"))
        .hasToString("[028C $8Fink, Otto$BZeichner]");
  }
}
