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

  /** Whether this range of the text takes in a piece of a link, but not its whole number. */
  public boolean cutsLink(int from, int to) {
    String text = text();
    int start = 0;
    for (Span span : spans) {
      int end = start + span.text().length();
      int mark = text.startsWith("!", end) ? 1 : 0;
      if (span.style() == Style.LINK
          && from < end + mark
          && to > start - mark
          && (from > start || to < end)) {
        return true;
      }
      start = end;
    }
    return false;
  }
}
