package picaterm.text;

import java.util.List;
import java.util.stream.Collectors;

/** One styled line of any length. Wrapping it is the screen's job. */
public record Line(List<Span> spans) {
  public static final Line EMPTY = new Line(List.of());

  public Line {
    spans = List.copyOf(spans);
  }

  public static Line of(Span... spans) {
    return new Line(List.of(spans));
  }

  public static Line of(String text, Style style) {
    return of(new Span(text, style));
  }

  public static Line plain(String text) {
    return of(text, Style.PLAIN);
  }

  public String text() {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}
