package picaterm.exchange.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picaterm.exchange.Surroundings;
import picaterm.exchange.Table;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;

/** The cells of an exported table, with a row per title or per copy. */
public final class TableLayout {
  private final boolean rowPerCopy;
  private final List<Column> columns;

  public TableLayout(Surroundings surroundings, Table table) {
    rowPerCopy = table.rowPerCopy();
    columns =
        Arrays.stream(table.columns().split(",", -1))
            .map(name -> new Column(name.strip(), surroundings))
            .toList();
  }

  public List<String> headers() {
    return columns.stream().map(Column::name).toList();
  }

  public List<List<String>> rows(PicaRecord record) {
    List<List<Field>> copies = rowPerCopy ? perCopy(record) : List.of();
    return (copies.isEmpty() ? List.of(record.fields()) : copies)
        .stream()
            .map(fields -> columns.stream().map(column -> column.cell(record, fields)).toList())
            .toList();
  }

  /** For each copy its fields, with those of the title and the library. */
  public static List<List<Field>> perCopy(PicaRecord record) {
    List<List<Field>> rows = new ArrayList<>();
    for (Holding holding : record.holdings()) {
      for (Copy copy : holding.copies()) {
        List<Field> fields = new ArrayList<>(record.titleFields());
        fields.addAll(holding.localFields());
        fields.addAll(copy.fields());
        rows.add(fields);
      }
    }
    return rows;
  }
}
