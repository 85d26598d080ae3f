package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.record.Field;
import picaterm.record.Records;
import picaterm.text.Unicode;

class ControlCharactersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          0600 ph0,pa1,krr ⇔ 017A $aph0$apa1$akrr
          0701 EB 93/135-A.01 ⇔ 008@ $bEB 93/135-A.01
          1100 1933$b1938 ⇔ 011@ $a1933$b1938
          1110 Advent 94*02.12.1894 ⇔ 011E $sAdvent 94$r02.12.1894
          1110 *1894-1896 ⇔ 011E $r1894-1896
          1500 /1ger/1fre/3eng ⇔ 010@ $ager$afre$ceng
          1700 /1CH/1FR ⇔ 019@ $aCH$aFR
          2240 DNB:123456789 ⇔ 007G $aDNB$0123456789
          3000 !123456789! ⇔ 028A $9123456789
          3000 !123456789! %vermutet ⇔ 028A $9123456789$pvermutet
          3000 @Ida <Gräfin> ⇔ 028A $5Ida$lGräfin
          3000 Amsel, Ida /von <Malerin> %vermutet ⇔ 028A $dIda$cvon$aAmsel$lMalerin$pvermutet
          3008 Amsel /de ⇔ 028B/08 $cde$aAmsel
          3010 Fink, Otto, Jr. %unsicher$BZeichner ⇔ 028C $dOtto, Jr.$aFink$punsicher$BZeichner
          3029 Fink, Otto$BEmpfänger %unsicher ⇔ 028Q/09 $dOtto$aFink$BEmpfänger$punsicher
          3030 Fink, Otto ⇔ 028P $dOtto$aFink
          3049 Fink, Otto ⇔ 028F/09 $dOtto$aFink
          3090 +3000+Amsel, Idchen /v. <jun.>$BKosename ⇔ 028Z $C3000$dIdchen$cv.$aAmsel$ljun.$BKosename
          3090 +3030+@Ottchen ⇔ 028Z $C3030$5Ottchen
          3100 Der @Bund <Aach> / Chor <1930> / Tenor <alt> ⇔ 029A $aDer @Bund$cAach$bChor$x1930$bTenor$xalt
          3109 Bund <1920> Nord ⇔ 029A/09 $aBund <1920> Nord
          3119 Bund ⇔ 029F/09 $aBund
          3139 !123456789! ⇔ 029K/09 $9123456789
          3148 Bund ⇔ 029D/08 $aBund
          3190 +3100+Bund <Aach> / Chor <1930> ⇔ 029Z $C3100$aBund$cAach$bChor$x1930
          3191 Bund / Chor ⇔ 029Q $aBund$bChor
          3211 Das @Moos$rfranz. ⇔ 022A/01 $aDas @Moos$rfranz.
          3220 Zwölf Briefe : A / B ⇔ 025@ $aZwölf Briefe : A / B
          4000 Moos // Bund [[Film]] : A ; B = Moss // Club : C / Amsel ⇔ 021A $aMoos$eBund$nFilm$dA ; B$fMoss$eClub$dC$hAmsel
          4020 Reinschrift / Fink ⇔ 032@ $aReinschrift$cFink
          4030 Aach ; Bonn : Der @Verlag ⇔ 033A $pAach$pBonn$nDer @Verlag
          4060 2 Blatt ⇔ 034D $a2 Blatt
          4180 #A.01#!123456789! ⇔ 036F $xA.01$9123456789
          4181 #B#!123456789! ⇔ 036F/01 $xB$9123456789
          4706 A ⇔ 047L $aA
          4707 A ⇔ 047M $aA
          4708 A ⇔ 047O $aA
          4709 A ⇔ 047Q $aA
          4715 =u http://x.example/?a=b=a ger=b pdf=c 04=d DEA=e 1 ⇔ 047I $uhttp://x.example/?a=b$ager$bpdf$c04$dDEA$e1
          4715 =c 04=u http://x.example/ ⇔ 047I $c04$uhttp://x.example/
          4500 |bg-| ⇔ 070A $abg-
          4510 |ds+| ⇔ 070M $ads+
          4501 Fink, Otto %Kopie ⇔ 070B $dOtto$aFink$pKopie
          4513 Bund / Chor ⇔ 070P $aBund$bChor
          4509 Farn : Gedicht ⇔ 070K $aFarn$dGedicht
          4529 Farn ⇔ 071K $aFarn
          4539 Farn ⇔ 071V $aFarn
          5560 Exil $ Verlag ⇔ 044N $aExil$aVerlag
          7002 18-12-26 : x ⇔ 208@/02 $a18-12-26$bx
          7001 x ⇔ 208@/01 $bx
          4801 Geschenk*Gesperrt ⇔ 237A/01 $aGeschenk$cGesperrt
          7100 EB 93 ((Mappe)) @ v ⇔ 209A/01 $aEB 93$cMappe$dv$x00
          8598 NL 117 ⇔ 206Z/01 $0NL 117
          """)
  void archiveFields(String pica3, String plus) {
    assertBothWays("Daxe", pica3, plus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          0600 ra;sf ⇔ 017A $ara$asf
          1131 !041354672!$xMuseum$y2019$zBonn (Rhein)$Ei ⇔ 013D $9041354672$xMuseum$y2019$zBonn (Rhein)$Ei
          2000 978-3-16-148410-0*(Band 1)fest : EUR 5 ⇔ 004A $0978-3-16-148410-0$cBand 1$ffest : EUR 5
          2000 geheftet ⇔ 004A $fgeheftet
          3000 $T01$UCyrl%%Дрозд, Ида$4aut ⇔ 028A $T01$UCyrl$dИда$aДрозд$4aut
          4000 Moos: Roman ⇔ 021A $aMoos: Roman
          4000 Nur 5 $ wert / Amsel ⇔ 021A $aNur 5 $$ wert$hAmsel
          4000 Nur US$$5 ⇔ 021A $aNur US$$5
          4000 Moos / hrsg. von: Bund : Chor ⇔ 021A $aMoos$hhrsg. von: Bund : Chor
          4000 $aMoos : Roman$hAmsel ⇔ 021A $aMoos : Roman$hAmsel
          4000 Moos$dEins : Zwei$hAmsel ⇔ 021A $aMoos$dEins : Zwei$hAmsel
          4000 Moos$zfremd ⇔ 021A $aMoos$zfremd
          3000 $aAmsel$dIda ⇔ 028A $aAmsel$dIda
          4201 $a eins${U+0085}zwei${U+0020} ⇔ '037A $a eins\u0085zwei '
          037A $a ⇔ 037A $a
          042@ $a1 ⇔ 042@ $a1
          209A/01 $aOhne Zähler ⇔ 209A/01 $aOhne Zähler
          5101 :z Geschichte ⇔ 041A/01 $az Geschichte
          7109 !!Magazin!! ; A 1 ⇔ 209A/01 $fMagazin$gA 1$x09
          E120 x ⇔ 208@/120 $bx
          """)
  void titleFieldsAndWhatControlCharactersCannotSay(String pica3, String plus) {
    assertBothWays("Aa", pica3, plus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          100 Amsel, Ida$cvon ⇔ 028A $dIda$cvon$aAmsel
          400 Amsel, Ida$vDuden, 3. Auflage ⇔ 028@ $dIda$aAmsel$vDuden, 3. Auflage
          400 $PIda, die Ältere$lMalerin, Aach ⇔ 028@ $PIda, die Ältere$lMalerin, Aach
          400 $T01$UCyrl$Lrus%%$PИда ⇔ 028@ $T01$UCyrl$Lrus$PИда
          024 orcid: 0000 ⇔ 006Y $Sorcid$00000
          548 $c1894$4datl ⇔ 060R $c1894$4datl
          667 Früher 151 Aach$gHegau$5DE-0 ⇔ 050C $aFrüher 151 Aach$$gHegau$5DE-0
          """)
  void authorityFields(String pica3, String plus) {
    assertBothWays("Tp1", pica3, plus);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          Daxe ⇔ 0600 ph0; pa1;krr ⇔ 017A $aph0$apa1$akrr
          Daxe ⇔ '3090  +3000+Amsel  ' ⇔ 028Z $C3000$aAmsel
          Aa ⇔ 2000 978-3-16-148410-0 ⇔ 004A $0978-3-16-148410-0
          Aa ⇔ 3000 !12345678x! ⇔ 028A $912345678X
          Aa ⇔ 4000 Moos$dRoman$hAmsel ⇔ 021A $aMoos$dRoman$hAmsel
          Aa ⇔ E002 x ⇔ 208@/02 $bx
          Aa ⇔ 021A ƒaNur 5 $ƒhRoman ⇔ 021A $aNur 5 $$$hRoman
          """)
  void otherSpellingsAreReadToo(String type, String typed, String plus) {
    assertThat(Texts.read(type, typed, LinkTargets.NONE)).isEqualTo(Records.field(plus));
  }

  private static void assertBothWays(String type, String pica3, String plus) {
    Field field = Records.field(Unicode.nfd(plus));
    assertThat(Texts.read(type, pica3, LinkTargets.NONE)).isEqualTo(field);
    assertThat(Texts.line(type, field, LinkTargets.NONE)).isEqualTo(pica3);
  }
}
