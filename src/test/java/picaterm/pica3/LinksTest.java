package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.pica3.Texts.DIRECTORIES;
import static picaterm.pica3.Texts.LINKS;
import static picaterm.record.Records.field;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directory;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

class LinksTest {
  private final LinkTargets catalogue =
      Texts.catalogue(
          "002@ $0Tp1\n003@ $011\n004B $apiz\n028A $dIda$cvon$aAmsel$vgeprüft\n060R $a1894$b1971$4datl",
          "002@ $0Tu1\n003@ $022\n022A $aDas @Moos$nI.\n028R $911$4aut1",
          "002@ $0Qd\n003@ $033\n021A $aNachlass Amsel ; Teil 1! A : B$dBriefe\n028A $911",
          "002@ $0Ts1\n003@ $044\n041A $aKatalog$gKunst$xGeschichte",
          "002@ $0Tu1\n003@ $055\n022A $aKreis\n028R $955$4aut1",
          "002@ $0Af\n003@ $066\n021A $966\n021B $lBand 2",
          "002@ $0Af\n003@ $077\n021A $933\n021B $lBand 2$aFarn");
  private final Directory title = DIRECTORIES.title();

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          028A $911$8Drossel, Ida$BAutorin ⇔ 3000 !11!Amsel, Ida$cvon [Tp1]$BAutorin ⇔ 028A $911$BAutorin
          022A $922$hAuswahl ⇔ 3210 !22!Amsel, Ida$cvon [Tp1]$aDas @Moos$nI. [Tu1]$hAuswahl ⇔ 022A $922$hAuswahl
          036F $x1$933$l7 ⇔ 4180 #1#!33!--Qd--: Nachlass Amsel ; Teil 1! A : B ; 7 ⇔ 036F $x1$933$l7
          013D $944$xMuseum ⇔ 1131 !44!Katalog$gKunst$xGeschichte [Ts1]$xMuseum ⇔ 013D $944$xMuseum
          036H $977 ⇔ 4105 !77!--Af--: Nachlass Amsel ; Teil 1! A : B. Band 2. Farn ⇔ 036H $977
          022A $955 ⇔ 3210 !55!Kreis [Tu1]$aKreis [Tu1] ⇔ 022A $955
          036H $966 ⇔ 4105 !66!--Af--: Band 2 ⇔ 036H $966
          028A $999$7Tp1$Vpiz$E1902$dOtto$aFink$BMaler$4art$Ei ⇔ 3000 !99!Fink, Otto [Tp1]$BMaler$4art$Ei ⇔ 028A $999$BMaler$4art$Ei
          036F $x1$999$gAdvz$7Tb1$aBund$FVerfasser$4aut$YHefte$pAach$l7 ⇔ 4180 #1#!99!--Advz--Bund [Tb1]: Hefte ; 7 ⇔ 036F $x1$999$l7
          021A $x1$999$7Tp1$dOtto$aFink$4aut$YHefte$hOtto Fink$gAc ⇔ 4000 #1#!99!--Ac--Fink, Otto [Tp1]: Hefte ⇔ 021A $x1$999
          036F $999$8Hefte ; Reihe B$l7 ⇔ 4180 !99!$8Hefte ; Reihe B$l7 ⇔ 036F $999$l7
          028C $9123456789Fink, Otto$4edt ⇔ 3010 !123456789!Fink, Otto$4edt ⇔ 028C $9123456789$4edt
          """)
  void aLinkShowsItsTargetAsItIsNowElseWhatItBrought(String stored, String line, String own) {
    assertThat(Texts.line("Aa", field(stored), catalogue)).isEqualTo(line);
    assertThat(Texts.read("Aa", line, catalogue)).isEqualTo(field(own));
    assertThat(LINKS.own(title, field(stored))).isEqualTo(field(own));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          Aa ⇔ 3000 !11!Ein alter Name [Tp3]$4aut ⇔ 028A $911$4aut
          Aa ⇔ 3100 !99!Bund$gAach$bChor : Nord! [Tb1]$BVerfasser ⇔ 029A $999$BVerfasser
          Aa ⇔ 3000 !99!$PIda [Tp1]$4aut ⇔ 028A $999$4aut
          Aa ⇔ 4180 #1#!99!--Advz--Bund [Tb1]$BVerfasser: Hefte : B ; 7 ⇔ 036F $x1$999$l7
          Aa ⇔ 1131 !99!Katalog$xMuseum$y2019 ⇔ 013D $999$xMuseum$y2019
          Aa ⇔ 1131 !99!Katalog [Ts1]$qfalsch ⇔ 013D $999$qfalsch
          Aa ⇔ 028A $999$8Fink$4aut ⇔ 028A $999$4aut
          Tg1 ⇔ 551 !99!Venus$gPlanet$4obpa$vwie Mars [Tg1] ⇔ 065R $999$4obpa$vwie Mars [Tg1]
          """)
  void textAfterATypedLinkIsNotStored(String type, String line, String stored) {
    assertThat(Texts.read(type, line, catalogue)).isEqualTo(field(stored));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          028A $911$4aut ⇔ 028A $911$4aut
          028A $911$8Alt$4aut ⇔ 028A $911$8Amsel, Ida$$cvon [Tp1]$4aut
          028A $911$7Tp3$aAlt$4aut$Ei ⇔ 028A $911$7Tp1$Vpiz$E1894$G1971$dIda$cvon$aAmsel$4aut$Ei
          022A $922$7Tu3$tAlt ⇔ 022A $922$7Tp1$Vpiz$E1894$G1971$dIda$cvon$aAmsel$7Tu1$tDas @Moos$nI.
          036H $933$gQd$YAlt$L2 Kisten ⇔ 036H $933$gQd$YNachlass Amsel ; Teil 1! A : B$L2 Kisten
          013D $944$7Ts1$aAlt$y2019 ⇔ 013D $944$8Katalog$$gKunst$$xGeschichte [Ts1]$y2019
          """)
  void aRefreshedExpansionKeepsItsForm(String old, String expected) {
    Field link = field(old);
    PicaRecord target = Links.target(link).flatMap(catalogue::find).orElseThrow();
    assertThat(LINKS.refreshed(title, link, target, catalogue)).isEqualTo(field(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          028A $911$BAutorin ⇔ Amsel, Ida von
          022A $922 ⇔ Amsel, Ida von: Das Moos, I.
          028A $dOtto$cvon$aFink$lMaler$BAutor$4aut ⇔ Fink, Otto von (Maler)
          028A $5Ida ⇔ Ida
          029A $aDer @Bund$cAach$bChor ⇔ Der Bund (Aach). Chor
          029A $999$8Bund$$gAach [Tb1]$4aut ⇔ Bund (Aach)
          028A $999$7Tp1$E1902$PIda$nII.$lFürstin$4aut ⇔ Ida II., Fürstin
          036H $999$8--Qd--: Der @Nachlass ⇔ Der Nachlass
          021A $aDas @Moos {1930 bei a@b$dRoman$hAmsel ⇔ Das Moos 1930 bei a@b
          """)
  void headingsAreReadable(String stored, String heading) {
    assertThat(LINKS.heading(title, field(stored), catalogue)).isEqualTo(heading);
  }

  @Test
  void theTargetIsTheCanonicalNumber() {
    assertThat(Links.target(field("028A $9 12345678x"))).contains("12345678X");
    assertThat(Links.target(field("028A $9123456789Fink"))).contains("123456789");
    assertThat(Links.target(field("028A $aFink"))).isEmpty();
    assertThat(Links.target(field("028A $9"))).isEmpty();
  }
}
