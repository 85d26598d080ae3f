package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.record.Idn;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;

class RedirectScreenTest extends AtScreen {
  private static final String TWIN = Idn.complete("900000004");

  @BeforeEach
  void addTheSamePersonAgain() {
    desk.load(
        """
        002@ $0Tp3
        003@ $0%s
        028@ $dIda$aDrossel
        028A $dIda$aAmsel
        050E $aTagebuch
        050E $aNachruf im Aacher Boten vom 3. Mai 1961, Seite 4
        """
            .formatted(TWIN));
  }

  @Test
  void twoPersonsAreMergedFromTheirListInFiveKeys() {
    seat.command("f per amsel und bbg tp?").press("uml", ENTER);
    assertThat(seat.screen())
        .contains(
            "    Dublette %s: wird umgelenkt │ Zielsatz %s: bleibt".formatted(TWIN, AMSEL),
            " =  100 Amsel, Ida                      │ 100 Amsel, Ida",
            " +  400 Drossel, Ida                    │",
            "[ ] 670 Tagebuch                        │",
            "Es ziehen um: 0 Verknüpfungen, 0 Exemplare, 0 Felder. Umlenken?");
    seat.press("j");
    assertThat(seat.screen()).contains("400 Drossel, Ida", "uml zurueck");
    seat.command("uml zurueck");
    assertThat(seat.screen()).contains("zurückgenommen").doesNotContain("Drossel");
  }

  @Test
  void spaceTicksTheHighlightedFieldWhichIsShownInFull() {
    seat.command("f idn " + TWIN + "; uml " + AMSEL).press(DOWN, " ");
    assertThat(seat.screen()).contains("[ ] 670 Tagebuch", "[x] 670 Nachruf", "Seite 4", "1 Feld.");
    seat.press("j");
    assertThat(seat.screen()).contains("670 Nachruf").doesNotContain("Tagebuch");
  }

  @Test
  void tSwapsTheSidesEnterDoesNotAgreeAndEscLeaves() {
    seat.command("f per amsel und bbg tp?; uml 1 2").press("t", ENTER);
    assertThat(seat.screen()).contains("Dublette " + AMSEL, "1 Verknüpfung,");
    seat.press(ESC);
    assertThat(seat.screen()).contains("SET: S1 [2]");
    assertThat(desk.stored(AMSEL).field("039I")).isEmpty();
  }

  @Test
  void dublLeadsIntoThePreviewAndBackToItsList() {
    seat.command("dubl");
    assertThat(seat.screen()).contains("Wahrscheinliche Dubletten [1]", "Name", "Amsel, Ida");
    seat.press(ENTER);
    assertThat(seat.screen()).contains("Dublette " + TWIN);
    seat.press("j");
    assertThat(seat.screen()).contains("Wahrscheinliche Dubletten [1]", "erledigt");
  }

  @Test
  void typing682LeadsIntoThePreview() {
    seat.command("f idn " + TWIN + "; k").press(Keys.paste("682 !" + AMSEL + "!\n"), Keys.f(10));
    assertThat(seat.screen()).contains("Jetzt auf " + AMSEL + " umlenken?");
    seat.press("j");
    assertThat(seat.screen()).contains("Dublette " + TWIN);
  }
}
