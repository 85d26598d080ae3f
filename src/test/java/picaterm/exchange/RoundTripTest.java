package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static picaterm.exchange.Exchange.entries;
import static picaterm.exchange.Exchange.records;
import static picaterm.exchange.Exchange.written;
import static picaterm.record.Records.record;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Refusal;
import picaterm.text.Unicode;

class RoundTripTest {
  @Property(tries = 500, seed = "1131")
  void whatIsWrittenIsReadBack(
      @ForAll("exact") Format format, @ForAll("files") List<PicaRecord> file) throws IOException {
    // PPXML nests copies in libraries, so it can only hold fields in the order of their levels.
    List<PicaRecord> held =
        format == Format.PPXML ? file.stream().map(RoundTripTest::byLevel).toList() : file;
    assertThat(records(written(format, held))).isEqualTo(held);
  }

  @Property(tries = 1000, seed = "1131")
  void damagedFilesYieldOnlyRecordsFaultsAndRefusals(
      @ForAll("readable") Format format, @ForAll("files") List<PicaRecord> file, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = written(format, format == Format.WINIBW ? asDownloaded(file) : file);
    byte[] telling = {
      '$', '<', '"', '&', ']', '\n', '\r', ' ', '/', 0, 0x1D, 0x1E, 0x1F, (byte) 0xC3, (byte) 0xFF
    };
    for (int i = random.nextInt(6); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] = telling[random.nextInt(telling.length)];
    }
    Throwable thrown =
        catchThrowable(
            () ->
                assertThat(entries(bytes))
                    .allMatch(entry -> entry.record().isPresent() || !entry.faults().isEmpty()));
    if (thrown != null) {
      assertThat(thrown).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void plainDoublesDollarsAndPartsRecordsByAnEmptyLine() throws IOException {
    List<PicaRecord> file = List.of(record("021A $aNur 5 $$ wert$hRoman"), record("003@ $02"));
    assertThat(new String(written(Format.PLAIN, file), UTF_8))
        .isEqualTo("021A $aNur 5 $$ wert$hRoman\n\n003@ $02\n");
  }

  @ParameterizedTest
  @ValueSource(chars = {'\n', 0x1D, 0x1E, 0x1F, 0xD800})
  void aValueThatTheFormatCannotCarryIsRefusedByNameAndNothingIsWritten(char unfit) {
    PicaRecord record = record("003@ $01").with(Field.of("041A/01", 'a', "Mo" + unfit + "os"));
    for (Format format : List.of(Format.PLAIN, Format.NORMALIZED, Format.WINIBW)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThatThrownBy(() -> Exchange.writer(format, out).write(record))
          .hasMessageContainingAll("IDN 1", "041A/01 $a", "U+%04X".formatted((int) unfit));
      assertThat(out.size()).isZero();
    }
  }

  @Property(tries = 100, seed = "1131")
  void aDownloadInPicaPlusIsReadBackComposed(@ForAll("files") List<PicaRecord> file)
      throws IOException {
    assertThat(records(written(Format.WINIBW, asDownloaded(file)))).isEqualTo(asDownloaded(file));
  }

  /** Downloads are composed, and cannot hold their own subfield mark. */
  private static List<PicaRecord> asDownloaded(List<PicaRecord> file) {
    return file.stream()
        .map(each -> record(Unicode.nfc(each.toString()).replace('ƒ', 'f')))
        .toList();
  }

  /** The formats that keep every value as it is. */
  @Provide
  Arbitrary<Format> exact() {
    return readable().filter(format -> format != Format.PICA3 && format != Format.WINIBW);
  }

  @Provide
  Arbitrary<Format> readable() {
    return Arbitraries.of(Format.class).filter(Format::isPica);
  }

  @Provide
  Arbitrary<List<PicaRecord>> files() {
    Arbitrary<String> value =
        Arbitraries.of(
                "$", " ", "a", "0", "u\u0308", "ƒ", "<", "&", "\"", "\\", "\u0085", "\u2028",
                "\uFEFF", "\t", "𠮷")
            .list()
            .ofMaxSize(6)
            .map(parts -> String.join("", parts));
    Arbitrary<Subfield> subfield =
        Combinators.combine(Arbitraries.of('a', 'Z', '0'), value).as(Subfield::new);
    Arbitrary<Tag> tag =
        Arbitraries.of("021A", "041A/00", "101@", "209A/01", "209A/100").map(Tag::of);
    return Combinators.combine(tag, subfield.list().ofMinSize(1).ofMaxSize(4))
        .as(Field::new)
        .list()
        .ofMaxSize(5)
        .map(fields -> new PicaRecord(fields).with(Field.of("003@", '0', "1")))
        .list()
        .ofMinSize(1)
        .ofMaxSize(4);
  }

  private static PicaRecord byLevel(PicaRecord record) {
    return new PicaRecord(
        record.fields().stream().sorted(Comparator.comparing(Field::tag)).toList());
  }
}
