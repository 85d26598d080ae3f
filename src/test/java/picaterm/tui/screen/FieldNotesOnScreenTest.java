package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;

class FieldNotesOnScreenTest extends AtScreen {
  @Test
  void f1SaysWhatBelongsInTheFieldOfThisKindOfRecord() {
    seat.command("e").press("Daxe\r3000 ", Keys.f(1));
    assertThat(seat.screen())
        .contains("den Brief geschrieben", "Häufigster Fehler: Bei einem Brief", "Steuerzeichen");
  }

  @Test
  void helpByNumberSaysItInEitherLanguage() {
    assertThat(seat.command("h 3000").screen())
        .contains("Häufigster Fehler: Weitere Verfasser, Herausgeber");
    assertThat(seat.command("eng").command("h 548").screen())
        .contains("Commonest mistake: Writing both years with a hyphen instead of $b.");
    assertThat(seat.command("h 0701").screen()).contains("In archive records: For a Nachlass");
  }
}
