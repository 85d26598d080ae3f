package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.f;

import org.junit.jupiter.api.Test;
import picaterm.record.Idn;
import picaterm.text.Line;
import picaterm.tui.AtScreen;

/** Keys and commands that WinIBW users bring along. */
class HabitsTest extends AtScreen {
  @Test
  void altWithAnArrowStepsThroughTheSetAndKeypadEnterRunsACommand() {
    assertThat(seat.press("f tit brief; s 1", "\033OM", "\033[1;3C").row(1)).contains("TTL: 2");
    assertThat(seat.press("\033[1;3D").row(1)).contains("TTL: 1");
  }

  @Test
  void theKeypadTypesItsSignsAndDigits() {
    assertThat(seat.press("\033Oj", "\033Op", "\033On", "\033Oy").cursor()).isEqualTo("> *0.9|");
  }

  @Test
  void theirCommandsAreKnown() {
    String marc = seat.command("f idn " + LETTER + "; s m").body();
    assertThat(seat.command("s d; s m21").body()).isEqualTo(marc);
    assertThat(seat.command("h fam").row(1)).contains("baum");
    String info = seat.command("rec t; inf").body();
    assertThat(info).containsPattern("Urheberkennung +1140").contains("nur Titel");
    assertThat(seat.press(ESC).command("s par").body()).isEqualTo(info);
  }

  @Test
  void theHintLineKeepsItsControlCharacters() {
    assertThat(seat.command("e").press("Aa\r1131 ").row(-4)).contains("$x", "$y Zeit", "$z Ort");
  }

  @Test
  void aCopysCharacterSetIsHiddenAndKept() {
    String idn = Idn.complete("900000009");
    desk.load(
        "002@ $0Aa\n003@ $0%s\n021A $aFarn\n101@ $a1\n201U/01 $0utf8\n208@/01 $a01-02-03$bx\n"
            .formatted(idn));
    assertThat(seat.command("f idn " + idn).body()).contains("7001").doesNotContain("utf8");
    assertThat(seat.command("k").body()).doesNotContain("utf8");
    seat.press("\033>", "\r7100 A 1", f(10));
    assertThat(seat.command("s p").body()).contains("201U/01 $0utf8", "$aA 1");
  }

  @Test
  void thePreviewOfABatchNamesANewLinksTarget() {
    seat.command("f idn " + BOOK + "; ers + 3010 \"!" + AMSEL + "!\"");
    assertThat(seat.body()).contains("+ 3010 !" + AMSEL + "!Amsel, Ida [Tp1]");
  }

  @Test
  void aPathDoesNotBreakInsideAName() {
    String text = "Fertig: /home/ida/downloads/liste.csv";
    assertThat(new WrappedLine(Line.plain(text), 30).columnOf(text.indexOf('/'))).isZero();
    WrappedLine narrow = new WrappedLine(Line.plain(text), 16);
    assertThat(narrow.rowOf(text.indexOf("liste"))).isEqualTo(narrow.rowOf(text.length() - 1));
  }
}
