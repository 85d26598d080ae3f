package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import picaterm.directory.Directories;
import picaterm.record.PicaRecord;
import picaterm.text.Language;

/** Whole files in and out, for tests. */
public final class Exchange {
  private Exchange() {}

  /** UTF-8, with ¶ for the field end 1E and ‡ for the subfield mark 1F. */
  public static byte[] bytes(String text) {
    return text.replace('¶', '\u001E').replace('‡', '\u001F').getBytes(UTF_8);
  }

  static List<Entry> entries(InputStream in, Optional<Format> format) {
    RecordReader reader = new RecordReader("f", in, ReadOptions.of(format));
    return Stream.generate(reader::next).takeWhile(Optional::isPresent).map(Optional::get).toList();
  }

  static List<Entry> entries(byte[] file) {
    return entries(new ByteArrayInputStream(file), Optional.empty());
  }

  public static List<PicaRecord> records(byte[] file) {
    return entries(file).stream().flatMap(entry -> entry.record().stream()).toList();
  }

  public static List<String> faults(byte[] file) {
    return entries(file).stream()
        .flatMap(entry -> entry.faults().stream().map(fault -> entry.describe("f", fault)))
        .map(Language.ENGLISH::say)
        .toList();
  }

  public static byte[] written(Format format, List<PicaRecord> records) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = writer(format, out);
    for (PicaRecord record : records) {
      writer.write(record);
    }
    writer.finish();
    return out.toByteArray();
  }

  public static byte[] gzip(byte[] file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream packed = new GZIPOutputStream(out)) {
      packed.write(file);
    }
    return out.toByteArray();
  }

  public static RecordWriter writer(Format format, OutputStream out) {
    return new RecordWriter(
        format,
        out,
        Surroundings.withoutCatalog(Directories.standard(), Language.ENGLISH),
        Table.USUAL);
  }
}
