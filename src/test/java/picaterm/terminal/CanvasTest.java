package picaterm.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.text.Unicode;

class CanvasTest {
  private static final Look PLAIN = Look.parse("");

  private final Wire wire = new Wire(new Size(40, 3));
  private final Canvas canvas = new Canvas(wire);

  private String show(String text) {
    canvas.clear(PLAIN);
    canvas.put(0, 0, text, PLAIN, 40);
    canvas.show();
    return wire.emulator().rows().get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Mühle,5",
    "Mu\u0308hle,5",
    "t\u0361s,2",
    "東京,4",
    "𠮷,2",
    "\u1112\u1161\u11AB,2",
    "\uE001,1",
    "a\u200Db,2",
    "\u0308,1"
  })
  void textTakesTheColumnsThatTheTerminalGivesIt(String text, int width) {
    show(text + "|");
    assertThat(wire.emulator().columnOf("|")).isEqualTo(width).isEqualTo(Glyphs.width(text));
  }

  @Test
  void controlCharactersAreShownAndNotObeyed() {
    assertThat(show("a\033[2J\007\u009B\u202Eb")).isEqualTo("a␛[2J␇\uFFFD\uFFFDb");
  }

  @Property(tries = 100, seed = "2")
  void eachFrameReplacesTheOneBefore(@ForAll("frames") List<String> frames) {
    for (String text : frames) {
      assertThat(show(text)).isEqualTo(Unicode.nfc(text).stripTrailing());
    }
  }

  @Provide
  Arbitrary<List<String>> frames() {
    return Arbitraries.of("a", " ", "u\u0308", "t\u0361", "東", "京", "𠮷")
        .list()
        .ofMaxSize(20)
        .map(glyphs -> String.join("", glyphs))
        .list()
        .ofSize(5);
  }

  @Test
  void aSessionMayShowMoreGlyphsThanThereAreStandIns() {
    for (int first = 0x4E00; first < 0x4E00 + 8000; first += 20) {
      String text = new String(IntStream.range(first, first + 20).toArray(), 0, 20);
      assertThat(show(text)).isEqualTo(text);
    }
  }

  @Test
  void writingOverHalfAWideGlyphBlanksTheOtherHalf() {
    show("東京都");
    canvas.put(1, 0, "ab", PLAIN, 40);
    canvas.show();
    assertThat(wire.emulator().rows().get(0)).isEqualTo(" ab 都");
  }

  @Test
  void onlyChangedCellsAreSent() {
    show("a".repeat(40));
    int before = wire.received();
    show("a".repeat(39) + "b");
    assertThat(wire.received() - before).isLessThan(40);
  }

  @Test
  void looksLieOverEachOther() {
    canvas.put(0, 0, "x", Look.parse("Bold bright-red").over(Look.parse("white on 17")), 40);
    canvas.show();
    assertThat(wire.emulator().lookOf("x")).isEqualTo("bold bright-red on-17");
  }

  @Test
  void closingRestoresTheTerminal() {
    show("a");
    assertThat(wire.emulator().isRestored()).isFalse();
    canvas.close();
    assertThat(wire.emulator().isRestored()).isTrue();
  }
}
