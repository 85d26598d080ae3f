package picaterm.tui.editor;

import java.util.ArrayList;
import java.util.List;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;

/**
 * A link with its write-protected expansion, as offsets into a line: {@code !123!Name} or {@code
 * $9123$8Name}. The cursor never rests between the end of the IDN and the end of the expansion.
 *
 * @param expansion from where to cut so that only the bare link stays
 */
record ProtectedSpan(int start, int idnStart, int idnEnd, int expansion, int end) {
  private static final int CODE_LENGTH = "$9".length();

  static List<ProtectedSpan> of(Line line) {
    List<ProtectedSpan> linkSpans = new ArrayList<>();
    String text = line.text();
    int idnStart = -1;
    int idnEnd = -1;
    int at = 0;
    for (Span span : line.spans()) {
      int end = at + span.text().length();
      if (span.style() == Style.LINK) {
        idnStart = at;
        idnEnd = end;
      } else if (span.style() == Style.EXPANSION && end > at) {
        int code = Math.max(0, at - CODE_LENGTH);
        if (idnStart > 0 && idnEnd == at - 1) {
          linkSpans.add(new ProtectedSpan(idnStart - 1, idnStart, idnEnd, at, end));
        } else if (idnStart >= CODE_LENGTH && idnEnd == code) {
          linkSpans.add(new ProtectedSpan(idnStart - CODE_LENGTH, idnStart, idnEnd, code, end));
        } else {
          int start = text.startsWith("8", at - 1) ? code : at;
          linkSpans.add(new ProtectedSpan(start, start, start, start, end));
        }
      }
      at = end;
    }
    return linkSpans;
  }

  boolean hides(int offset) {
    return offset > idnEnd && offset < end;
  }

  /** Whether deleting this range would take a piece of the link's marks or of its expansion. */
  boolean isBrokenBy(int from, int to) {
    return from < to && ((from < idnStart && to > start) || (from < end && to > idnEnd));
  }

  /** Whether a change in this range makes it another link, of which the expansion is not true. */
  boolean isOutdatedBy(int from, int to) {
    return from > start && to <= idnEnd;
  }
}
