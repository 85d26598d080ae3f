package picaterm.marc.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlReader;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.exchange.Exchange;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;

/** MARC records for tests, read by marc4j alone or made from lines. */
final class MarcSamples {
  private static final Pattern XML_RECORD =
      Pattern.compile("(?s)<((?:\\w+:)?)record\\b[^>]*>\\s*<\\1leader>.*?</\\1record>");

  private MarcSamples() {}

  /** From lines such as {@code 001 n1} and {@code 100 1 $aAmsel, Ida}. */
  static Record of(char type, String... lines) {
    MarcFactory factory = MarcFactory.newInstance();
    Record record = factory.newRecord("00000n" + type + "  a2200000n  4500");
    for (String line : lines) {
      String tag = line.substring(0, 3);
      if (tag.startsWith("00")) {
        record.addVariableField(factory.newControlField(tag, line.substring(4)));
        continue;
      }
      DataField field = factory.newDataField(tag, line.charAt(4), line.charAt(5));
      for (String subfield : line.substring(7).split("\\$", -1)) {
        field.addSubfield(factory.newSubfield(subfield.charAt(0), subfield.substring(1)));
      }
      record.addVariableField(field);
    }
    return record;
  }

  /** The sound records of a corpus file. */
  static List<Record> corpus(String name) throws IOException {
    String text;
    try (InputStream file = Files.newInputStream(Corpus.file(name));
        InputStream in = name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      text = new String(in.readAllBytes(), UTF_8);
    }
    if (name.endsWith(".xml")) {
      return XML_RECORD
          .matcher(text)
          .results()
          .map(
              found ->
                  new MarcXmlReader(
                          bytes(
                              found
                                  .group()
                                  .replaceAll("(</?)\\w+:", "$1")
                                  .replaceFirst("<record[^>]*>", "<record>")))
                      .next())
          .toList();
    }
    List<Record> records = new ArrayList<>();
    for (int from = 0, end; (end = text.indexOf('\u001D', from)) >= 0; from = end + 1) {
      String record = text.substring(from, end + 1).replaceFirst("^\n", "");
      if (record.getBytes(UTF_8).length == Integer.parseInt(record.substring(0, 5))) {
        records.add(new MarcStreamReader(bytes(record), "UTF-8").next());
      }
    }
    return records;
  }

  static List<PicaRecord> pica(String name) throws IOException {
    return Exchange.records(Files.readAllBytes(Corpus.file(name)));
  }

  private static InputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
