package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import picaterm.record.Idn;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/**
 * Restyles a line so that only real expansions are write-protected. In {@code !IDN!Amsel, Ida
 * [Tp1]4060 4 Hefte} the rest is faint, since it would not be stored, and can be edited.
 */
final class DraftStyling {
  private DraftStyling() {}

  /** In a field that shows no expansions, a $8 is one of its own subfields. */
  static Line of(Line parsed, boolean expands, KnownExpansions known) {
    List<Span> spans = new ArrayList<>();
    List<Span> all = parsed.spans();
    boolean linked = false;
    for (int i = 0; i < all.size(); i++) {
      Span span = all.get(i);
      if (!followsLink(span)) {
        spans.add(span);
      } else if (expands && !linked && linkBefore(all, i) >= 0) {
        linked = true;
        String idn = Idn.canonical(all.get(linkBefore(all, i)).text());
        StringBuilder text = new StringBuilder(span.text());
        while (i + 1 < all.size() && followsLink(all.get(i + 1))) {
          text.append(all.get(++i).text());
        }
        int real = known.length(idn, text.toString());
        spans.add(new Span(text.substring(0, real), Style.EXPANSION));
        spans.add(new Span(text.substring(real), Style.FAINT));
      } else {
        spans.add(Span.plain(span.text()));
      }
    }
    spans.removeIf(span -> span.text().isEmpty());
    return new Line(spans);
  }

  private static boolean followsLink(Span span) {
    return span.style() == Style.EXPANSION || span.style() == Style.FAINT;
  }

  /** The IDN that only {@code !} or {@code $8} separates from this span, or -1. */
  private static int linkBefore(List<Span> spans, int index) {
    int at = index - 1;
    while (at >= Math.max(0, index - 2) && spans.get(at).style() == Style.CONTROL) {
      at--;
    }
    return at >= 0 && spans.get(at).style() == Style.LINK ? at : -1;
  }
}
