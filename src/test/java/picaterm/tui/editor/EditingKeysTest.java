package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.BACKSPACE;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.HOME;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.SHIFT_TAB;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.alt;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;

class EditingKeysTest extends AtScreen {
  private static final String SHIFT_LEFT = "\033[1;2D";
  private static final String SHIFT_UP = "\033[1;2A";

  @BeforeEach
  void typeThreePlaces() {
    seat.command("e").press("Aa\r4030 Aach\r4030 Bonn\r4030 Celle");
  }

  @Test
  void aSelectionIsCutPastedAndTypedOver() {
    seat.press(SHIFT_LEFT.repeat(5), ctrl('x'), UP, END, " ; ", ctrl('v'));
    assertThat(seat.draft()).isEqualTo("0500 Aa\n4030 Aach\n4030 Bonn ; Celle\n4030\n");
    assertThat(seat.press(SHIFT_UP, "x").draft()).isEqualTo("0500 Aa\n4030 Aachx\n4030\n");
  }

  @Test
  void theMarkSelectsWithPlainArrows() {
    seat.press(HOME, "\0", UP, UP, ctrl('c'), DOWN, DOWN, END, ENTER, ctrl('v'));
    assertThat(seat.draft()).endsWith("4030 Celle\n4030 Aach\n4030 Bonn\n");
  }

  @Test
  void withoutASelectionTheLineIsMoved() {
    assertThat(seat.press(ctrl('x'), UP, ctrl('v')).draft())
        .isEqualTo("0500 Aa\n4030 Celle\n4030 Aach\n4030 Bonn\n");
  }

  @Test
  void aDeletedLineComesBackInItsPlaceAndALineIsDuplicated() {
    assertThat(seat.press(SHIFT_TAB, ctrl('u'), ctrl('z'), alt('d')).draft())
        .isEqualTo("0500 Aa\n4030 Aach\n4030 Bonn\n4030 Bonn\n4030 Celle\n");
    assertThat(seat.press(TAB).cursor()).isEqualTo("4030 Celle|");
  }

  @Test
  void findSelectsEachPlaceInTurn() {
    assertThat(seat.press(ctrl('f'), "C", ENTER).cursor()).isEqualTo("4030 Aac|h");
    assertThat(seat.press(f(3), BACKSPACE).cursor()).isEqualTo("4030 |elle");
    assertThat(seat.press(ctrl('f'), "Ulm", ENTER).row(-3))
        .isEqualTo("Warnung: „Ulm“ kommt nicht vor");
  }

  @Test
  void replaceSkipsExpansionsAndIsOneUndoStep() {
    seat.press(
        "\r3000 !" + AMSEL + "!\r4000 Amsel und Amsel", ctrl('r'), "Amsel", ENTER, "Fink", ENTER);
    assertThat(seat.draft()).endsWith("!Amsel, Ida [Tp1]\n4000 Fink und Fink\n");
    assertThat(seat.row(-3)).isEqualTo("2 Stellen ersetzt");
    assertThat(seat.press(ctrl('z')).draft()).endsWith("4000 Amsel und Amsel\n");
  }

  @Test
  void aDiacriticJoinsItsLetterAndTheCursorPassesBoth() {
    seat.press(" C", ctrl('d'), "hacek", ENTER, ctrl('d'), "schrägstrich l", ENTER);
    assertThat(seat.press(LEFT, LEFT).cursor()).isEqualTo("4030 Celle |Čł");
  }

  @Test
  void replaceChangesAnIdnOnlyAsAWholeAndThenDropsItsExpansion() {
    seat.press("\r3000 !" + AMSEL + "!$4aut\r4000 Nr. 900", ctrl('r'), "900", ENTER, "17", ENTER);
    assertThat(seat.draft()).endsWith("3000 !" + AMSEL + "!Amsel, Ida [Tp1]$4aut\n4000 Nr. 17\n");
    seat.press(ctrl('r'), AMSEL, ENTER, BOOK, ENTER);
    assertThat(seat.draft()).contains("3000 !" + BOOK + "!$4aut");
  }

  @Test
  void theListsOfSpecialCharactersAreNamed() {
    assertThat(seat.press(ctrl('d'), "caron").body()).contains("[Diakritika]", "Háček");
  }
}
