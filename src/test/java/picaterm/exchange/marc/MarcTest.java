package picaterm.exchange.marc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static picaterm.exchange.Exchange.records;
import static picaterm.exchange.Exchange.written;
import static picaterm.record.Records.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.marc4j.MarcStreamReader;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import picaterm.exchange.Exchange;
import picaterm.exchange.Format;
import picaterm.exchange.RecordWriter;
import picaterm.record.Corpus;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Unicode;

class MarcTest {
  private static final String ONTOLOGY = "https://d-nb.info/standards/elementset/gnd#";

  private static Record marc(PicaRecord record) throws IOException {
    return first(written(Format.MARC21, List.of(record)));
  }

  private static Record first(byte[] file) {
    return new MarcStreamReader(new ByteArrayInputStream(file), "UTF-8").next();
  }

  private static String value(Record record, String tag, char code) {
    return Unicode.nfc(((DataField) record.getVariableField(tag)).getSubfield(code).getData());
  }

  @Test
  void aFormTermBecomes655AndItsProvenance883() throws IOException {
    Record marc =
        marc(
            record(
                "002@ $0Daxe\n003@ $01\n013D $9041466098$y1933-1938$Em$Haep$K0,9$D2020-01-02\n021A $aBrief$dan Otto\n028A $dIda$aAmsel"));
    assertThat(marc.getControlNumber()).isEqualTo("1");
    assertThat(value(marc, "100", 'a')).isEqualTo("Amsel, Ida");
    assertThat(marc.getVariableField("245")).hasToString("245 10$aBrief$ban Otto");
    assertThat(marc.getVariableField("655").toString())
        .contains(
            "$81\\p", "$aBriefsammlung", "$y1933-1938", "$0(DE-101)041466098", "$2gnd-content");
    assertThat(marc.getVariableField("883"))
        .hasToString(
            "883 0 $81\\p$aaep$c0,9$d20200102$qDE-101$uhttps://d-nb.info/provenance/plan#aep");
  }

  @Test
  void aCopyGivesItsShelfmark() throws IOException {
    assertThat(
            marc(record("002@ $0Aa\n003@ $01\n101@ $a1\n203@/01 $05\n209A/01 $aEB 7$x00"))
                .toString())
        .contains("EB 7");
  }

  @ParameterizedTest
  @CsvSource({"MARCXML", "ISBD"})
  void internalNotesAreNotPublished(Format format) throws IOException {
    PicaRecord book =
        record(
            """
            002@ $0Aa
            003@ $01
            021A $aMoos
            046W $ageheim
            047A $ageheim$cgeheim
            047B $ageheim$cgeheim
            101@ $a1
            203@/01 $05
            209B/01 $ageheim$x00
            220A/01 $ageheim
            220C/01 $lgeheim
            237A/01 $ageheim$cgeheim$kgeheim
            237B/01 $ageheim
            """);
    assertThat(new String(written(format, List.of(book)), UTF_8))
        .contains("Moos")
        .doesNotContain("geheim");
  }

  @Test
  void theNotesThatTheConcordancePublishesGoOut() throws IOException {
    Record serial =
        marc(
            record(
                "002@ $0Abvz\n047B $aGeprüft\n101@ $a1\n209B/01 $a1.1950 -$x32\n237A/01 $ageheim$lnur Kopie"));
    assertThat(value(serial, "591", 'a')).isEqualTo("Geprüft");
    assertThat(serial.getVariableField("924")).hasToString("924 0 $9ILN:1$z1.1950 -$fnur Kopie");
  }

  @Test
  void anArchivesProvenanceAndRestrictionHaveFieldsOfTheirOwn() throws IOException {
    Record letter = marc(record("002@ $0Daxe\n101@ $a1\n237A/01 $aGeschenk$cGesperrt"));
    assertThat(letter.getDataFields())
        .map(Object::toString)
        .containsExactly("506 1 $aGesperrt", "561   $aGeschenk", "924 0 $9ILN:1");
  }

  @Test
  void anAuthorityAgreesWithTheNationalLibrarysOwnMarc() throws IOException {
    Record theirs = first(Files.readAllBytes(Corpus.file("gnd/ada-lovelace.mrc")));
    Record ours =
        marc(records(Files.readAllBytes(Corpus.file("serializations/ada-lovelace.dat"))).get(0));
    assertThat(ours.getControlNumber()).isEqualTo(theirs.getControlNumber());
    assertThat(ours.getLeader().getTypeOfRecord()).isEqualTo(theirs.getLeader().getTypeOfRecord());
    // The heading has been changed between the two files; the numbers have not.
    assertThat(ours.getVariableFields("035"))
        .map(Object::toString)
        .isNotEmpty()
        .isSubsetOf(theirs.getVariableFields("035").stream().map(Object::toString).toList());
    assertThat(value(ours, "100", 'd')).isEqualTo(value(theirs, "100", 'd'));
    assertThat(ours.getVariableFields("551"))
        .map(Object::toString)
        .containsExactlyElementsOf(
            theirs.getVariableFields("551").stream().map(Object::toString).toList());
  }

  @Test
  void fieldsWithoutAMappingAreCounted() throws IOException {
    RecordWriter writer = Exchange.writer(Format.MARC21, new ByteArrayOutputStream());
    writer.write(record("002@ $0Aa\n003@ $01\n098Z $ax\n098Z $ay"));
    assertThat(writer.finish())
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .contains("098Z: 2");
  }

  @ParameterizedTest
  @CsvSource({"1, 10000", "30, 5000"})
  void aFieldOrRecordTooLongForIso2709IsNamedAndFitsMarcXml(int notes, int length)
      throws IOException {
    PicaRecord record =
        record("002@ $0Aa\n003@ $07" + ("\n037A $a" + "x".repeat(length)).repeat(notes));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> Exchange.writer(Format.MARC21, out).write(record))
        .hasMessageContaining("IDN 7");
    assertThat(out.size()).isZero();
    assertThat(new String(written(Format.MARCXML, List.of(record)), UTF_8))
        .contains("x".repeat(length));
  }

  @ParameterizedTest
  @CsvSource({"MARC21, marc", "MARCXML, marcxml"})
  void yazReadsRealRecordsWithoutComplaint(Format format, String name, @TempDir Path folder)
      throws Exception {
    Path file =
        Files.write(
            folder.resolve("records"),
            written(format, records(Files.readAllBytes(Corpus.file("dnb/mixed-500.dat")))));
    Process yaz;
    try {
      yaz =
          new ProcessBuilder("yaz-marcdump", "-i", name, file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException notInstalled) {
      yaz = abort("yaz-marcdump is not installed");
    }
    List<String> lines = new String(yaz.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(yaz.waitFor()).isZero();
    assertThat(lines).allMatch(line -> line.isEmpty() || Character.isDigit(line.charAt(0)));
    assertThat(lines).filteredOn(line -> line.startsWith("001 ")).hasSize(500);
  }

  @Test
  void aWorkStandsUnderItsCreatorsName() throws IOException {
    Record marc =
        marc(
            record(
                """
   002@ $0Tu1
   003@ $01
   022@ $aMoose
   022A $aMoos$n2
   022R $92$7Tp1$E1898$G1961$dOtto$aFink$7Tu1$tFarn$4rela
   022R $93$8Moosland$$aWaldordnung$4rela
   028R $94$7Tp1$E1900$dIda$aAmsel$4aut1
   """));
    String related = "$4rela$4" + ONTOLOGY + "relatedWork$wr$iRelation allgemein";
    assertThat(marc.getVariableFields(new String[] {"100", "130", "400", "430", "500", "530"}))
        .map(Object::toString)
        .containsExactly(
            "100 1 $aAmsel, Ida$d1900-$tMoos$n2",
            "400 1 $aAmsel, Ida$d1900-$tMoose",
            "500 1 $0(DE-101)2$aFink, Otto$d1898-1961$tFarn" + related,
            "500 1 $0(DE-101)4$aAmsel, Ida$d1900-$4aut1$4"
                + ONTOLOGY
                + "firstAuthor$wr$iVerfasserschaft1$eVerfasserschaft1",
            "530  0$0(DE-101)3$aWaldordnung" + related);
  }

  @ParameterizedTest
  @CsvSource({
    "065R $aMoosland$4aut1, 110 1 $aMoosland$tMoos",
    "029R $aChor$4kom1, 110 2 $aChor$tMoos",
    "029R $aChor$4rela, 130  0$aMoos"
  })
  void theCreatorsKindDecidesAWorksTag(String relation, String heading) throws IOException {
    assertThat(marc(record("002@ $0Tu1\n022A $aMoos\n" + relation)).getVariableFields())
        .map(Object::toString)
        .contains(heading);
  }

  @Test
  void eachNotationHasAFieldAndAnOldHeadingNamesItsFile() throws IOException {
    Record marc = marc(record("002@ $0Ts1\n042A $a28p$a9.5p\n047C $Sswd$is$aDas @Moos$01-1"));
    assertThat(marc.getVariableFields(new String[] {"065", "913"}))
        .map(Object::toString)
        .containsExactly(
            "065   $a28p$2sswd", "065   $a9.5p$2sswd", "913   $Sswd$is$aDas Moos$0(DE-588c)1-1");
  }

  @ParameterizedTest
  @CsvSource({
    "030R $aTagung$4affi, 511 2 $aTagung$4affi$4https://d-nb.info/standards/elementset/gnd#affiliation$wr$iAffiliation$jAffiliation",
    "029R $aChor$4nach, 510 2 $aChor$4nach$4https://d-nb.info/standards/elementset/gnd#successor$wr$iNachfolger$eNachfolger",
    "029R $aChor$4xxxx, 510 2 $aChor$4xxxx",
    "029R $aChor, 510 2 $aChor"
  })
  void aRelationIsSpelledOutAsFarAsItIsKnown(String relation, String field) throws IOException {
    assertThat(marc(record("002@ $0Tb1\n" + relation)).getVariableFields())
        .map(Object::toString)
        .contains(field);
  }
}
