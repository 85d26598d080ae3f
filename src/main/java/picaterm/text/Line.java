package picaterm.text;

import java.util.List;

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
    StringBuilder text = new StringBuilder(80);
    for (int i = 0; i < spans.size(); i++) {
      text.append(spans.get(i).text());
    }
    return text.toString();
  }

  /** Whether this range of the text takes in a piece of a link, but not its whole number. */
  public boolean cutsLink(int from, int to) {
    int start = 0;
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      int end = start + span.text().length();
      int mark = isMarkAt(i + 1) ? 1 : 0;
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

  /** Whether the text from this span on begins with an exclamation mark. */
  private boolean isMarkAt(int index) {
    int next = index;
    while (next < spans.size() && spans.get(next).text().isEmpty()) {
      next++;
    }
    return next < spans.size() && spans.get(next).text().startsWith("!");
  }
}
