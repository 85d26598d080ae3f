package picaterm.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import picaterm.cli.call.Environment;
import picaterm.exchange.Entry;
import picaterm.exchange.io.Original;
import picaterm.exchange.io.TableRow;
import picaterm.exchange.table.RejectedRows;
import picaterm.record.Diagnostic;
import picaterm.text.Language;
import picaterm.text.Message;

/** The file that refused records go to as they were read, to be mended and loaded later. */
final class RejectsFile implements AutoCloseable {
  private final OutputFile file;
  private final boolean workbook;
  private final Language language;
  private final RejectedRows rows = new RejectedRows();
  private boolean hasRecords;
  private String opening = "";
  private String closing = "";

  RejectsFile(String name, Environment environment, Language language) {
    this.language = language;
    workbook = name.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    file = OutputFile.open(name, environment);
  }

  void add(String name, Entry entry) {
    Optional<TableRow> row = entry.source().row();
    if (row.isEmpty()) {
      add(entry.source().original());
    } else {
      add(
          row.get(),
          entry.faults().stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .map(fault -> entry.describe(name, fault))
              .orElse(Message.verbatim("")));
    }
  }

  void add(TableRow row, Message fault) {
    rows.add(row, language.say(fault));
  }

  void add(Original record) {
    hasRecords = true;
    if (!record.opening().equals(opening)) {
      write((closing + record.opening()).getBytes(UTF_8));
      opening = record.opening();
      closing = record.closing();
    }
    write(record.bytes());
  }

  private void write(byte[] bytes) {
    try {
      file.stream().write(bytes);
    } catch (IOException e) {
      throw file.fault(e);
    }
  }

  @Override
  public void close() {
    try (file) {
      write(closing.getBytes(UTF_8));
      if (workbook && !hasRecords) {
        rows.writeXlsx(file.stream(), language);
      } else if (!rows.isEmpty()) {
        rows.writeCsv(file.stream());
      }
      file.finish();
    } catch (IOException e) {
      throw file.fault(e);
    }
  }
}
