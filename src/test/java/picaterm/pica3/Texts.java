package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.text.Line;

/** The engine with plain text on both sides. */
final class Texts {
  static final Directories DIRECTORIES = Directories.standard();
  static final Pica3 PICA3 = new Pica3(DIRECTORIES);
  static final Links LINKS = new Links(DIRECTORIES);

  private Texts() {}

  static String text(List<Line> lines) {
    return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
  }

  static String show(PicaRecord record, LinkTargets targets) {
    return text(PICA3.show(record, Notation.PICA3, targets));
  }

  static List<Field> fields(Reading reading) {
    assertThat(reading.faults()).noneMatch(Diagnostic::isError);
    return reading.fields().stream().map(TypedField::field).toList();
  }

  /** The one field of a line typed into a record of this type. */
  static Field read(String type, String line, LinkTargets targets) {
    List<Field> fields =
        fields(PICA3.read("002@ $0" + type + "\n7001\n" + line, PicaRecord.EMPTY, targets));
    assertThat(fields).hasSize(2);
    return fields.get(1);
  }

  /** The line for one field in a record of this type. */
  static String line(String type, Field field, LinkTargets targets) {
    List<String> lines =
        show(new PicaRecord(List.of(Field.of("002@", '0', type), field)), targets).lines().toList();
    return lines.get(lines.size() - 1);
  }

  static LinkTargets catalogue(String... plain) {
    List<PicaRecord> records = Arrays.stream(plain).map(Records::record).toList();
    return idn ->
        records.stream().filter(record -> record.idn().orElseThrow().equals(idn)).findFirst();
  }
}
