package picaterm.exchange.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.TextInput;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.Occurrences;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.TableRow;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.FilingFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;

/**
 * Reads a spreadsheet, a row per record. Each sheet has its own header, and perhaps a title above
 * it.
 */
public final class TableReader implements FormatReader {
  /** What statistics programs and lookups write for "no value". */
  private static final Set<String> NO_VALUE = Set.of("NA", "#N/A", "#NV");

  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(REF|BEZUG|VALUE|WERT|DIV/0|NUM|ZAHL|NULL)!|#NAME\\?");

  /** A row of nothing else, such as {@code ;;-}, is no record. */
  private static final Pattern DASHES = Pattern.compile("\\p{Pd}+");

  /** So many rows above the header are taken for a title without a word. */
  private static final int TITLE_ROWS = 3;

  private final boolean workbook;
  private final Directories directories;
  private final TableOptions options;
  private final List<Message> remarks = new ArrayList<>();
  private final Deque<SheetRow> ahead = new ArrayDeque<>();
  private final Map<String, SheetColumns> sheets = new LinkedHashMap<>();
  private final Set<String> examined = new HashSet<>();
  private final Set<String> assumedTypes = new LinkedHashSet<>();
  private final RowFields rowFields;
  private final LetterTitle letterTitle;
  private SheetRow.@Nullable Rows rows;
  private @Nullable HeaderNames names;
  private @Nullable Refusal unusable;
  private @Nullable Refusal failure;
  private final Occurrences marked = new Occurrences("exchange.filing-marks");

  /** The sheets whose last typed row was archive material. */
  private final Set<String> archiveSheets = new HashSet<>();

  private long withoutValue;
  private long titled;

  public TableReader(boolean workbook, Directories directories, TableOptions options) {
    this.workbook = workbook;
    this.directories = directories;
    this.options = options;
    rowFields = new RowFields(directories);
    letterTitle = new LetterTitle(directories);
  }

  /** Almost any text could be CSV, so {@link #hasHeader} and {@link #hasColumns} decide on that. */
  @Override
  public long evidence(String head) {
    return workbook && head.startsWith("PK\3\4") ? Long.MAX_VALUE : 0;
  }

  /**
   * Whether a text begins with a row of which at least so many cells, and half of all, are known
   * headers.
   */
  public boolean hasHeader(String head, int known) {
    List<SheetRow> top = CsvRows.top(head, CsvRows.delimiterOf(head, names()));
    return top.stream()
        .anyMatch(row -> names().score(row.cells()) >= Math.max(known, row.filled() / 2));
  }

  /** Whether most lines of a text have several cells. */
  public boolean hasColumns(String head) {
    List<SheetRow> top = CsvRows.top(head, CsvRows.delimiterOf(head, names()));
    long split = top.stream().filter(row -> row.cells().size() > 1).count();
    return split > 1 && 2 * split > top.size();
  }

  private HeaderNames names() {
    names = names == null ? new HeaderNames(directories, options) : names;
    return names;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    if (rows == null) {
      rows =
          workbook
              ? new XlsxRows(input, remarks::add)
              : new MarkdownRows(new CsvRows(input, names()), remarks::add);
    }
    SheetRow.Rows all = rows;
    while (!ahead.isEmpty() || readAhead(all)) {
      String sheet = ahead.element().sheet();
      if (examined.add(sheet)) {
        takeHeader(input.name(), sheet, all);
        continue;
      }
      SheetRow row = ahead.remove();
      SheetColumns columns = sheets.get(sheet);
      if (columns != null && !columns.isHeader(row)) {
        build(row, columns, all, draft);
        return true;
      }
    }
    if (failure != null) {
      throw failure;
    }
    if (sheets.isEmpty() && unusable != null) {
      throw unusable;
    }
    return false;
  }

  /** What ends the file is said after the rows before it have been read. */
  private boolean readAhead(SheetRow.Rows all) {
    try {
      return failure == null && all.next().map(ahead::add).isPresent();
    } catch (Refusal refusal) {
      failure = refusal;
      return false;
    }
  }

  /** A further sheet with a single known header is rather a legend than a list. */
  private void takeHeader(String file, String sheet, SheetRow.Rows all) {
    boolean more = true;
    while (more && ahead.size() < HeaderNames.TOP_ROWS) {
      more = readAhead(all);
    }
    SheetRow header =
        names().headerAmong(ahead.stream().filter(row -> row.sheet().equals(sheet)).toList());
    SheetColumns columns = new SheetColumns(header, names(), options, directories);
    int above = 0;
    while (!ahead.remove().equals(header)) {
      above++;
    }
    Message place = TableRow.place(file, sheet);
    int needed = Math.min(2, sheets.values().stream().mapToInt(SheetColumns::used).min().orElse(1));
    Refusal fault = null;
    if (!columns.missing().isEmpty()) {
      fault =
          new Refusal(
              "exchange.table.no-such-header",
              place,
              String.join(", ", columns.missing()),
              columns.names());
    } else if (columns.used() < needed || names().score(header.cells()) == 0) {
      fault = new Refusal("exchange.table.no-usable-column", place, columns.proposal(names()));
    } else if (options.update() && !columns.gives(SystemFields.IDN)) {
      fault = new Refusal("exchange.table.no-idn-column", place);
    }
    if (fault != null) {
      unusable = unusable == null ? fault : unusable;
      remarks.add(Message.of("exchange.table.sheet-left-out", sheet, columns.names()));
      return;
    }
    if (above > TITLE_ROWS) {
      remarks.add(inSheet(sheet, Message.of("exchange.table.rows-above", above, header.number())));
    }
    sheets.put(sheet, columns);
  }

  private void build(
      SheetRow source, SheetColumns columns, SheetRow.Rows all, RecordBuilder draft) {
    TableRow row = columns.assign(source);
    List<Diagnostic> faults = new ArrayList<>();
    List<TableRow.Cell> filled = new ArrayList<>();
    for (TableRow.Cell cell : row.used()) {
      source.faults().stream()
          .filter(fault -> fault.column() == cell.column() + 1 && cell.column() < row.noColumn())
          .forEach(faults::add);
      if (FORMULA_ERROR.matcher(cell.text()).matches()) {
        faults.add(
            row.fault(
                Severity.ERROR,
                cell.column(),
                Message.of("exchange.table.formula-error", cell.text())));
      } else if (!options.update() && NO_VALUE.contains(cell.text())) {
        withoutValue++;
      } else if (!cell.text().isEmpty()
          && (!options.update() || rowFields.gives(cell, SystemFields.IDN))) {
        filled.add(cell);
      }
    }
    if (!workbook && row.cells().size() > row.headers().size()) {
      faults.add(
          row.fault(
              Severity.ERROR,
              row.noColumn(),
              Message.of("exchange.table.more-cells", row.cells().size(), row.headers().size())));
    }
    boolean empty =
        !options.update()
            && faults.isEmpty()
            && filled.stream()
                .allMatch(
                    cell ->
                        cell.column() == row.noColumn() || DASHES.matcher(cell.text()).matches());
    if (!empty && !options.update()) {
      TotalRow.label(source)
          .map(label -> Message.of("exchange.table.total-row", label))
          .ifPresent(doubt -> faults.add(row.fault(Severity.WARNING, row.noColumn(), doubt)));
    }
    String type = rowFields.typeIn(filled).orElseGet(() -> assumedType(columns, source.sheet()));
    if (new RecordType(type).isArchive()) {
      archiveSheets.add(source.sheet());
    } else {
      archiveSheets.remove(source.sheet());
    }
    List<TableRow.CellField> fields =
        empty ? List.of() : withTitle(rowFields.of(type, filled, row, faults), row);
    PicaRecord record = row.with(fields, "").record();
    FilingFields.marked(record).forEach(marked::add);
    String idn = record.idn().orElse("");
    if (options.update() && idn.isEmpty() && faults.isEmpty()) {
      faults.add(row.fault(Severity.ERROR, row.noColumn(), Message.of("exchange.table.no-idn")));
    }
    draft.row(row.with(fields, row.state().isEmpty() ? all.stateOf(idn) : row.state()));
    faults.forEach(draft::note);
    if (empty) {
      draft.skip(Message.of("exchange.table.nothing-used"));
    }
  }

  private List<TableRow.CellField> withTitle(List<TableRow.CellField> fields, TableRow row) {
    Optional<Field> title =
        options.update() ? Optional.empty() : letterTitle.lackingIn(row.with(fields, "").record());
    if (title.isEmpty()) {
      return fields;
    }
    titled++;
    List<TableRow.CellField> all = new ArrayList<>(fields);
    all.add(new TableRow.CellField(title.get(), row.noColumn()));
    all.sort(Comparator.comparing(each -> each.field().tag()));
    return all;
  }

  private String assumedType(SheetColumns columns, String sheet) {
    String type =
        columns.gives(TitleFields.COPY_ORDER)
                || TitleFields.ADDRESSEES.tags().stream().anyMatch(columns::gives)
                || archiveSheets.contains(sheet)
            ? RecordType.ARCHIVE_ITEM
            : RecordType.MONOGRAPH;
    if (!options.update()) {
      assumedTypes.add(type);
    }
    return type;
  }

  @Override
  public List<Message> findings() {
    if (sheets.isEmpty()) {
      return unusable == null ? remarks : List.of();
    }
    List<Message> all = new ArrayList<>(remarks);
    sheets.forEach(
        (sheet, columns) ->
            columns
                .unusedNames()
                .ifPresent(
                    unused ->
                        all.add(
                            inSheet(sheet, Message.of("exchange.table.unused-columns", unused)))));
    assumedTypes.forEach(type -> all.add(Message.of("exchange.table.assumed-type", type)));
    if (titled > 0) {
      all.add(Message.of("exchange.table.letter-titles", titled));
    }
    all.addAll(marked.remarks());
    if (withoutValue > 0) {
      all.add(Message.of("exchange.table.without-value", withoutValue));
    }
    return all;
  }

  private static Message inSheet(String sheet, Message remark) {
    return sheet.isEmpty() ? remark : Message.of("exchange.table.in-sheet", sheet, remark);
  }
}
