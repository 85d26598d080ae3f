package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.pica3.Texts.DIRECTORIES;
import static picaterm.pica3.Texts.LINKS;
import static picaterm.pica3.Texts.PICA3;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.directory.Directory;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Line;
import picaterm.text.Unicode;

class RealRecordsTest {
  private static final Set<String> NOT_SHOWN =
      Set.of("001@", "001A", "001B", "001D", "001U", "001X", "003@", "101@");

  @Test
  void authorityRecordsConvertAsTheRealSystemConvertedThem() throws IOException {
    List<String> pica3 = downloaded("gnd/pairs.pica3.txt");
    List<String> plus = downloaded("gnd/pairs.picaplus.txt");
    assertThat(pica3).hasSize(132).hasSameSizeAs(plus);
    for (int i = 0; i < plus.size(); i++) {
      PicaRecord record = Records.record(plus.get(i).replace("$", "$$").replace('ƒ', '$'));
      List<String> lines = Unicode.nfc(pica3.get(i)).lines().toList();
      assertThat(PICA3.stampLine(record)).isEqualTo(lines.get(0).strip());
      assertThat(PICA3.showForFile(record, LinkTargets.NONE))
          .map(Line::text)
          .isEqualTo(lines.subList(1, lines.size()));
      assertThat(FieldOrder.arrange(List.of(), Texts.fields(PICA3.readFromFile(pica3.get(i)))))
          .isEqualTo(visible(record.fields()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dnb/mixed-500.dat",
        "dnb/dnb-books-24.plain",
        "dnb/zdb-serials-10.dat",
        "dnb/zdb-serials-with-holdings-10.dat",
        "dnb/dbsm-copies-i.plain",
        "dnb/dbsm-copies-viii.plain",
        "gnd/gnd-mixed-100.dat",
        "serializations/line-with-u0085.dat",
        "other-networks/gbv-one-record-many-copies.plain"
      })
  void everyRecordReadsBackAsItWasShown(String file) throws IOException {
    List<PicaRecord> records = records(file);
    assertThat(records).isNotEmpty();
    for (PicaRecord record : records) {
      String text = Texts.show(record, LinkTargets.NONE);
      Reading untouched = PICA3.read(text, record, LinkTargets.NONE);
      assertThat(untouched.faults()).isEmpty();
      assertThat(untouched.fields()).allMatch(TypedField::untouched);
      assertThat(sorted(Texts.fields(untouched))).isEqualTo(sorted(visible(record.fields())));

      List<Field> title = visible(record.titleFields());
      assertThat(FieldOrder.arrange(title, new PicaRecord(Texts.fields(untouched)).titleFields()))
          .isEqualTo(title);

      Directory directory = DIRECTORIES.forType(record.type());
      assertThat(sorted(Texts.fields(PICA3.read(text, PicaRecord.EMPTY, LinkTargets.NONE))))
          .isEqualTo(
              sorted(
                  visible(record.fields()).stream()
                      .map(field -> asTyped(LINKS.own(directory, field)))
                      .toList()));

      String plus = Texts.text(PICA3.show(record, Notation.PICA_PLUS, LinkTargets.NONE));
      assertThat(Texts.fields(PICA3.read(plus, record, LinkTargets.NONE)))
          .isEqualTo(record.fields());
    }
  }

  @Test
  void untouchedCopiesKeepTheirStoredOrder() throws IOException {
    for (PicaRecord record : records("dnb/zdb-serials-with-holdings-10.dat")) {
      for (Holding holding : record.holdings()) {
        PicaRecord block = new PicaRecord(visible(holding.fields()));
        List<Field> typed =
            Texts.fields(PICA3.read(Texts.show(block, LinkTargets.NONE), block, LinkTargets.NONE));
        assertThat(FieldOrder.arrange(block.fields(), typed)).isEqualTo(block.fields());
      }
    }
  }

  @Test
  void nearlyAllFieldsShowUnderTheirNumber() {
    List<String> lines =
        Corpus.normalized("dnb/mixed-500.dat").stream()
            .flatMap(record -> Texts.show(record, LinkTargets.NONE).lines())
            .toList();
    long numbered = lines.stream().filter(line -> line.matches("[0-9]{3,4} .*")).count();
    assertThat((double) numbered / lines.size()).isGreaterThan(0.99);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dnb/mixed-500.dat",
        "dnb/dnb-books-24.plain",
        "dnb/zdb-serials-with-holdings-10.dat",
        "gnd/gnd-mixed-100.dat"
      })
  void aLinkKeepsItsOwnSubfieldsAndNoneOfItsTargets(String file) throws IOException {
    for (PicaRecord record : records(file)) {
      Directory directory = DIRECTORIES.forType(record.type());
      for (Field field : record.fields()) {
        if (field.value('9').isEmpty()) {
          continue;
        }
        Field own = LINKS.own(directory, field);
        assertThat(own.subfields())
            .as("%s", field)
            .allMatch(each -> directory.of(field).orElseThrow().subfield(each.code()).isPresent());
        assertThat(own.values('B'))
            .as("%s", field)
            .isEqualTo(
                field.is("028A") || field.is("028C") || field.is("029F")
                    ? field.values('B')
                    : own.values('B'));
        assertThat(own.values('E')).as("%s", field).allMatch(code -> code.length() == 1);
        if (!own.equals(field)) {
          assertThat(LINKS.expansion(directory, field, LinkTargets.NONE))
              .as("%s", field)
              .isNotEmpty();
        }
      }
    }
  }

  @Test
  void linesFromAnotherProgramsTestsAgreeExceptForALoneDollarSign() throws IOException {
    List<String> differing = new ArrayList<>();
    List<String> rows = Files.readAllLines(Corpus.file("dnb/line-pairs.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] pair = row.split("\t", -1);
      Field field = Records.field(pair[1].replace("$", "$$").replace('ƒ', '$'));
      if (!Texts.fields(PICA3.readFromFile(pair[0])).equals(List.of(field))
          || !Texts.line("Aa", field, LinkTargets.NONE).equals(Unicode.nfc(pair[0]))) {
        differing.add(pair[0]);
      }
    }
    // Here $i is always a code, so that a mistyped one is reported; the sign itself is $$.
    assertThat(differing).singleElement().asString().contains("$i");
  }

  private static List<Field> visible(List<Field> fields) {
    return fields.stream().filter(field -> !NOT_SHOWN.contains(field.tag().name())).toList();
  }

  private static List<String> sorted(List<Field> fields) {
    return fields.stream().map(Field::toString).sorted().toList();
  }

  private static Field asTyped(Field field) {
    return new Field(
        field.tag(),
        field.subfields().stream()
            .map(each -> new Subfield(each.code(), Unicode.nfd(each.value())))
            .toList());
  }

  private static List<String> downloaded(String file) throws IOException {
    return Arrays.stream(Files.readString(Corpus.file(file)).split("SET:.*", -1))
        .map(
            record ->
                record.lines().filter(line -> !line.isBlank()).collect(Collectors.joining("\n")))
        .filter(record -> !record.isEmpty())
        .toList();
  }

  static List<PicaRecord> records(String file) throws IOException {
    String text = Files.readString(Corpus.file(file));
    String plain =
        file.endsWith(".dat")
            ? text.replace("$", "$$").replace('\u001F', '$').replace('\u001E', '\n')
            : text;
    return Arrays.stream(plain.split("\n\r?\n", -1))
        .map(
            record ->
                record
                    .lines()
                    .filter(
                        line ->
                            line.contains(" $")
                                && Tag.parse(line.substring(0, line.indexOf(' '))).isPresent())
                    .map(Records::field)
                    .toList())
        .filter(fields -> !fields.isEmpty())
        .map(PicaRecord::new)
        .toList();
  }
}
