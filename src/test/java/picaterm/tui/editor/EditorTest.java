package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.BACKSPACE;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.HOME;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.PAGE_DOWN;
import static picaterm.tui.Keys.PAGE_UP;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.alt;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.f;
import static picaterm.tui.Keys.paste;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.text.internal.CrashLog;
import picaterm.tui.AtScreen;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;

class EditorTest extends AtScreen {
  private Seat blankDraft() {
    return seat.command("e").press(ctrl('u').repeat(10));
  }

  @Test
  void aRecordIsCorrectedAndSaved() {
    seat.command("f idn " + LETTER).press(f(7), DOWN.repeat(3), END, " : Entwurf");
    assertThat(seat.screen())
        .isEqualTo(
            """
         picaterm · katalog                                                  ida · 1140
        Korrektur IDN 9000000025

        0500 Aa
        1100 1933
        3000 !9000000017!Amsel, Ida [Tp1]
        4000 Brief aus der Mühle : Entwurf













        Titel  ␣:␣ Titelzusatz  ␣=␣ Paralleltitel  ␣/␣ Verantwortlichkeitsangabe  #…# !…

        geändert                                                   Zeile 4/4, Spalte 35
        F1 Hilfe  F6 Suchen  F10 Speichern  Esc Zurück  Strg+T Tabelle  Strg+L Link
        """);
    assertThat(seat.press(ctrl('s')).row(-3)).isEqualTo("OK");
    assertThat(desk.stored(LETTER).value("021A", 'd')).contains("Entwurf");
    assertThat(seat.cursor()).isEqualTo("> |");
  }

  @Test
  void aFailedSaveKeepsTextAndUndoAndGoesToTheFirstError() {
    blankDraft().press("0500 Aa\r9z99 x\r4000 Moos\r8z88 y", f(10));
    assertThat(desk.catalog().count()).isEqualTo(3);
    assertThat(seat.body().replaceAll(" +«", " «"))
        .startsWith("0500 Aa\n9z99 x «\n4000 Moos\n8z88 y «\n");
    assertThat(seat.cursor()).isEqualTo("|9z99 x");
    assertThat(seat.screen())
        .contains("Fehler: Zeile 2", "2 Zeilen markiert")
        .doesNotContain("Fehler: Zeile 4");
    assertThat(seat.press(DOWN).screen()).doesNotContain("Fehler:");
    assertThat(seat.press(ENTER, f(8)).screen()).contains("Fehler: Zeile 5");
    assertThat(seat.press(ctrl('z'), ctrl('z')).cursor()).isEqualTo("8z88 |");
    assertThat(seat.press(ctrl('u'), UP, ctrl('u'), ctrl('s')).body())
        .contains("Eingabe:", "4000 Moos");
  }

  @Test
  void aPasteIsOneStepAndNeverRunsAsKeys() {
    blankDraft().press(paste("0500 Aa\n4000 Moos\tFarn" + ctrl('s')));
    assertThat(seat.draft()).isEqualTo("0500 Aa\n4000 Moos Farn\n");
    assertThat(seat.press(ctrl('z')).draft()).isBlank();
    assertThat(seat.press(ctrl('y')).cursor()).isEqualTo("4000 Moos Farn|");
  }

  @Test
  void escAsksBeforeDroppingChanges() {
    assertThat(seat.command("f idn " + LETTER + "; k").press(ESC).row(1)).startsWith("SET:");
    assertThat(seat.press(f(7), END, "u", ESC).row(-3)).isEqualTo("Änderungen verwerfen?");
    assertThat(seat.press("n").cursor()).isEqualTo("0500 Aau|");
    assertThat(seat.press(ESC, "j").body()).contains("0500 Aa\n");
  }

  @Test
  void aChainGoesOnWithAFreshEditorAfterASave() {
    seat.command("e; e").press(ctrl('u').repeat(10), "0500 Aa\r4000 Moos", ctrl('s'));
    assertThat(seat.row(-3)).isEqualTo("OK");
    assertThat(seat.press(ctrl('z')).screen())
        .contains("Neuer Titel")
        .doesNotContain("4000 Moos", "geändert");
  }

  @Test
  void fieldHelpLiesOverTheEditor() {
    blankDraft().press("0500 Aa\r4000 Moos", f(1));
    assertThat(seat.screen()).contains("021A");
    assertThat(seat.press(END).body()).contains("Zeile löschen");
    assertThat(seat.press("x", ESC).cursor()).isEqualTo("4000 Moos|");
  }

  @Test
  void theCursorSkipsAnExpansionAndTheLinkTakesItAlong() {
    seat.command("f idn " + LETTER + "; k").press(DOWN, DOWN, END, LEFT);
    assertThat(seat.cursor()).isEqualTo("3000 !" + AMSEL + "|!Amsel, Ida [Tp1]");
    assertThat(seat.press(END, BACKSPACE).cursor()).isEqualTo("3000 |");
  }

  @Test
  void upAndDownGoByRowsAndKeepTheirColumn() {
    blankDraft()
        .press(
            paste("4000 " + "Wort ".repeat(14) + "Umbruch hier\n4\n4030 東京 Bonn"), LEFT.repeat(4));
    assertThat(seat.press("\033OA").cursor()).isEqualTo("4|");
    assertThat(seat.press(UP).cursor()).isEqualTo("     Umbru|ch hier");
    assertThat(seat.press(UP).cursor()).startsWith("4000 Wort |Wort");
    assertThat(seat.press(DOWN, HOME).cursor()).startsWith("|4000 Wort");
  }

  @Test
  void aDraftOfThousandsOfLinesPages() {
    blankDraft()
        .press(
            paste(
                IntStream.rangeClosed(1, 3036)
                    .mapToObj(n -> "4201 Nr. " + n)
                    .collect(Collectors.joining("\n"))));
    assertThat(seat.cursor()).isEqualTo("4201 Nr. 3036|");
    assertThat(seat.press(PAGE_UP).cursor()).isEqualTo("4201 Nr. 3019|");
    assertThat(seat.press(alt('<'), PAGE_DOWN).body()).startsWith("4201 Nr. 18\n");
    assertThat(seat.row(-2)).endsWith("Zeile 18/3036, Spalte 1");
  }

  @Test
  void aPasteThatWouldMakeTheTextTooLargeIsRefusedWhole() {
    blankDraft().press("0500 Aa\r4000 Moos\r", paste("4201 x\n".repeat(100_000)));
    assertThat(seat.screen()).contains("Zeile 3: Der Datensatz hat mehr als 100000 Felder");
    assertThat(seat.press(ctrl('s')).body()).contains("4000 Moos").doesNotContain("4201");
  }

  @Test
  void anUnexpectedExceptionIsLoggedAndKeepsTheSessionAndTheDraft() {
    Path log = folder.resolve("crash.log");
    Thread.currentThread()
        .setUncaughtExceptionHandler(CrashLog.own(() -> log, Clock.systemUTC(), told -> {}));
    restart(Seat.DEFAULTS);
    Thread.currentThread().setUncaughtExceptionHandler(null);
    desk.at(Instant.MAX.toString());
    blankDraft().press("0500 Aa\r4000 Moos", ctrl('s'));
    assertThat(seat.screen())
        .contains("Fehler: Unerwarteter Programmfehler", "crash.log", "4000 Moos")
        .doesNotContain("Exception");
    assertThat(log).content().contains("java.time.DateTimeException", "at picaterm.catalog.");
    desk.at("2026-03-02T09:00:00Z");
    assertThat(seat.press(ctrl('s')).body()).contains("Eingabe: 1140:02-03-26", "4000 Moos");
  }

  @Test
  void theCursorGoesToTheEmptyLineOfAMissingField() {
    seat.command("e").press("\r4000 Moos", ctrl('s'));
    assertThat(seat.cursor()).isEqualTo("0500 |");
  }

  @Test
  void undoDoesNotTakeAColleaguesMergedChangesOut() {
    seat.command("f idn " + LETTER + "; k");
    Desk otto = desk.colleague(new User("otto", "1250", 1));
    otto.save(
        otto.edit("f idn " + LETTER + "; k").replace("0500 Aa", "0500 Ac") + "\n4201 Von Otto");
    seat.press("\033[1;5F", Keys.ENTER, "7001 x", Keys.f(10), Keys.f(10), "j", Keys.ctrl('z'));
    assertThat(seat.draft()).contains("4201 Von Otto", "7001 x");
  }

  @Test
  void aCutTakesAllOfTheLinkThatItDeletes() {
    seat.command("e").press("Aa\r3000 !" + AMSEL + "!$4aut", Keys.HOME, Keys.RIGHT.repeat(6));
    seat.press("\033[1;2F", Keys.ctrl('x'), Keys.ctrl('v'));
    assertThat(seat.cursor()).isEqualTo("3000 !" + AMSEL + "!Amsel, Ida [Tp1]$4aut|");
  }
}
