package picaterm.exchange.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import picaterm.text.Message;

/**
 * Rows without the Markdown that was copied along with them: the fence around a block, and the rule
 * below a table's header. What follows the closing fence is not part of the table, and is counted.
 */
final class MarkdownRows implements SheetRow.Rows {
  /** Tildes alone open nothing, since lists use them to part their sections. */
  private static final Pattern OPENING = Pattern.compile("`{3,} ?\\w*|~{3,} ?\\w+");

  private static final Pattern CLOSING = Pattern.compile("`{3,}|~{3,}");
  private static final Pattern RULE = Pattern.compile("(?::?-{3,}:?)?");

  private final SheetRow.Rows rows;
  private final Consumer<Message> remarks;
  private boolean fenced;

  MarkdownRows(SheetRow.Rows rows, Consumer<Message> remarks) {
    this.rows = rows;
    this.remarks = remarks;
  }

  @Override
  public Optional<SheetRow> next() {
    for (Optional<SheetRow> next = rows.next(); next.isPresent(); next = rows.next()) {
      SheetRow row = next.get();
      String alone = row.filled() == 1 ? row.cell(0) : "";
      if (fenced && CLOSING.matcher(alone).matches()) {
        passOverRest(row.number());
      } else if (OPENING.matcher(alone).matches()) {
        fenced = true;
      } else if (!row.cells().stream().allMatch(RULE.asMatchPredicate())) {
        return next;
      }
    }
    return Optional.empty();
  }

  private void passOverRest(int fence) {
    long count = 0;
    while (rows.next().isPresent()) {
      count++;
    }
    if (count > 0) {
      remarks.accept(Message.of("exchange.table.after-fence", count, fence));
    }
  }
}
