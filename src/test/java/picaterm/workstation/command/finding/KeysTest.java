package picaterm.workstation.command.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.Workstation;
import picaterm.workstation.command.CommandChain;

/** The search keys as a cataloguer meets them. All records and numbers are made up. */
class KeysTest extends AtDesk {
  @BeforeEach
  void load() {
    desk.load(
        """
        002@ $0Tp1
        003@ $0990000011
        004B $apiz
        006Y $Sorcid$00000-0000-0000-0019
        007K $agnd$0990000011
        008A $af
        028@ $dIda$aMerula
        028A $dIda$aAmsel
        042A $a12.2p
        065R $aKiel$4ortg

        002@ $0Tu1
        003@ $099000002X
        022A $aDie @Krähen
        028R $9990000011$4aut1

        002@ $0Tu1
        003@ $0990000038
        022A $aFestgesang
        028R $9990000011$4widm

        002@ $0Ac
        003@ $0990000046
        021A $aGesammelte Schriften
        028A $9990000011

        002@ $0Af
        003@ $0990000054
        002C $aText$btxt
        009@ $a12-07-03$bg
        009Q $uhttps://www.example.org/suche?band=2
        011@ $a1950$b1952
        019@ $aXA-DE
        021A $aMoose$hherausgegeben von Eva Drossel
        029F $aFinkenverein$bVorstand
        032@ $aJubiläumsausgabe
        036D $9990000046$l2
        041A $az Geschichte 1933-1945
        045E $e580
        045F $a588.2

        002@ $0Qd
        003@ $0990000062
        021A $aNachlass Zeisig
        028A $aZeisig$dKarl

        002@ $0Daxe
        003@ $0990000070
        021A $aBrief an Otto
        036F $x7$9990000062
        047K $aBittet um ein Visum
        047Q $aPrag, Lissabon
        101@ $a1
        201B/01 $003-07-12$t10:00:00.000
        237A/01 $aGeschenk der Tochter
        247C/01 $9990000100$0999999-9$SXy 1$TDE-Xy1

        002@ $0Af
        003@ $0990000089
        006Z $09999999-1
        021A $aFlechten
        036D $9990000097$8--Ac--Specht, Uwe [Tp1]: Waldkunde
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gti gesammelte schriften | 990000054
          gti waldkunde und per specht | 990000089
          per merula und tit moose | 990000054
          kor specht oder kor amsel |
          gti nachlass zeisig | 990000070
          zeisig visum lissabon tochter | 990000070
          tit zeisig oder per zeisig | 990000062
          per amsel und tit krähen | 99000002X
          per amsel und tit festgesang |
          rl amsel widm | 990000038
          inh visum und fus prag und prov geschenk | 990000070
          drossel jubiläumsausgabe | 990000054
          cod txt xa-de und ddc 588.? und sgr 580 | 990000054
          url http://example.org/suche?band=2 | 990000054
          url example.org | 990000054
          url https://www.example.org | 990000054
          url https://http://example.org |
          sw z |
          sp geschichte 1933-1945 | 990000054
          ksk finkenverein, vorstand | 990000054
          ksk finkenverein |
          sta 12-07-!! g und ejb 1950 und eje 1952 | 990000054
          ejb 1951 |
          mat d und aee 03-07-12? und sg xy 1 und bik 999999-9 | 990000070
          num/zdb 9999999-1 | 990000089
          ent piz und tbs f und sn 12.2p | 990000011
          stn https://orcid.org/0000-0000-0000-0019 | 990000011
          nid https://d-nb.info/gnd/990000011 | 990000011
          nid (DE-588)990000011 | 990000011
          (nid (DE-588) 990000011) | 990000011
          https://d-nb.info/gnd/990000011/about/lds | 990000011
          per/pne amsel,ida | 990000011
          PER/PNE merula |
          sp amsel, ida | 990000011
          an/an amsel | 990000011
          tit brief an otto | 990000070
          brief und an otto | 990000070
          (per amsel) ent piz | 990000011
          per amsel ent piz |
          """)
  void findsJustThisRecord(String query, @Nullable String idn) {
    assertThat(found(query)).isEqualTo(idn == null ? List.of() : List.of(idn));
  }

  @Test
  void aVolumeFollowsItsWholeAndThatWholesAuthor() {
    desk.load("002@ $0Tp1\n003@ $0990000011\n028A $dIda$aStar");
    assertThat(found("per star und tit moose")).containsExactly("990000054");
    assertThat(found("per amsel")).isEmpty();
    desk.load("002@ $0Ac\n003@ $0990000046\n021A $aWerke\n029A $aStarenbund");
    assertThat(found("gti werke und kor starenbund nicht per star")).containsExactly("990000054");
  }

  @Test
  void anIsAKeyOnlyAmongAuthorityRecords() {
    assertThat(desk.type("f an amsel")).contains("0 Treffer");
    assertThat(desk.type("sc an amsel")).contains("|1|an|amsel");
    assertThat(desk.type("rec n; f an amsel")).contains("1 Treffer");
  }

  @Test
  void aWorkIsListedWithItsAuthor() {
    assertThat(desk.type("f bbg tu1")).contains("Tu1|Amsel, Ida|Die Krähen", "Tu1||Festgesang");
  }

  @Test
  void aWordThatMayBeMeantAsAKeyGetsANoticeWhateverIsFound() {
    assertThat(desk.type("f per amsel nicht dsw exil"))
        .contains("4 Treffer", "„dsw“ ist hier kein Schlüssel", "versuchen Sie sw");
    assertThat(desk.type("f moose oder x rl/rlp y"))
        .contains("1 Treffer", "„rl/rlp“ ist hier kein");
    assertThat(desk.type("f per amsel ent piz")).contains("„ent“ wurde als Wort gesucht");
    assertThat(desk.type("f brief an otto; f tit dsw x; f \"dsw x\"; f x dsw; f ent piz"))
        .doesNotContain("Schlüssel");
  }

  @Test
  void completesKeysWhereTheyCountAndTheirTerms() {
    Workstation workstation = desk.workstation();
    assertThat(workstation.complete("f gt")).containsExactly("gti");
    assertThat(workstation.complete("f per/pn")).containsExactly("per/pne");
    assertThat(workstation.complete("f tit x und (inh vis")).containsExactly("visum");
    assertThat(workstation.complete("f tit brief an ot")).containsExactly("otto");
    assertThat(workstation.complete("f tit moose gt")).isEmpty();
  }

  @Test
  void helpLeadsFromKeyToFieldAndBack() {
    assertThat(desk.type("h inh")).contains("4705", "Regest").doesNotContain("4000");
    assertThat(desk.type("h per/pne")).contains("100", "Normdaten");
    assertThat(desk.type("h 4705")).contains("Suchschlüssel: all inh");
    assertThat(desk.type("h 5108")).contains("f hat 5108");
  }

  @Test
  void aBackslashIsTextInAReplacementAndGermanQuotesProtectASemicolon() {
    assertThat(CommandChain.split("f a\\;b; ERS 4201 \"\\\" \"a ; b\"; f „a ; b“"))
        .containsExactly("f a\\;b", "ERS 4201 \"\\\" \"a ; b\"", "f „a ; b“");
  }

  private List<String> found(String query) {
    return desk.catalog().find(query, Desk.IDA).stream()
        .mapToObj(number -> desk.catalog().get(number).orElseThrow().record().idn().orElseThrow())
        .toList();
  }
}
