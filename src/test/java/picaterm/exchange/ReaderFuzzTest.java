package picaterm.exchange;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.Fuzzing.oneOf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picaterm.Fuzzing;
import picaterm.exchange.table.Workbooks;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Refusal;

class ReaderFuzzTest {
  private static final String NAME = "fuzzed-file";
  private static final List<PicaRecord> SAMPLE = Sample.records();

  /**
   * EAD holds a Nachlass and a table some columns, not any three records. They have tests of their
   * own.
   */
  private static final List<Format> FORMATS =
      Arrays.stream(Format.values())
          .filter(Format::isReadable)
          .filter(format -> format != Format.EAD && !format.isTable())
          .toList();

  /** The formats that keep every value as it is, and the fields in any order. */
  private static final List<Format> EXACT =
      List.of(
          Format.PLAIN, Format.NORMALIZED, Format.BINARY, Format.IMPORT, Format.XML, Format.JSON);

  private static final List<Charset> ENCODINGS =
      List.of(UTF_8, UTF_8, UTF_8, UTF_8, UTF_16, UTF_16LE, Charset.forName("windows-1252"));
  private static final List<byte[]> PIECES =
      Stream.of(
              ("$|$$|ƒ|\n|\n\n|\r|\r\n|\n.\n| |\t|/|/999|\0|\u001A|\u001D|\u001E|\u001F|\uFEFF|\u00A0|"
                      + "\u0308|𠮷|<|>|</|/>|&|&#0;|&#xD800;|<!--|<![CDATA[|<?x |<record>|</record>|\"|"
                      + "\\|\\u|\\uD800|[|]|[]|{|,|null|1e999|!|@|%%|${U+D800}|${U+000A}|\nSET: |"
                      + "\nEingabe: |\n[ILN 2]\n|\n[|\n0500 |\n005 |\n7001 |\n000K x\n|\n003@ $0|"
                      + "\u001B(N|\u001B$1|&#x|<leader>|<recordData>&lt;|]]>|$0(DE-101)")
                  .split("\\|", -1))
          .map(piece -> piece.getBytes(UTF_8))
          .toList();

  /** Three records in a file, of which the bytes have been changed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Damaged(List<PicaRecord> sound, Optional<Format> named, byte[] bytes) {
    @Override
    public String toString() {
      return "--from " + named.map(Format::toString).orElse("(none)") + "\n" + Fuzzing.show(bytes);
    }
  }

  private record Outcome(List<Entry> entries, boolean refused) {
    List<PicaRecord> records() {
      return entries.stream().flatMap(entry -> entry.record().stream()).toList();
    }

    boolean isSilent() {
      return !refused && entries.stream().allMatch(entry -> entry.faults().isEmpty());
    }
  }

  @Test
  void anyFileGivesRecordsThatCanBeWrittenAndReadAgainOrFaultsWithTheirPlace() {
    Fuzzing.run(
        300,
        ReaderFuzzTest::anyDamage,
        file -> {
          for (PicaRecord record : read(file).records()) {
            for (Format format : EXACT) {
              readsBack(record, format);
            }
          }
        });
  }

  @Test
  void damageInsideOneRecordLosesNoRecordUnsaid() {
    Fuzzing.run(
        300,
        ReaderFuzzTest::damageInTheMiddle,
        file -> {
          Outcome outcome = read(file);
          if (outcome.isSilent()) {
            assertThat(outcome.records())
                .hasSizeGreaterThanOrEqualTo(3)
                .extracting(PicaRecord::idn)
                .contains(file.sound().get(0).idn(), file.sound().get(2).idn());
          }
        });
  }

  @Test
  void anyFindingAidGivesRecordsThatCanBeWrittenAndReadAgainOrFaultsWithTheirPlace() {
    byte[] sound =
        """
        <!DOCTYPE ead SYSTEM "ead.dtd"><ead><eadheader><eadid>made up</eadid></eadheader>
        <archdesc><did><unittitle>Nachlass Amsel</unittitle><unitid>NL 7</unitid></did><dsc>
        <c01 id="a"><did><unittitle>Briefe</unittitle><unitid>NL 7-B</unitid></did>
        <c02><did><unitdate normal="19330417/1934">Ostern</unitdate><dao href="x"/></did>
        <controlaccess><persname role="Adressat">Fink, Otto (1880-1950) [ermittelt]</persname>
        </controlaccess><odd audience="internal"><p>Moos</p></odd></c02></c01></dsc></archdesc></ead>
        """
            .getBytes(UTF_8);
    List<byte[]> pieces =
        Stream.concat(
                PIECES.stream(),
                Stream.of(
                        "<c>",
                        "</c>",
                        "<c/>",
                        "<dsc/>",
                        "<archdesc/>",
                        "<eadheader/>",
                        "&a;",
                        ", ",
                        " : ")
                    .map(piece -> piece.getBytes(UTF_8)))
            .toList();
    Fuzzing.run(
        1000,
        random ->
            new Damaged(
                List.of(),
                Optional.of(Format.EAD).filter(any -> random.nextBoolean()),
                Fuzzing.mutated(random, sound, pieces)),
        file -> {
          for (PicaRecord record : read(file).records()) {
            readsBack(record, Format.PLAIN);
          }
        });
  }

  @Test
  void anyTableGivesRecordsThatCanBeWrittenAndReadAgainOrFaultsWithTheirPlace() throws IOException {
    String rows =
        """
        Liste
        0100|0500|0701|Titel|Verfasser|028A$ad|3030$6|Datum|Sprache|Gattung|4030$p|7100|Kiste
        041354672|Aa||Die @Moose : Roman|Amsel, Ida; Fink, Otto|||3. Mai 1933|ger||Prag|A 1|7
        |Dax|NL 7|"Farn, Tang"||Ida; Amsel|gnd/119232022|1933/34|Deutsch|Brief|Wien; Bonn||
        """;
    byte[] workbook = Workbooks.of(rows);
    List<byte[]> pieces =
        Stream.concat(
                PIECES.stream(),
                Stream.of(
                        ";",
                        "'",
                        "<c/>",
                        "<row/>",
                        "<v>1e9</v>",
                        "<f>A1</f>",
                        " t=\"s\"",
                        "_xD800_")
                    .map(piece -> piece.getBytes(UTF_8)))
            .toList();
    Fuzzing.run(
        300,
        random -> {
          UnaryOperator<String> damage =
              text -> new String(Fuzzing.mutated(random, text.getBytes(UTF_8), pieces), UTF_8);
          try {
            byte[] bytes =
                switch (random.nextInt(5)) {
                  case 0 -> Fuzzing.mutated(random, workbook, pieces);
                  case 1 ->
                      Workbooks.edited(
                          workbook, oneOf(random, List.of("sheet1", "workbook", "styles")), damage);
                  case 2 -> Workbooks.of(damage.apply(rows) + "\n|");
                  default ->
                      Fuzzing.mutated(
                          random,
                          rows.replace('|', ',').getBytes(oneOf(random, ENCODINGS)),
                          pieces);
                };
            return new Damaged(
                List.of(), Optional.of(Format.CSV).filter(any -> random.nextInt(4) == 0), bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        file -> {
          for (PicaRecord record : read(file).records()) {
            readsBack(record, Format.PLAIN);
          }
        });
  }

  private static Outcome read(Damaged file) {
    List<Entry> entries = new ArrayList<>();
    try {
      RecordReader reader =
          new RecordReader(
              NAME, new ByteArrayInputStream(file.bytes()), ReadOptions.of(file.named()));
      for (Optional<Entry> entry = reader.next(); entry.isPresent(); entry = reader.next()) {
        check(entry.get(), entries.size() + 1, file.bytes().length);
        entries.add(entry.get());
      }
    } catch (Refusal refusal) {
      for (Language language : Language.values()) {
        assertThat(language.say(refusal.reason())).contains(NAME).doesNotContain("Exception");
      }
      return new Outcome(entries, true);
    }
    return new Outcome(entries, false);
  }

  private static void check(Entry entry, int number, int bytes) {
    assertThat(entry.number()).isEqualTo(number).isLessThanOrEqualTo(bytes);
    assertThat(entry.record().isPresent() || !entry.faults().isEmpty()).isTrue();
    for (Diagnostic fault : entry.faults()) {
      assertThat(List.of(fault.line(), fault.column())).allMatch(place -> place >= 1);
      for (Language language : Language.values()) {
        assertThat(language.say(entry.describe(NAME, fault))).doesNotContain("Exception");
      }
    }
  }

  private static void readsBack(PicaRecord record, Format format) throws IOException {
    byte[] written;
    try {
      written = Exchange.written(format, List.of(record));
    } catch (Refusal refusal) {
      assertThat(refusal.reason().key()).isEqualTo("exchange.cannot-carry");
      return;
    }
    assertThat(read(new Damaged(List.of(), Optional.of(format), written)).records())
        .as("as %s", format)
        .containsExactly(record);
  }

  private static Damaged anyDamage(Random random) {
    Format format = oneOf(random, FORMATS);
    List<PicaRecord> records = three(random);
    byte[] bytes = new String(written(format, records), UTF_8).getBytes(oneOf(random, ENCODINGS));
    bytes = Fuzzing.mutated(random, bytes, PIECES);
    if (random.nextInt(5) == 0) {
      bytes = random.nextBoolean() ? gzip(bytes) : Fuzzing.mutated(random, gzip(bytes), PIECES);
    }
    Format named = random.nextInt(10) == 0 ? oneOf(random, FORMATS) : format;
    return new Damaged(records, Optional.of(named).filter(any -> random.nextBoolean()), bytes);
  }

  /** Changes the second record's text, short of its first and last bytes, which delimit it. */
  private static Damaged damageInTheMiddle(Random random) {
    Format format = oneOf(random, FORMATS);
    List<PicaRecord> records = three(random);
    byte[] file = written(format, records);
    int from = written(format, records.subList(0, 1)).length + 20;
    int to = written(format, records.subList(0, 2)).length - 40;
    byte[] middle = Fuzzing.mutated(random, Arrays.copyOfRange(file, from, to), PIECES);
    byte[] bytes = Arrays.copyOf(file, from + middle.length + file.length - to);
    System.arraycopy(middle, 0, bytes, from, middle.length);
    System.arraycopy(file, to, bytes, from + middle.length, file.length - to);
    return new Damaged(records, Optional.of(format).filter(any -> random.nextBoolean()), bytes);
  }

  private static List<PicaRecord> three(Random random) {
    int first = random.nextInt(SAMPLE.size() - 2);
    return SAMPLE.subList(first, first + 3);
  }

  private static byte[] written(Format format, List<PicaRecord> records) {
    try {
      return Exchange.written(format, records);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] gzip(byte[] file) {
    try {
      return Exchange.gzip(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
