package picaterm.marc;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.record;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directories;

/** The records are made up. ⏎ separates fields. */
class TitleWritingTest {
  private static List<String> written(Agency agency, String plain) {
    return new Marc(Directories.standard(), idn -> Optional.empty(), agency)
        .convert(record(plain.replace('⏎', '\n'))).getVariableFields().stream()
            .map(Object::toString)
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          Aa ¦ 021A $T01$ULatn$aLes⏎021A $T01$UCyrl$aЛес ¦ 245 00$6880-01/Latn$aLes⏎880 00$6245-01/Cyrl$aЛес
          Aa ¦ 028A $T01$ULatn$aLes⏎028A $T01$UCyrl$aЛес ¦ 100 1 $6880-01/Latn$aLes⏎880 1 $6100-01/Cyrl$aЛес
          Aa ¦ 004A $0978-3-16-148410-0$cBand 1 ¦ 020   $a9783161484100$qBand 1$9978-3-16-148410-0
          Aa ¦ 036F $aPresto-Serie$l116 ¦ 490 1 $aPresto-Serie$v116⏎830  0$aPresto-Serie$v116
          Af ¦ 002C $btxt⏎011@ $a2003⏎021A $x11$91$YMoos$pAach$JFink⏎021B $l1 ¦ 245 00$aMoos$n1⏎264  1$aAach$bFink$c2003
          Aa ¦ 011@ $a1950⏎033A $pAach$nFink ¦ 260   $aAach$bFink$c1950
          Aa ¦ 010E $erda⏎033A $pAach ¦ 264  1$aAach
          Aa ¦ 013D $aMoosbuch$2local ¦ 655  7$aMoosbuch$2local
          Aa ¦ 028B/01 $dOtto$aFink$BIllustrator$4ill ¦ 700 1 $aFink, Otto$eIllustrator$4ill
          Aa ¦ 041A/10 $az Geschichte ¦ 648  7$aGeschichte$9rswk-swf$2gnd⏎689 10$Az$aGeschichte
          Aa ¦ 041A $91$7Tg1$aAach ¦ 651  7$0(DE-101)1$aAach$9rswk-swf$2gnd⏎689 00$0(DE-101)1$Dg$aAach
          Ab ¦ 031N $d1$j1965$n25$k1989 ¦ 363 00$81.1\\x$a1$i1965⏎363 10$81.2\\x$a25$i1989
          Aa ¦ 046X $aca$5DE-1 ¦ 583 1 $aDigitalisiert$5DE-1
          Oa ¦ 011@ $a2020$r1950 ¦ 007 cr||||||||||||⏎008 000000r20201950xx |||||o|||||||||||und
          Aa ¦ 028C $9698510445Fink, Otto *1969-*$4edt ¦ 700 1 $0(DE-627)698510445$aFink, Otto$d1969-$4edt
          """)
  void aFieldGoesOutWhole(String type, String fields, String marc) {
    assertThat(written(Agency.UNNAMED, "002@ $0" + type + "⏎" + fields))
        .map(String::strip)
        .contains(marc.split("⏎"));
  }

  @Test
  void ourOwnNumbersGoOutUnderOurIsil() {
    String own =
        "001A $01250:01-02-24⏎002@ $0Aa⏎003@ $09000000011⏎028A $99000000029$7Tp1$aAmsel⏎028C $91$7Tp1$aFink";
    assertThat(written(new Agency("DE-Moos", "Moosarchiv"), own))
        .contains(
            "003 DE-Moos",
            "016 7 $2DE-Moos$a9000000011",
            "040   $aDE-Moos$bger$cDE-Moos",
            "100 1 $0(DE-Moos)9000000029$aAmsel",
            "700 1 $0(DE-101)1$aFink");
    assertThat(written(new Agency("", "Moosarchiv"), own))
        .contains("003 picaterm", "040   $aMoosarchiv$bger$cpicaterm");
  }

  @Test
  void aSubfieldWithoutAMappingIsCounted() {
    Marc marc = new Marc(Directories.standard(), idn -> Optional.empty());
    marc.convert(record("002@ $0Aa\n021A $aMoos$Zx\n047A $ainternal"));
    assertThat(marc.unmapped()).isEqualTo(Map.of("4000 (021A) $Z", 1));
  }
}
