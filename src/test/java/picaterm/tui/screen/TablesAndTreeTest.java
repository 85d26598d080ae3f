package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.RIGHT;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.ctrl;

import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;

class TablesAndTreeTest extends AtScreen {
  @Test
  void aFormTermIsChosenFromTheShortListAndLinked() {
    seat.command("e").press("Aa\r4000 Moos\r1131 ", ctrl('t'));
    assertThat(seat.body()).contains("[Kurze Liste]", "Festschrift").doesNotContain("Adressbuch");
    assertThat(seat.press(TAB).body()).contains("[Alle Formangaben]", "Adressbuch");
    seat.press("konf", ENTER, "$y2015$zErlangen");
    assertThat(seat.cursor()).isEqualTo("1131 !1071861417!Konferenzschrift [Ts1]$y2015$zErlangen|");
    assertThat(seat.press(ctrl('s')).row(-3)).isEqualTo("OK");
  }

  @Test
  void typingWhatOnlyTheFullListHasGoesThere() {
    seat.command("e").press("Aa\r", ctrl('t'), "uebung", ENTER);
    assertThat(seat.cursor()).isEqualTo("1131 !042222087!Übungssammlung [Ts1]|");
  }

  @Test
  void aCodeIsFoundByItsMeaningAndEscLeavesTheLineAlone() {
    seat.command("e").press("Aa\r1500 ", ctrl('t'), "tschechisch", ENTER, ctrl('t'), ESC);
    assertThat(seat.cursor()).isEqualTo("1500 /1cze|");
  }

  @Test
  void theTreeFoldsAndOpensRecords() {
    desk.enter("0500 Qdxe\n0701 EB 1\n4000 Nachlass");
    desk.enter("0500 Duxe\n0701 EB 1-B\n4000 Briefe");
    desk.enter("0500 Daxe\n0701 EB 1-B\n4000 Karte");
    assertThat(seat.command("baum").body())
        .contains("- Nachlass", "  - Briefe", "Karte", "EB 1-B.0001");
    assertThat(seat.press(UP, LEFT).body()).contains("+ Briefe").doesNotContain("Karte");
    assertThat(seat.press(RIGHT, RIGHT, ENTER).body()).contains("4000 Karte");
    assertThat(seat.press(ESC).row(1)).isEqualTo("Baum: 3 Datensätze");
  }

  @Test
  void aLongShelfmarkKeepsItsRunningNumberInSight() {
    desk.enter("0500 Qdxe\n0701 EB 2026/001\n4000 Nachlass");
    desk.enter("0500 Daxe\n0701 EB 2026/001-B.01.02\n4000 Karte");
    assertThat(seat.command("baum").body()).contains(" EB 2026/001\n", " …026/001-B.01.02.0001\n");
  }
}
