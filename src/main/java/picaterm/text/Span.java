package picaterm.text;

/** A run of text in a single style. */
public record Span(String text, Style style) {
  public static Span plain(String text) {
    return new Span(text, Style.PLAIN);
  }
}
