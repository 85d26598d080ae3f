package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;
import static picaterm.tui.Keys.paste;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;

class SeriesTest extends AtScreen {
  @BeforeEach
  void enterALetter() {
    desk.enter("0500 Qdxe\n0701 NL 1\n4000 Nachlass Ida Amsel");
    String letter =
        desk.enter(
            "0500 Daxe\n0600 krr\n0701 NL 1.A\n1110 Ostern 1933*17.04.1933\n3000 Amsel, Ida\n"
                + "3030 Fink, Otto\n4000 Brief an Otto Fink");
    seat.command("f idn " + letter);
  }

  @Test
  void theNextLetterTakesItsDateAndOneKey() {
    assertThat(seat.command("serie").cursor()).isEqualTo("1110 Ostern 1933*17.04.1933|");
    seat.press("12.05.1934", f(10));
    assertThat(seat.row(1)).isEqualTo("Neuer Titel · Serie, bis Esc");
    assertThat(seat.screen()).containsPattern("Gespeichert: \\w+ NL 1.A.0002");
    assertThat(seat.cursor()).isEqualTo("1110 *12.05.1934|");
    assertThat(seat.press("*01.02.1935", ctrl('s')).screen()).doesNotContain("Warnung");
    assertThat(seat.press(ESC).body())
        .contains("1100 1935", "1110 *01.02.1935", "7100 NL 1.A.0003");
    assertThat(seat.row(1)).startsWith("SET: -- [1] TTL: 1");
    assertThat(seat.command("f tit otto").row(1)).contains("[3]");
  }

  @Test
  void aRefusedDraftStaysAndTheSeriesGoesOn() {
    assertThat(seat.command("serie").press("31.02.1934", f(10)).screen()).contains("Fehler");
    seat.press(ctrl('u'), "1110 *28.02.1934\r", f(10));
    assertThat(seat.screen()).contains("Gespeichert", "1110 *28.02.1934");
  }

  @Test
  void aCopyWithAnotherYearIsSavedWithoutAWarning() {
    assertThat(seat.press(f(5), "1940", "\033OM").body()).contains("1100 1940", "1110 *1940");
    assertThat(seat.row(-3)).isEqualTo("OK");
  }

  @Test
  void aBookOpensAtItsTitleWhichEnterAndPastedFieldsLeaveAlone() {
    seat.command("f idn " + LETTER);
    assertThat(seat.press(f(5)).cursor()).isEqualTo("4000 Brief aus der Mühle|");
    assertThat(seat.press(ENTER, "4030 Bonn").draft()).endsWith("Mühle\n4030 Bonn\n");
    assertThat(seat.press(ESC, "j", f(5), paste("4030 Jena")).draft())
        .endsWith("Mühle\n4030 Jena\n");
    assertThat(seat.press(ESC, "j", f(5), "Farn").cursor()).isEqualTo("4000 Farn|");
  }
}
