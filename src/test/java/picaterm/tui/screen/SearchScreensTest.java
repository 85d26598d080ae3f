package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.PAGE_DOWN;
import static picaterm.tui.Keys.PAGE_UP;
import static picaterm.tui.Keys.TAB;
import static picaterm.tui.Keys.UP;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picaterm.tui.AtScreen;

class SearchScreensTest extends AtScreen {
  @Test
  void aScanPagesBothWaysAndEnterMakesASet() {
    desk.load(
        "002@ $0Aa\n003@ $01\n033A $n"
            + IntStream.range(10, 70).mapToObj(i -> "w" + i).collect(Collectors.joining(" ")));
    assertThat(seat.command("sc vlg w30").body())
        .contains("  1       1 w26\n", " 16       1 w41\n");
    assertThat(seat.press(PAGE_DOWN).body()).contains("  1       1 w42\n");
    assertThat(seat.press(UP).body()).contains(" 16       1 w41\n");
    assertThat(seat.press(PAGE_UP, ENTER).row(-3)).isEqualTo("S1: 1 Treffer");
    assertThat(seat.command("r").body()).contains("S1         1 vlg \"w25\"");
  }

  @Test
  void onlyAListOfRecordsOffersToCopyAndCorrect() {
    assertThat(seat.command("sc tit brief").row(-1))
        .startsWith("F1 Hilfe")
        .doesNotContain("F5", "F7");
    assertThat(seat.command("f tit brief").row(-1)).contains("F5 Kopieren", "F7 Korrigieren");
  }

  @Test
  void aFaultyQueryIsMarkedInTheMessageLines() {
    seat.command("f tit (brief");
    assertThat(seat.row(-4) + "\n" + seat.row(-3)).isEqualTo("f tit (brief\n      ^");
  }

  @Test
  void tabCompletesATermOfTheIndex() {
    assertThat(seat.press("f tit Müh", TAB).cursor()).isEqualTo("> f tit Mühle |");
  }
}
