package picaterm.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.entries;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.gzip;
import static picaterm.exchange.Exchange.records;
import static picaterm.record.Records.record;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.text.Refusal;

class RecordReaderTest {
  private static final String TWO = "003@ $01\n021A $aMühle 𠮷\n\n003@ $02\n";
  private static final List<PicaRecord> BOTH =
      List.of(record("003@ $01\n021A $aMühle 𠮷"), record("003@ $02"));

  @Test
  void aDoubledDollarIsTextAndValuesAreNotTrimmed() {
    assertThat(
            records(bytes("021A $aNur 5 $$ wert$$$h Roman $x$y\u0085"))
                .get(0)
                .fields()
                .get(0)
                .subfields())
        .containsExactly(
            new Subfield('a', "Nur 5 $ wert$"),
            new Subfield('h', " Roman "),
            new Subfield('x', ""),
            new Subfield('y', "\u0085"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "003@ $01\r\n021A $aMühle 𠮷\r\n\r\n003@ $02",
        "003@ $01\r021A $aMühle 𠮷\r\r003@ $02\r",
        "\n\n 003@\u00A0$01\n021A\t$aMühle 𠮷\n \t\n\n\uFEFF003@  $02\n\n\u001A",
        "003@ ‡01¶021A ‡aMühle 𠮷¶\r\n\r\n003@ ‡02¶ ",
        "1     ¶003@ ‡01¶021A ‡aMühle 𠮷¶\n2     ¶003@ ‡02¶\n",
        "  7¶003@ ‡01¶021A ‡aMühle 𠮷¶\n003@ ‡02¶\n",
        "¶003@ ‡01¶021A ‡aMühle 𠮷\n¶003@ ‡02"
      })
  void filesAsTheyAreReallySavedGiveTheSameRecords(String file) {
    assertThat(records(bytes(file))).isEqualTo(BOTH);
    assertThat(faults(bytes(file))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void theByteOrderMarkTellsTheEncodingAlsoInsideGzip(String encoding) throws IOException {
    byte[] file = ("\uFEFF" + TWO).getBytes(Charset.forName(encoding));
    assertThat(records(file)).isEqualTo(BOTH);
    assertThat(records(gzip(file))).isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16IsKnownWithoutAMark(String encoding) {
    assertThat(records(TWO.getBytes(Charset.forName(encoding)))).isEqualTo(BOTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aCharacterIsDecodedWhereverItsBytesFall(String encoding) {
    List<String> lines =
        IntStream.range(0, 600).mapToObj(at -> "021A $a" + "x".repeat(at) + "ü€𠮷").toList();
    assertThat(records(String.join("\n\n", lines).getBytes(Charset.forName(encoding))))
        .isEqualTo(lines.stream().map(line -> record(line)).toList());
  }

  @Test
  void anUndecodableByteRefusesItsRecordOnly() {
    byte[] file = bytes("003@ $01\n021A $aM?hle, Öl, Maß\n\n003@ $02\n");
    file["003@ $01\n021A $aM".length()] = (byte) 0xFC;
    assertThat(faults(file))
        .singleElement()
        .asString()
        .startsWith("Error: f, record 1 (IDN 1), line 2, column 9: the byte FC is not valid UTF-8");
    assertThat(records(file)).containsExactly(record("003@ $02"));
  }

  @Test
  void allFaultsOfARecordAreNamedAndReadingGoesOn() {
    byte[] file = bytes("003@ $01\n02!A $aMoos\n021A $?Farn\n041A/01 Farn\n037A $a𠮷$\n\n003@ $02");
    assertThat(faults(file))
        .satisfiesExactly(
            tag -> assertThat(tag).contains("record 1 (IDN 1), line 2, column 1: \"02!A\""),
            code -> assertThat(code).contains("line 3, column 7: 021A: \"?\""),
            mark -> assertThat(mark).contains("line 4, column 9: 041A/01:"),
            end -> assertThat(end).contains("line 5, column 9: 037A:", "$$"));
    assertThat(records(file)).containsExactly(record("003@ $02"));
  }

  @Test
  void faultsInNormalizedFilesHaveTheirColumnInTheLine() {
    assertThat(faults(bytes("003@ ‡01¶\n003! ‡02¶021A ‡?x¶\n")))
        .satisfiesExactly(
            tag -> assertThat(tag).contains("record 2, line 2, column 1: \"003!\""),
            code -> assertThat(code).contains("record 2, line 2, column 16: 021A"));
  }

  @Test
  void occurrenceZeroIsKeptAsWrittenAndNamesTheSameField() {
    Tag tag = records(bytes("041A/00 $aFarn")).get(0).fields().get(0).tag();
    assertThat(tag).hasToString("041A/00").isEqualByComparingTo(Tag.of("041A"));
  }

  @Test
  void aMissingLastFieldEndIsAnErrorOnlyWhereTheOtherRecordsHaveOne() {
    assertThat(faults(bytes("003@ ‡01¶021A ‡aMoos")))
        .singleElement()
        .asString()
        .startsWith("Warning");
    assertThat(records(bytes("003@ ‡01¶021A ‡aMoos"))).hasSize(1);
    assertThat(faults(bytes("003@ ‡01¶\n003@ ‡02¶021A ‡aMo")))
        .singleElement()
        .asString()
        .contains("Error", "breaks off");
  }

  @Test
  void recordsWithoutAnEmptyLineBetweenThemAreNotMerged() {
    assertThat(faults(bytes("003@ $01\n021A $aMoos\n003@ $02\n")))
        .singleElement()
        .asString()
        .contains("line 3, column 1: 003@ comes a second time");
  }

  @Test
  void theTailOfARecordAtTheStartIsSkippedWithAWarning() {
    assertThat(records(bytes("047A $aRest\n\n" + TWO))).isEqualTo(BOTH);
    assertThat(faults(bytes("047A $aRest\n\n" + TWO)))
        .singleElement()
        .asString()
        .startsWith("Warning");
    assertThat(records(bytes("047A $aEins\n\n047A $aZwei"))).hasSize(2);
  }

  @Test
  void gzipMembersMayFollowEachOtherInAPipe() throws IOException {
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip(bytes("003@ ‡01¶\n"))),
            new ByteArrayInputStream(gzip(bytes("003@ ‡02¶\n"))));
    assertThat(entries(pipe, Optional.empty())).hasSize(2);
  }

  @Test
  void aTruncatedGzipGivesItsWholeRecordsAndThenSaysSo() throws IOException {
    String text =
        IntStream.range(0, 300)
            .mapToObj(n -> "003@ $0" + n + "\n021A $aMoos\n\n")
            .collect(Collectors.joining());
    byte[] whole = gzip(bytes(text));
    RecordReader reader =
        new RecordReader(
            "f",
            new ByteArrayInputStream(Arrays.copyOf(whole, whole.length / 2)),
            ReadOptions.of(Optional.empty()));
    List<PicaRecord> read = new ArrayList<>();
    assertThatThrownBy(
            () -> {
              while (true) {
                read.add(reader.next().orElseThrow().record().orElseThrow());
              }
            })
        .hasMessageContaining("f: the gzip file is incomplete");
    assertThat(read).isNotEmpty().isEqualTo(records(bytes(text)).subList(0, read.size()));
  }

  @Test
  void aGzipWithAWrongChecksumIsNamed() throws IOException {
    byte[] file = gzip(bytes(TWO));
    file[file.length - 6] ^= 1;
    assertThatThrownBy(() -> entries(file)).hasMessageContaining("the gzip file is damaged");
  }

  @Test
  void anOverlongRecordIsRefusedAndTheNextIsRead() {
    byte[] file = bytes("021A $a" + "x".repeat(TextInput.LONGEST + 99_999) + "\n\n003@ $02");
    assertThat(faults(file)).singleElement().asString().contains("longer than 4000000");
    assertThat(records(file)).containsExactly(record("003@ $02"));
  }

  @Test
  void anEndlessLineEndsTheFile() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }

          @Override
          public int read(byte[] buffer, int offset, int length) {
            Arrays.fill(buffer, offset, offset + length, (byte) 'x');
            return length;
          }
        };
    assertThatThrownBy(() -> entries(endless, Optional.of(Format.PLAIN)))
        .hasMessageContaining("line 1 does not end");
  }

  @Test
  void theFaultsOfOneRecordAreBounded() {
    assertThat(faults(bytes("021A " + "$?".repeat(5000))))
        .hasSize(101)
        .last()
        .asString()
        .contains("further faults");
  }

  @Test
  void otherContentIsRefusedByName() {
    assertRefused("\u007FELF\u0002\u0001\0\0\0", "a binary file");
    assertRefused("<oai_dc:dc xmlns:oai_dc=\"dc\"/>", "Dublin Core");
    assertRefused("<html><body>Moos</body></html>", "not begin with PICA fields");

    assertRefused("Liebe Ida,", "not begin with PICA fields");
    assertThatThrownBy(
            () -> entries(new ByteArrayInputStream(bytes(TWO)), Optional.of(Format.NORMALIZED)))
        .hasMessage("f: the format is not normalized but plain");
  }

  @Test
  void anEmptyFileHasNoRecords() {
    assertThat(entries(bytes(""))).isEmpty();
    assertThat(entries(bytes("\uFEFF\r\n"))).isEmpty();
  }

  private static void assertRefused(String file, String words) {
    assertThatThrownBy(() -> entries(bytes(file)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }

  @Test
  void windows1252IsToldFromTheContent() {
    byte[] file =
        "003@ $01\r\n021A $a„Mühle“ für 5 €\r\n".getBytes(Charset.forName("windows-1252"));
    assertThat(records(file)).containsExactly(record("003@ $01\n021A $a„Mühle“ für 5 €"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5000})
  void theImportFormatIsReadWithCrForItsLineEnds(int count) {
    assertThat(records(bytes("\u001D\r¶003@ ‡01\r¶021A ‡aMoos\r".repeat(count))))
        .hasSize(count)
        .containsOnly(record("003@ $01\n021A $aMoos"));
  }

  @Test
  void controlCharactersWithNoBreakSpacesAreNotTakenAsTextInSilence() {
    assertThat(faults(bytes("0500 Aa\n4000 Moos\u00A0:\u00A0Roman\n4060 12\u00A0S.\n")))
        .singleElement()
        .asString()
        .contains("line 2, column 10", "no-break space");
  }

  @Test
  void aRecordWithTooManyFieldsIsRefusedAndTheNextOneRead() {
    byte[] file = bytes("0500 Aa\n" + "4201 x\n".repeat(100_000) + "\n0500 Af\n");
    assertThat(faults(file)).singleElement().asString().contains("more than 100000 fields");
    assertThat(records(file)).containsExactly(record("002@ $0Af"));
  }

  @Test
  void aWebPageIsNoSruResponse() {
    InputStream page = new ByteArrayInputStream(bytes("<!DOCTYPE html><html>Wartung<br></html>"));
    assertThatThrownBy(() -> SruResponse.read("k", page)).hasMessageContaining("not SRU");
  }

  @Test
  void aCrInABinaryValueIsText() {
    assertThat(records(bytes("003@ ‡01¶021A ‡aa\rb¶\u001D\r003@ ‡02¶\u001D")))
        .extracting(each -> each.value("021A", 'a'))
        .containsExactly(Optional.of("a\rb"), Optional.empty());
  }

  @Test
  void aLongNormalizedFileWithCrAloneIsNotTakenForBinary() {
    assertThat(records(bytes("003@ ‡01¶021A ‡aMoos¶\r".repeat(2000)))).hasSize(2000);
  }
}
