package picaterm.tui.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import picaterm.terminal.Glyphs;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

class WrappedLineTest {
  @Property(tries = 200, seed = "2")
  void everyCharacterHasACellOfItsOwnInsideTheWidth(
      @ForAll("glyphs") List<String> glyphs, @ForAll @IntRange(min = 4, max = 30) int width) {
    Line line = Line.of(new Span("4000", Style.NUMBER), Span.plain(" " + String.join("", glyphs)));
    String text = line.text();
    WrappedLine wrapped = new WrappedLine(line, width);
    for (int at = 0; at < text.length(); at = Glyphs.end(text, at)) {
      assertThat(wrapped.offsetAt(wrapped.rowOf(at), wrapped.columnOf(at))).isEqualTo(at);
      assertThat(wrapped.columnOf(at) + (text.charAt(at) == ' ' ? 0 : Glyphs.widthAt(text, at)))
          .isLessThanOrEqualTo(width);
    }
  }

  @Provide
  Arbitrary<List<String>> glyphs() {
    return Arbitraries.of("a", " ", "t\u0361", "東", "𠮷").list().ofMaxSize(80);
  }
}
