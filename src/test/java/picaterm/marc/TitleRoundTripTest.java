package picaterm.marc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlReader;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;
import picaterm.directory.Directories;
import picaterm.marc.reading.MarcRecord;
import picaterm.marc.reading.MarcToPica;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;

/** Measures the mapping on the DNB's own records. */
class TitleRoundTripTest {
  private final Directories directories = Directories.standard();
  private final Marc writer = new Marc(directories, idn -> Optional.empty());

  @Test
  void presentRecordsComeBackEqual() throws IOException {
    List<Record> records =
        Pattern.compile("(?s)<record[ >].*?</record>")
            .matcher(Files.readString(Corpus.file("marc/dnb-online-2025.xml")))
            .results()
            // An unclosed wrapper before the record would make the parser's thread fail at times.
            .map(match -> match.group().substring(match.group().lastIndexOf("<record")))
            .map(text -> text.getBytes(StandardCharsets.UTF_8))
            .map(xml -> new MarcXmlReader(new ByteArrayInputStream(xml)).next())
            .toList();
    assertThat(records).hasSize(82);
    assertThat(shareEqual(records, any -> true)).isGreaterThan(0.99);
  }

  @Test
  void olderRecordsComeBackEqualButForWhatTheNationalLibraryHasChangedSince() throws IOException {
    String file =
        Files.readString(Corpus.file("marc/dnb-titles-2016.mrc"), StandardCharsets.ISO_8859_1);
    List<Record> records =
        Pattern.compile("\\d[^\u001D]*\u001D")
            .matcher(file)
            .results()
            .map(match -> match.group().getBytes(StandardCharsets.ISO_8859_1))
            .map(bytes -> new MarcStreamReader(new ByteArrayInputStream(bytes), "UTF-8").next())
            .toList();
    assertThat(records).hasSize(499);
    Predicate<Subfield> ofItsTime =
        each ->
            !each.getData().contains("d-nb.info/gnd")
                && !List.of("gnd", "rswk-swf").contains(each.getData());
    assertThat(shareEqual(records, ofItsTime)).isGreaterThan(0.93);
  }

  @Test
  void lessThanOneFieldInAHundredHasNoMapping() {
    List<PicaRecord> records = Corpus.normalized("dnb/mixed-500.dat");
    assertThat(records).hasSize(500).anyMatch(PicaRecord::isAuthority);
    records.forEach(writer::convert);
    int fields = records.stream().mapToInt(record -> record.fields().size()).sum();
    assertThat(writer.unmapped().values().stream().mapToInt(Integer::intValue).sum())
        .as("%s", writer.unmapped())
        .isLessThan(fields / 100);
  }

  @Test
  void everyCopyOfTheSerialsNamesItsOwner() {
    assertThat(
            Corpus.normalized("dnb/zdb-serials-with-holdings-10.dat").stream()
                .flatMap(record -> writer.convert(record).getVariableFields("924").stream())
                .map(Object::toString))
        .hasSize(612)
        .allMatch(copy -> copy.contains("$b"));
  }

  private double shareEqual(List<Record> records, Predicate<Subfield> compared) {
    MarcToPica reader = new MarcToPica(directories);
    int all = 0;
    int equal = 0;
    for (Record record : records) {
      List<String> ours =
          new ArrayList<>(
              fields(writer.convert(reader.convert(MarcRecord.of(record)).record()), compared));
      for (String field : fields(record, compared)) {
        all++;
        equal += ours.remove(field) ? 1 : 0;
      }
    }
    return (double) equal / all;
  }

  private static List<String> fields(Record record, Predicate<Subfield> compared) {
    return record.getDataFields().stream()
        .filter(
            field -> field.getTag().compareTo("100") >= 0 && field.getTag().compareTo("830") <= 0)
        .map(
            field ->
                field.getTag()
                    + field.getIndicator1()
                    + field.getIndicator2()
                    + field.getSubfields().stream()
                        .filter(compared.and(each -> each.getCode() != '8'))
                        .map(each -> "$" + each.getCode() + Unicode.nfc(each.getData().strip()))
                        .collect(Collectors.joining()))
        .toList();
  }
}
