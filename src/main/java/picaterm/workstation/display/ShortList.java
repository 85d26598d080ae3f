package picaterm.workstation.display;

import java.util.Map;
import java.util.function.IntFunction;
import picaterm.workstation.session.RecordSet;

/**
 * The rows of a set's short list. A row's kind can be had without making its cells. Several threads
 * may ask for rows at once.
 */
public record ShortList(ContentCells cells, RecordSet set)
    implements IntFunction<Map<String, String>> {
  @Override
  public Map<String, String> apply(int row) {
    return cells.of(row + 1, set.get(row));
  }

  /** What the row has in the cell {@link ContentCells#KIND}, or "". */
  public String kind(int row) {
    return cells.kind(set.get(row));
  }
}
