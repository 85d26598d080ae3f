package picaterm.pica3;

import java.util.List;
import picaterm.record.Field;

/**
 * A field and its place in a text. Line and columns count from 1, the columns in code points.
 *
 * @param untouched whether the record had this very field before
 * @param columns where each subfield's value starts
 */
public record TypedField(Field field, int line, boolean untouched, List<Integer> columns) {
  public TypedField {
    columns = List.copyOf(columns);
  }

  /** Where that subfield's value starts; 1 for a subfield that the line does not show. */
  public int column(int subfieldIndex) {
    return subfieldIndex >= 0 && subfieldIndex < columns.size() ? columns.get(subfieldIndex) : 1;
  }
}
