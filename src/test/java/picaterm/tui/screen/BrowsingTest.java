package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.HOME;
import static picaterm.tui.Keys.PAGE_DOWN;
import static picaterm.tui.Keys.SHIFT_TAB;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.f;
import static picaterm.tui.Keys.paste;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;
import picaterm.tui.Seat;

class BrowsingTest extends AtScreen {
  @Test
  void theShortListLinesUpUmlautsCombiningMarksAndCjk() {
    assertThat(seat.command("f tit brief").screen())
        .isEqualTo(
            """
         picaterm · katalog                                                  ida · 1140
        SET: S1 [2]  tit brief
        Nr. IDN        Art  Person          Titel                            Jahr
          1 9000000033 Aa   Fink, T\u0361s        東京の手紙 : ein Brief, der so … 1950
          2 9000000025 Aa   Amsel, Ida      Brief aus der Mühle              1933
















        S1: 2 Treffer
        >
        F1 Hilfe  F5 Kopieren  F7 Korrigieren  Enter Öffnen  Esc Zurück  Strg+P Verlauf
        """);
    assertThat(seat.terminal().columnOf("1950"))
        .isEqualTo(seat.terminal().columnOf("1933"))
        .isEqualTo(seat.terminal().columnOf("Jahr"));
  }

  @Test
  void aRecordWrapsWithAHangingIndentAndFollowsAResize() {
    assertThat(seat.command("f idn " + BOOK).body())
        .endsWith(
            """
        4000 東京の手紙 : ein Brief, der so lang geraten ist, dass er in keine Zeile
             eines kleinen Fensters passt
        """);
    assertThat(seat.resize(120, 30).body())
        .endsWith("in keine Zeile eines kleinen Fensters passt\n");
    assertThat(seat.row(29))
        .isEqualTo("F1 Hilfe  F2 Voriger  F3 Nächster  F5 Kopieren  F7 Korrigieren  Esc Zurück");
  }

  @Test
  void everyScreenSurvivesATinyWindow() {
    for (String keys : new String[] {"f tit brief\r", ENTER, f(7), f(1), ESC, "x" + ESC}) {
      String before = seat.press(keys).row(1);
      seat.resize(1, 1).resize(7, 3).resize(20, 8).resize(80, 24);
      assertThat(seat.row(1)).isEqualTo(before);
      assertThat(seat.screen()).doesNotContain("Programmfehler");
    }
  }

  @Test
  void numbersAreBoldAndExpansionsItalic() {
    seat.command("f idn " + LETTER);
    assertThat(seat.terminal().lookOf("3000")).isEqualTo("bold");
    assertThat(seat.terminal().lookOf("!")).isEqualTo("magenta");
    assertThat(seat.terminal().lookOf(AMSEL)).isEqualTo("cyan underline");
    assertThat(seat.terminal().lookOf("Amsel, Ida")).isEqualTo("green italic");
  }

  @Test
  void enterOpensTheHighlightedRowAndEscReturnsToTheList() {
    assertThat(seat.command("f tit brief").press(DOWN, ENTER).row(1)).contains("TTL: 2", LETTER);
    assertThat(seat.press(f(2)).row(1)).contains("TTL: 1", BOOK);
    seat.press(f(3), ESC);
    assertThat(seat.terminal().lookOf(LETTER)).isEqualTo("reverse");
    assertThat(seat.press(UP).command("s p").body()).contains("003@ $0" + BOOK);
  }

  @Test
  void aLongListPages() {
    desk.load(
        IntStream.rangeClosed(1, 50)
            .mapToObj(n -> "002@ $0Aa\n021A $aHeft " + (51 - n))
            .collect(Collectors.joining("\n\n")));
    assertThat(seat.command("f tit heft").press(PAGE_DOWN).row(3)).contains("Heft 19");
    assertThat(seat.press(END).row(-4)).contains("Heft 50");
    assertThat(seat.press(HOME, ENTER).body()).contains("4000 Heft 1\n");
  }

  @Test
  void tabReachesALinkEnterFollowsItAndEscReturnsToIt() {
    seat.command("f idn " + LETTER).press(TAB);
    assertThat(seat.terminal().lookOf(AMSEL)).contains("reverse");
    assertThat(seat.press(ENTER).body()).contains("100 Amsel, Ida");
    assertThat(seat.press(ESC).row(1)).contains(LETTER);
    assertThat(seat.terminal().lookOf(AMSEL)).contains("reverse");
  }

  @Test
  void aLinkBelowTheWindowIsScrolledIntoView() {
    desk.load(
        "002@ $0Aa\n021A $aEndlos\n"
            + "028C $aName$dein sehr langer %s\n".formatted("Vorname ".repeat(12)).repeat(20)
            + "028C $9"
            + AMSEL);
    assertThat(seat.command("f tit endlos").body()).doesNotContain(AMSEL);
    assertThat(seat.press(TAB).body()).contains(AMSEL);
    assertThat(seat.row(1)).endsWith("SEITE3 .");
    assertThat(seat.press(HOME, SHIFT_TAB, ENTER).row(1)).contains(AMSEL);
  }

  @Test
  void aRecordCannotSendEscapeSequences() {
    desk.load("002@ $0Aa\n021A $aMoos \033[2J\033]0;x\007\n\n002@ $0Aa\n021A $aMoos \033[31m");
    assertThat(seat.command("f tit moos").body()).contains("Moos ␛[31m");
    assertThat(seat.press(DOWN, ENTER).body()).contains("[2J", "]0;x");
    assertThat(seat.press(f(7)).body()).contains("[2J", "]0;x");
  }

  @Test
  void onlyJOrYAnswersAQuestionWithYes() {
    seat.command("f idn " + LETTER + "; loe").press(ENTER, paste("j"), "x");
    assertThat(seat.row(-3)).endsWith("löschen?");
    assertThat(seat.cursor()).isEqualTo("Ja oder nein? (j/n) |");
    seat.press(ESC);
    assertThat(desk.catalog().count()).isEqualTo(3);
    assertThat(seat.command("loe").press("J").row(-3)).isEqualTo("OK");
    assertThat(desk.catalog().count()).isEqualTo(2);
  }

  @Test
  void helpListsTheKeysOfTheScreenAndThenTheCommands() {
    seat.command("f idn " + LETTER).press("\033[11~");
    assertThat(seat.body())
        .startsWith("Tasten im Datensatz\n")
        .contains("  F7, Strg+O              Korrigieren (Kommando „k“)\n");
    assertThat(seat.press(END).body()).contains("  ende                    beenden\n");
    assertThat(seat.press(ESC).row(1)).contains(LETTER);
  }

  @Test
  void theFrameChangesItsLanguage() {
    seat.command("f tit brief").command("eng");
    assertThat(seat.row(2)).contains("Title", "Year");
    assertThat(seat.row(-1)).startsWith("F1 Help  F5 Copy  F7 Correct");
  }

  @Test
  void theTerminalIsRestoredAfterEnde() {
    seat.command("ende").awaitEnd();
    assertThat(seat.terminal().isRestored()).isTrue();
  }

  @Test
  void theTerminalIsRestoredWhenTheInputEndsInTheEditorOrInASearch() {
    for (String keys : new String[] {"e\rx", Keys.ctrl('r'), TAB + TAB}) {
      restart(Seat.DEFAULTS);
      seat.press(keys).close();
      assertThat(seat.terminal().isRestored()).isTrue();
    }
  }

  @Test
  void theSessionEndsWhenItsOutputBreaks() {
    seat.wire().breakOutput();
    seat.press("x").awaitEnd();
    assertThat(seat.row(-2)).isEqualTo(">");
  }
}
