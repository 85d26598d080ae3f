package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.directory.Profile;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.text.Line;

class K10plusTest {
  private static final String LINES =
      """
      1500 ger$aeng$cfre | 010@ $ager$aeng$cfre
      1700 XA-DE | 019@ $aXA-DE
      4030 Bonn$pWien$nFink | 033A $pBonn$pWien$nFink
      4000 Moose : ein Buch$hIda Amsel | 021A $aMoose : ein Buch$hIda Amsel
      3000 Amsel, Ida$cvon$BVerfasserIn$4aut | 028A $dIda$cvon$aAmsel$BVerfasserIn$4aut
      3000 !123456789!Amsel, Ida *1901-*$BVerfasserIn$4aut | 028A $9123456789$8Amsel, Ida *1901-*$BVerfasserIn$4aut
      3110 !123456789!Verein$bChor$BVerlag | 029F $9123456789$8Verein$$bChor$BVerlag
      4180 #30#!123456789!Reihe ; ZDB-ID: 1$lBand 30 | 036F $X30$9123456789$8Reihe ; ZDB-ID: 1$lBand 30
      0210 2001:17-10-13; 22:28:39.000 | 001B $02001:17-10-13$t22:28:39.000
      3160 Moostagung$n5$cBonn$d2018 | 030F $aMoostagung$j5$kBonn$p2018
      4070 $v12$j2018$a3$p10-20$d5 | 031A $d12$j2018$e3$h10-20$b5
      000K utf8 | 001U $0utf8
      2240 GBV: 123456789 | 007G $iGBV$0123456789
      4903 16-10-18 14:17:45.000 | 101B $016-10-18$t14:17:45.000
      E002 x | 208@/02 $bx
      E001 05-09-18 : z | 208@/01 $a05-09-18$bz
      """;

  private final Directories k10plus = Directories.of(Profile.K10PLUS);
  private final Pica3 pica3 = new Pica3(k10plus);

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = LINES)
  void aLineIsReadAndShownAgain(String line, String field) {
    assertReadAndShown(pica3, line, field);
  }

  @Test
  void thePublishedAvramFileGivesTheSameLines() throws IOException {
    Directory published =
        Directory.parse(
            Files.readString(Corpus.file("../reference/k10plus-title-local-copy-avram.json")));
    Pica3 byFile = new Pica3(Directories.withTitles(published));
    LINES
        .lines()
        .map(row -> row.split(" \\| ", 2))
        .forEach(row -> assertReadAndShown(byFile, row[0], row[1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          7100 206$j1$fH$aA 18$du; 209A/01 $b206$j1$fH$aA 18$du$x00
          7100 A 13$du; 209A/01 $aA 13$du$x00
          7100 Phil 12/3$cfehlt$du; 209A/01 $aPhil 12/3$cfehlt$du$x00
          7100 Ilm 1$aA 13; 209A/01 $bIlm 1$aA 13$x00
          7100 A 18; 209A/01 $aA 18$x00
          7100 !J 14!CHE:AH @ d; 209A/01 $fJ 14$aCHE:AH$dd$x00
          7100 $aA @ B; 209A/01 $aA @ B$x00
          8200 27$0305; 209G/01 $a27$$0305
          5500 |a|Estonia |x|History; 044A $aEstonia$xHistory
          5101 |z|Geschichte; 041A/01 $zGeschichte
          """)
  void olderAndLooserSpellingsAreUnderstood(String line, String field) {
    Reading reading = pica3.readFromFile("7001 x\n" + line);
    assertThat(reading.faults()).isEmpty();
    assertThat(reading.fields().get(1).field()).isEqualTo(Records.field(field));
  }

  @Test
  void everyExampleReadsWithoutAFault() {
    for (FieldDefinition field : k10plus.title().fields()) {
      String head = field.tag().level() == Level.COPY ? "E001 x\n" : "";
      String line = field.number() + " " + field.example().replace("!IDN!", "!123456789!");
      assertThat(pica3.readFromFile(head + line).faults()).as(line).isEmpty();
    }
  }

  @Test
  void expansionsAreThoseOfK10plus() {
    PicaRecord person = record("002@ $0Tp1", "028A $dIda$aAmsel", "060R $a1901$b1980$4datl");
    PicaRecord book =
        record(
            "002@ $0Aau",
            "011@ $a1950",
            "021A $aDie @Moose",
            "028A $9123456789",
            "033A $pBonn$nFink");
    assertThat(new Links(k10plus).expansion(book, idn -> Optional.of(person)))
        .isEqualTo("Die @Moose / Amsel, Ida *1901-1980*. - Bonn : Fink, 1950");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "028A $9123456789$8Amsel, Ida *1901-* | Amsel, Ida",
        "036F $9123456789$8Die @Reihe / Verein. - Bonn : Fink | Die Reihe",
        "045D $9123456789$8Handel ; STW-ID: 1 | Handel"
      })
  void aBroughtExpansionGivesItsHeading(String field, String heading) {
    assertThat(new Links(k10plus).heading(k10plus.title(), Records.field(field), LinkTargets.NONE))
        .isEqualTo(heading);
  }

  @Test
  void realTitlesShowUnderPica3Numbers() {
    List<String> lines =
        Corpus.normalized("other-networks/k10plus-titles-500.dat").stream()
            .flatMap(record -> pica3.show(record, Notation.PICA3, LinkTargets.NONE).stream())
            .map(Line::text)
            .toList();
    assertThat(lines.stream().filter(line -> !line.matches("(?s)\\d{4} .*")))
        .hasSizeLessThan(lines.size() / 100);
  }

  private static void assertReadAndShown(Pica3 engine, String line, String field) {
    Reading reading = engine.readFromFile(line);
    Field expected = Records.field(field);
    assertThat(reading.faults()).as(line).isEmpty();
    assertThat(reading.fields()).map(TypedField::field).containsExactly(expected);
    assertThat(engine.showForFile(new PicaRecord(List.of(expected)), LinkTargets.NONE))
        .map(Line::text)
        .containsExactly(line);
  }

  private static PicaRecord record(String... fields) {
    return new PicaRecord(List.of(fields).stream().map(Records::field).toList());
  }
}
