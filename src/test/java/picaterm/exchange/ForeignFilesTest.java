package picaterm.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.entries;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;
import static picaterm.exchange.Exchange.written;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;

/** Files as other programs write them. */
class ForeignFilesTest {
  private static final String TITLE =
      "003@ $01\n021A $aMoos\n101@ $a1\n209A/01 $aA 1\n209A/02 $aA 2\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "002@ $0 Tp1\n028A $d Ida $c  $a Amsel\n",
        "002@ $0 Tp1\n028A $d Ida$c $a Amsel\n",
        "002@ $0 Tp1 \n028A $d Ida $c  $a Amsel \n",
        "002@ $0Tp1  \n028A $dIda$c$aAmsel\t\n"
      })
  void blanksThatAllValuesHaveAreTakenOff(String file) {
    assertThat(read(file)).containsExactly("002@ $0Tp1\n028A $dIda$c$aAmsel\n");
    assertThat(faults(bytes(file))).isEmpty();
  }

  @Test
  void blanksThatOnlySomeValuesHaveStayAndInTheTypeAreNamed() {
    String file = "002@ $0 Tp1\n028A $dIda$a Amsel\n";
    assertThat(read(file)).containsExactly(file);
    assertThat(faults(bytes(file))).singleElement().asString().contains("002@ has blanks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[\"003@\",\"\",\"0\",\"1\",\" \"],[\"021A\",\"\",\"a\",\"Alt\",\"-\"],[\"021A\",\"\",\"a\",\"Neu\",\"+\"]]",
        "  003@ $01\n- 021A $aAlt\n+ 021A $aNeu\n",
        "+ 021A $aNeu\n",
        "<record><datafield tag='021A' annotation='-'><subfield code='a'>Alt</subfield></datafield></record>",
        "003@ ‡01¶021A-‡aAlt¶028C/01+‡aNeu¶\n"
      })
  void aPatchIsRefusedByNameAndStaysOneAmongTheRejects(String file) {
    assertThat(read(file)).isEmpty();
    assertThat(faults(bytes(file))).singleElement().asString().contains("PICA Patch");
    assertThat(faults(bytes(entries(bytes(file)).get(0).source().text())))
        .singleElement()
        .asString()
        .contains("PICA Patch");
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "NORMALIZED", "BINARY", "IMPORT", "XML", "JSON", "WINIBW"})
  void holdingsThatStandApartJoinTheirTitle(Format format) throws IOException {
    List<PicaRecord> parts =
        Stream.of("003@ $01\n021A $aMoos", "101@ $a1", "209A/01 $aA 1", "209A/02 $aA 2", "003@ $02")
            .map(part -> records(bytes(part)).get(0))
            .toList();
    assertThat(records(written(format, parts)))
        .map(PicaRecord::toString)
        .containsExactly(TITLE, "003@ $02\n");
  }

  @Test
  void aCopyIsNotJoinedToAnotherTitleThanItsLeaderNames() {
    String title = "01000036   ¶003@ ‡0010000364¶021A ‡aMoos¶\n101@ ‡a22¶\n";
    assertThat(read(title + "01000036  22 7852735 1¶209A/01 ‡aA 1¶\n")).hasSize(1);
    String mixed = title + "01000003  22 7852735 1¶209A/01 ‡aA 1¶\n";
    assertThat(read(mixed)).isEmpty();
    assertThat(faults(bytes(mixed)))
        .singleElement()
        .asString()
        .contains("belongs to title 01000003");
  }

  @Test
  void aSecondCopyWithTheSameNumberIsNamedWithinOneLibraryOnly() {
    String first = "003@ $01\n\n101@ $a1\n203@/01 $0111\n\n";
    assertThat(faults(bytes(first + "203@/01 $0222\n")))
        .singleElement()
        .asString()
        .contains("same number");
    assertThat(faults(bytes(first + "203@/02 $0222\n"))).isEmpty();
    assertThat(faults(bytes(first + "101@ $a2\n\n203@/01 $0222\n"))).isEmpty();
  }

  @Test
  void aDollarSignWithinAWordIsNamedUnlessCodesAreTheUsualWay() {
    assertThat(faults(bytes("0500 Aa\n4000 Micro$hoft\n")))
        .singleElement()
        .asString()
        .contains("$a[Micro] $h[oft]");
    assertThat(faults(bytes("0500 Aa\n0501 Text$btxt\n4000 $aMoos$dein Roman\n4201 Micro$$hoft\n")))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"PICA3", "WINIBW"})
  void ourDownloadOfARecordWithoutIdnGetsNoWarning(Format format) throws IOException {
    assertThat(faults(written(format, records(bytes("002@ $0Aa\n021A $aMoos\n"))))).isEmpty();
  }

  @Test
  void noBreakSpacesInAValueAreNamedOnlyWhereTheTagHasOneToo() {
    assertThat(faults(bytes("021A $aDie\u00A0Mühle\n"))).isEmpty();
    assertThat(faults(bytes("021A\u00A0$aDie\u00A0Mühle\n")))
        .singleElement()
        .asString()
        .contains("Warning", "column 11", "no-break spaces");
  }

  @Test
  void aBrokenCopyKeepsItsWholeTitleOut() {
    List<Entry> entries = entries(bytes("003@ $01\n\n101@ $a1\n209A/01 A\n\n003@ $02\n"));
    assertThat(entries).map(Entry::isRefused).containsExactly(true, false);
    assertThat(entries.get(0).source().text()).isEqualTo("003@ $01\n101@ $a1\n209A/01 A\n\n");
  }

  @Test
  void realPaddedAndSplitFilesAreReadAsMeant() throws IOException {
    assertThat(records(corpus("algebra-padded.plain")))
        .singleElement()
        .returns("Ts1", PicaRecord::type)
        .returns(Optional.of("Algebra"), record -> record.value("041A", 'a'));
    assertThat(records(corpus("gbv-dump-split-by-level.dat")))
        .hasSize(3)
        .allMatch(title -> title.holdings().get(0).copies().size() == 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"021A $aMoos : Roman\n", "021A $aMoos : Roman\n099Z $ax\n099Z $ay\n"})
  void ourPica3IsKnownEvenIfItsLinesBeginWithACode(String record) throws IOException {
    assertThat(records(written(Format.PICA3, records(bytes(record)))))
        .map(PicaRecord::toString)
        .containsExactly(record);
    assertThat(read("4000 $aMoos : Roman\n")).containsExactly("021A $aMoos : Roman\n");
  }

  @Test
  void theNamedFormatWinsWhereverItReadsARecord() {
    assertThat(entries(new ByteArrayInputStream(bytes("021A $aMoos\n")), Optional.of(Format.PICA3)))
        .map(Entry::isRefused)
        .containsExactly(false);
    byte[] file = bytes("TY  - BOOK\n\n003@ $01\n");
    assertThat(entries(new ByteArrayInputStream(file), Optional.of(Format.PLAIN)))
        .map(Entry::isRefused)
        .containsExactly(true, false);
  }

  static Stream<List<String>> unreadFormats() {
    return Stream.of(
        List.of("RIS", "Provider: x\r\n\r\nTY  - BOOK\r\nTI  - Moos\r\n"),
        List.of("MAB", "### 00123nM2.01200024      h\n001 123\n100 Amsel, Ida\n331 Moos\n"),
        List.of("MAB", "00123nM2.01200024      h001 123\u001E331 Moos\u001E\u001D"),
        List.of("MABxml", "<?xml version='1.0'?>\n<datei><datensatz/></datei>"),
        List.of("Turtle", "# Titel\n@prefix dc: <urn:dc> .\n"),
        List.of("N-Triples", "<http://example.org/1> <urn:title> \"Moos\" .\n"),
        List.of("BibTeX", "% Liste\n@book{moos,\n title = {Moos}}"),
        List.of("RTF", "{\\rtf1\\ansi\n0500 Aa\\par\n4000 Moos\\par}"),
        List.of("MARC as text", "LDR 00000nam a2200000 c 4500\n001 1\n245 10$aMoos\n"),
        List.of("MARC-in-JSON", "{\"leader\":\"00000nam\",\"fields\":[]}"),
        List.of("JSON-LD", "{\"@context\":{}}"),
        List.of("MODS", "<modsCollection><mods><recordInfo/></mods></modsCollection>"),
        List.of("xls", "\320\317\021\340\241\261\032\341\0\0\0\0"),
        List.of("xz", "\3757zXZ\0\0\4"),
        List.of("PDF", "%PDF-1.7\n100 0 obj\n"));
  }

  @ParameterizedTest
  @MethodSource("unreadFormats")
  void aFormatThatIsNotReadIsNamedWithTheNextStep(List<String> nameAndFile) {
    assertThatThrownBy(() -> entries(nameAndFile.get(1).getBytes(ISO_8859_1)))
        .hasMessageContaining(nameAndFile.get(0))
        .hasMessageMatching("f: the format .* is not read\\. (Unpack|Fetch|Save|Export) .*");
  }

  private static byte[] corpus(String name) throws IOException {
    return Files.readAllBytes(Corpus.file("serializations/" + name));
  }

  private static List<String> read(String file) {
    return records(bytes(file)).stream().map(PicaRecord::toString).toList();
  }
}
