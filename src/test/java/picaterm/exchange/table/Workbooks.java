package picaterm.exchange.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Makes workbooks for tests, and edits their XML. */
public final class Workbooks {
  private Workbooks() {}

  /** Of rows with {@code |} between their cells. */
  public static byte[] of(String rows) throws IOException {
    List<List<String>> cells = rows.lines().map(row -> List.of(row.split("\\|", -1))).toList();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TextWorkbook workbook = new TextWorkbook(out, "Briefe", cells.get(0));
    for (List<String> row : cells.subList(1, cells.size())) {
      workbook.add(row);
    }
    workbook.finish();
    return out.toByteArray();
  }

  /** With the parts whose names contain {@code part} edited. */
  public static byte[] edited(byte[] workbook, String part, UnaryOperator<String> edit)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (var entry : Collections.list(in.getEntries())) {
        String text = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write((entry.getName().contains(part) ? edit.apply(text) : text).getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }
}
