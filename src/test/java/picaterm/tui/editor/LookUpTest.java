package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.settings.SiteFiles;
import picaterm.sru.LocalServer;
import picaterm.text.Language;
import picaterm.tui.AtScreen;
import picaterm.tui.ScreenSettings;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class LookUpTest extends AtScreen {
  private static final String LINK = "!" + AMSEL + "!Amsel, Ida [Tp1]";

  private void draft(String lastLine) {
    seat.command("e").press("Aa\r1100 1950\r4000 Moos\r" + lastLine);
  }

  @Test
  void escReturnsToTheSameCursorAndUndoHistory() {
    draft("4030 Bonn");
    assertThat(seat.press(LEFT, LEFT).row(-1)).contains("F6 Suchen");
    seat.press(f(6)).command("sc per amsel").command("f tit brief");
    assertThat(seat.screen()).contains("SET: S1 [2]", " Entwurf: 4030 Bonn\n");
    assertThat(seat.row(-1)).isEqualTo("F1 Hilfe  F5 Zeilen holen  Esc Zurück  Strg+L Link holen");
    assertThat(seat.press(ENTER).row(1)).contains("TTL: 1");
    assertThat(seat.press(ESC).row(1)).startsWith("SET: S1 [2]  tit brief");
    assertThat(seat.press(ESC).cursor()).isEqualTo("4030 Bo|nn");
    assertThat(seat.press(ctrl('z')).cursor()).isEqualTo("4030 |");
    assertThat(seat.press(f(6)).row(1)).startsWith("SET: S1 [2]");
  }

  @ParameterizedTest
  @CsvSource({"winibw,15,F6 Suchen", "emacs,15,Alt+X Suchen", "vt,17,Strg+Q Suchen"})
  void everyKeymapHasAControlKeyForIt(String keymap, int code, String onBar) {
    restart(new ScreenSettings(SiteFiles.PACKED, keymap, "classic", Optional.empty()));
    draft("3000 ");
    assertThat(seat.row(-1)).contains(onBar);
    seat.press(Character.toString(code)).command("f idn " + AMSEL).press(ctrl('l'));
    assertThat(seat.cursor()).isEqualTo("3000 " + LINK + "|");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e",
        "k",
        "kop",
        "serie",
        "loe",
        "ver zurueck 1",
        "ers 4000 \"a\" \"b\"",
        "hol 1",
        "lek 1",
        "entwurf",
        "ende",
        "s p; \\mut"
      })
  void whatChangesDataOrOpensADraftIsRefused(String command) {
    draft("4030 Bonn");
    seat.press(f(6)).command("f idn " + LETTER).command(command);
    assertThat(seat.screen()).contains("geht nicht, solange ein Entwurf offen ist");
    assertThat(seat.press(ESC).cursor()).isEqualTo("4030 Bonn|");
  }

  @Test
  void aLinkReplacesTheNameKeepsTheRoleAndCanBeUndone() {
    draft("3000 Amsl$4aut");
    seat.press(f(6)).command("f idn " + AMSEL).press(ctrl('l'));
    assertThat(seat.cursor()).isEqualTo("3000 " + LINK + "$4aut|");
    assertThat(seat.row(-3)).contains("3000 Amsl$4aut");
    assertThat(seat.press(ctrl('z')).cursor()).isEqualTo("3000 Amsl$4aut|");
  }

  @Test
  void aLineThatCannotTakeTheLinkStaysAndAFieldIsAskedFor() {
    draft("4030 Bonn");
    assertThat(seat.press(f(6), ctrl('l')).row(-3)).startsWith("Fehler:");
    seat.command("f idn " + AMSEL).press(ctrl('l'));
    assertThat(seat.screen()).contains("In welches Feld kommt „Amsel, Ida“?");
    assertThat(seat.press("3010", ENTER).draft()).endsWith("4030 Bonn\n3010 " + LINK + "\n");
  }

  @Test
  void tickedLinesComeAsOneUndoStep() {
    seat.command("e").press("Aa\r4030 Bonn");
    seat.press(f(6)).command("f idn " + LETTER).press(f(5), DOWN, DOWN, " ", " ");
    assertThat(seat.screen()).contains("[ ] 1100  1933", "[x] 4000  Brief aus der Mühle");
    assertThat(seat.press(ENTER).draft())
        .endsWith("4030 Bonn\n3000 " + LINK + "\n4000 Brief aus der Mühle\n");
    assertThat(seat.press(ctrl('z')).draft()).isEqualTo("0500 Aa\n4030 Bonn\n");
  }

  @Test
  void aCorrectionReturnsToItsOwnSetAndChain() {
    seat.command("f tit brief; s 2; k; s p").press(f(6)).command("f idn " + AMSEL);
    assertThat(seat.press(ESC, f(10)).row(1)).startsWith("SET: S1 [2] TTL: 2");
    assertThat(seat.body()).contains("021A $aBrief aus der Mühle");
  }

  @Test
  void aWideWindowShowsBothAndAResizeIsFollowed() {
    draft("4030 Bonn");
    seat.press(f(6)).command("f idn " + LETTER).resize(120, 30);
    assertThat(seat.row(1)).matches("Neuer Titel +│ SET: S1 \\[1] TTL: 1 .*SEITE1 \\.");
    assertThat(seat.row(6)).matches("4030 Bonn +│ 0500 Aa");
    assertThat(seat.cursor()).isEqualTo("> |");
    assertThat(seat.press(f(6), "x").cursor()).matches("4030 Bonnx\\| +│ 0500 Aa");
    assertThat(seat.resize(80, 24).screen()).doesNotContain("Mühle").contains("4030 Bonnx");
    assertThat(seat.resize(120, 30).press(f(6), ESC).screen()).doesNotContain("Mühle");
  }

  @Test
  void aRemoteHitGivesItsLinkOrLines() {
    try (LocalServer server = new LocalServer()) {
      server.answer(
          request ->
              LocalServer.response(
                  "002@ $0Tpz\n003@ $0118540238\n007K $agnd$0118540238\n028A $dJohann Wolfgang$aGoethe"));
      seat.close();
      seat =
          new Seat(
              new Workstation(
                  desk.catalog(),
                  Desk.IDA,
                  Language.GERMAN,
                  new Workplace(
                      SiteFiles.PACKED, Optional.empty(), List.of(server.target("gnd")))));
      draft("3000 ");
      seat.press(f(6)).command("ext gnd per goethe").press(ctrl('l'));
      assertThat(seat.cursor()).isEqualTo("3000 !118540238!Goethe, Johann Wolfgang [Tpz]|");

      server.answer(request -> LocalServer.response("002@ $0Aa\n021A $aFarn\n033A $pJena"));
      seat.press(f(6)).command("ext gnd tit farn").press(ctrl('l'));
      assertThat(seat.screen()).contains("steht in einem anderen Katalog");
      assertThat(seat.press(f(5), "jena", ENTER).cursor()).isEqualTo("4030 Jena|");
      assertThat(seat.press(f(10)).body()).contains("3000 !118540238!Goethe", "4030 Jena");
    }
  }
}
