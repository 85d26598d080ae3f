package picaterm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Severity;

class ValidatorTest {
  private static final Directories DIRECTORIES = Directories.standard();
  private static final LinkTargets TERMS = DIRECTORIES.formTerms()::record;
  private static final String BOOK = "0500 Aa⏎4000 Moos⏎";
  private static final String LETTER = "0500 Daxe⏎4000 Brief⏎";
  private static final String PERSON = "005 Tp1⏎008 piz⏎011 f⏎100 Amsel, Ida⏎548 1901$4datl⏎";

  private final Validator validator = new Validator(DIRECTORIES);

  @ParameterizedTest
  @ValueSource(
      strings = {
        BOOK + "1500 /1ger/1eng/3qab⏎1700 /1XA-DE-SN⏎1100 1933⏎0600 ra;öb",
        BOOK + "2000 978-3-16-148410-0*kart.⏎2000 3-16-148410-X*⏎2010 0317-8471*",
        "0500 Aa⏎4000 Der @Turnverein {1860 [Achtzehnhundertsechzig] = L'@union",
        LETTER
            + "0600 ph0,pa1,krr⏎1110 Anfang März*03.1933-29.02.1936⏎1700 /1FR⏎4704 grob vorgeordnet⏎4710 0012",
        LETTER + "3000 Amsel, Ida⏎3090 +3000+Amsel, I.⏎4500 |bg-|⏎4501 Fink, Otto⏎4510 |ti+|",
        LETTER + "7001 x⏎7100 A 1⏎7002 x⏎7100 A 2",
        LETTER + "1110 ohne Datum*XXXX⏎0701 A⏎4180 #A#⏎4715 =u https://example.org/a.pdf=e 9",
        "0500 Abvz⏎4000 Moos⏎4024 /v1/b1933/V2/E1934; /v5/b1937⏎7001 x⏎7120 /b1933; /b1937",
        BOOK + "1100 1933$b1933⏎2000 kart. : DM 5.00",
        LETTER + "1110 *01.02.1933-⏎1700 /1CS/1SU/1DD/1YU",
        "0500 Daxe⏎4000 Brief : Treffen @ Prag / Ida @ Paris",
        "0500 Aa⏎4000 Moos: Roman⏎4030 Köln ; Bonn : Verlag",
        BOOK + "0501 Text$btxt⏎0502 Mikroform$bh⏎0503 Sonstige Mikroformen$bhz⏎1505 $erda",
        BOOK + "2020 979-0-2600-0043-8*⏎2020 M-2600-0043-8*⏎5050 830;B⏎5400 [DDC22ger]833.912",
        BOOK + "3000 $T01$ULatn%%Tolstoj, Lev⏎3000 $T01$UCyrl%%Толстой, Лев",
        BOOK
            + "3000 Zeisig, Konrad /von$BVerfasser$4aut$BIllustrator$4ill⏎3010 $T01$UTfng%%Fink, Otto$4wst",
        "0500 Af⏎4000 #1#!118540238!⏎4004 *1*",
        PERSON
            + "548 v384$bv322$4datw⏎548 v27$b14$4datw⏎548 03.1950$b1950$4datw⏎065 12.2p⏎083 T2--43",
        "0500 daae⏎4000 Brief⏎7001 a",
        PERSON
            + "043 XA-DE;XD-US⏎375 f⏎400 Amsel, I.$4abku⏎548 XX.XX.1901$b29.02.1976$4datx⏎551 Leipzig$4ortg",
        "005 Tp1⏎010 u⏎100 Amsel, Ida"
      })
  void aSoundRecordHasNoFindings(String text) {
    assertThat(findings(text)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "4000 Moos => Fehler: die Satzart fehlt",
        BOOK + "3000 Amsel, Ida$4atu => Fehler: 3000: „atu“ ist kein gültiger Code",
        BOOK
            + "3000 Amsel, Ida$BVerfasser$4edt => Warnung: 3000: „Verfasser“ hat den Code aut, nicht edt",
        BOOK + "0501 Text$btx => Fehler: 0501: „tx“ ist kein gültiger Code",
        BOOK + "0503 Band$bcr => Fehler: 0503: „Band“ hat den Code nc, nicht cr",
        BOOK
            + "0502 Computermedien$bc⏎0503 Band$bnc => Warnung: 0503: der Datenträgertyp nc gehört zum Medientyp n",
        BOOK
            + "2020 979-0-2600-0043-7* => Fehler: 2020: das Prüfzeichen der ISMN 979-0-2600-0043-7 stimmt nicht; erwartet: 8",
        BOOK
            + "2020 M-2600-0043-7* => Fehler: 2020: das Prüfzeichen der ISMN M-2600-0043-7 stimmt nicht; erwartet: 8",
        BOOK
            + "2020 978-3-16-148410-0* => Fehler: 2020: „978-3-16-148410-0“ hat nicht die erwartete Form",
        BOOK + "1505 $efoo => Fehler: 1505: „foo“ ist kein gültiger Code",
        BOOK + "5400 Quatsch => Fehler: 5400: „Quatsch“ hat nicht die erwartete Form",
        BOOK + "5401 833912 => Fehler: 5401: „833912“ hat nicht die erwartete Form",
        BOOK + "5050 830;Roman => Fehler: 5050: „Roman“ hat nicht die erwartete Form",
        PERSON + "065 12.99 => Fehler: 065: „12.99“ ist kein gültiger Code",
        BOOK + "3010 $Tx$UCyrl%%Fink, Otto => Fehler: 3010: „x“ hat nicht die erwartete Form",
        BOOK
            + "3010 $T01$UKyrillisch%%Fink, Otto => Fehler: 3010: „Kyrillisch“ hat nicht die erwartete Form",
        BOOK + "3000 Amsel, Ida⏎3000 Fink, Otto => Fehler: 3000: das Feld steht nur einmal",
        BOOK
            + "3000 Amsel, Ida⏎3000 $T01$ULatn%%Fink, Otto => Fehler: 3000: das Feld steht nur einmal",
        BOOK
            + "3100 $T01$ULatn%%Verein⏎3100 $T02$UCyrl%%Союз => Fehler: 3100: das Feld steht nur einmal",
        LETTER
            + "3100 Verein⏎3190 +3100+V.⏎3190 +3100+Ver. => Fehler: 3190: das Feld steht nur einmal",
        "0500 Daxe⏎4000 A = B = C = D = E = F => Fehler: 4000: 5 Paralleltitel",
        "0500 Aa⏎4000 A = B = C = D = E = F => Warnung: 4000: 5 Paralleltitel",
        "0500 Af⏎4000 Moos => Fehler: in der Satzart Af fehlt die Verknüpfung !IDN! zum Gesamtwerk",
        PERSON + "548 v322$bv384$4datw => Warnung: 548: das Ende v384 liegt vor dem Beginn v322",
        PERSON + "548 02.05.1950$b01.05.1950$4datx => Warnung: 548: das Ende 01.05.1950 liegt vor",
        BOOK
            + "3000 Amsel,Ida => Warnung: 3000: vor dem Vornamen stehen Komma und Leerzeichen; so ist die Zeile aufgeteilt: $a[Amsel,Ida]",
        BOOK
            + "3000 Zeisig, Konrad / von => Warnung: 3000: „ /“ beginnt ein Unterfeld, und das Leerzeichen danach wird mitgespeichert; so ist die Zeile aufgeteilt: $d[Konrad] $c[ von] $a[Zeisig]",
        BOOK + "3000 Zeisig, Konrad/von => Warnung: 3000: ein Präfix folgt auf",
        BOOK
            + "3010 Amsel, Ida; Fink, Otto => Warnung: 3010: jede Person braucht eine eigene Zeile",
        BOOK + "3010 Amsel, Ida<Malerin> => Warnung: 3010: die Ordnungshilfe steht",
        BOOK
            + "3010 Meier, Hans!118540238! => Warnung: 3010: Name und Verknüpfung stehen beide da, eines genügt; so ist die Zeile aufgeteilt: $d[Hans] $a[Meier] $9[118540238]",
        BOOK
            + "4030 Köln : 100 % Verlag => Warnung: 4030: „ %“ beginnt ein Unterfeld, und das Leerzeichen danach wird mitgespeichert; so ist die Zeile aufgeteilt: $p[Köln] $n[100] $m[ Verlag]",
        BOOK
            + "3010 118540238$4edt => Warnung: 3010: eine Verknüpfung steht zwischen zwei Ausrufezeichen",
        BOOK + "3000 Amsel, Ida§BVerfasser§4aut => Warnung: 3000: vor einem Unterfeldcode steht $",
        BOOK + "3000 Amsel, Ida$BVerfasser4aut => Warnung: 3000: vor einem Unterfeldcode steht $",
        BOOK + "2000 979-0-2600-0043-8* => Warnung: 2000: eine Nummer mit 979-0 ist eine ISMN",
        BOOK + "5050 999 => Warnung: 5050: „999“ hat nicht die erwartete Form: eine Sachgruppe",
        BOOK + "5400 [Quatsch]833.912 => Warnung: 5400: „Quatsch“ hat nicht die erwartete Form",
        PERSON + "400 Amsel, Ida / von => Warnung: 400: „ /“ trennt hier nicht",
        BOOK + "4030 Köln: Verlag => Warnung: 4030: „:“ trennt nur zwischen Leerzeichen",
        BOOK + "4030 Köln; Bonn : Verlag => Warnung: 4030: „;“ trennt nur zwischen Leerzeichen",
        "0500 Aa⏎4000 Moos/ Ida Amsel => Warnung: 4000: „/“ trennt nur zwischen Leerzeichen",
        BOOK
            + "7001 x⏎7100 A 1⏎7100 A 2 => Warnung: 7100: das Exemplar hat schon eine Signatur; eine weitere gehört in 7101, ein weiteres Exemplar beginnt mit 7002",
        "0500 Aa => Fehler: 4000: das Feld fehlt",
        "0500 Ay⏎4000 Moos => Fehler: 0500: „y“ ist an Position 2 nicht erlaubt; erwartet: a b c",
        "0500 A⏎4000 Moos => Fehler: 0500: „A“ muss zwei bis vier Positionen haben",
        "0500 Dbxe⏎4000 Brief => Fehler: 0500: „b“ ist an Position 2 nicht erlaubt; erwartet: a u d",
        "0500 Da⏎4000 Brief => Warnung: 0500: „Da“: die Satzart von Archivalien hat vier",
        "0500 Ac⏎4000 Werke⏎7001 x => Fehler: 7001: in der Satzart Ac nicht erlaubt",
        LETTER
            + "3010 Fink, Otto⏎3010 Amsel, Ida => Fehler: 3010: das Feld ist nicht wiederholbar; die nächste Angabe gehört in 3011",
        PERSON
            + "548 03.1980$b1901$4datw => Warnung: 548: das Ende 1901 liegt vor dem Beginn 03.1980",
        PERSON + "550 Malerin$4ortg => Warnung: 550: $4 ortg nennt einen Ort",
        BOOK + "4000 Farn => Fehler: 4000: das Feld ist nicht wiederholbar",
        BOOK + "011@ $a1933$a1934 => Fehler: 1100: Unterfeld $a ist nicht wiederholbar",
        BOOK + "011@ $a1933$Qx => Fehler: 1100: Unterfeld $Q gibt es hier nicht",
        BOOK + "099Z $ax => Warnung: 099Z: dieses Feld steht nicht im Feldverzeichnis",
        BOOK + "1500 /1deu => Fehler: 1500: „deu“ ist kein gültiger Code",
        BOOK + "1700 /1XA-US => Fehler: 1700: „XA-US“ hat nicht die erwartete Form",
        BOOK + "1100 33 => Fehler: 1100: „33“ hat nicht die erwartete Form",
        BOOK
            + "2000 978-3-16-148410-1* => Fehler: 2000: das Prüfzeichen der ISBN 978-3-16-148410-1 stimmt nicht; erwartet: 0",
        BOOK
            + "2000 3-16-148410-1* => Fehler: 2000: das Prüfzeichen der ISBN 3-16-148410-1 stimmt nicht; erwartet: X",
        BOOK
            + "2010 0317-8472* => Fehler: 2010: das Prüfzeichen der ISSN 0317-8472 stimmt nicht; erwartet: 1",
        BOOK + "3000 !118540239! => Fehler: 3000: „118540239“ ist keine IDN",
        "0500 Aa⏎4000 Mo${U+0000}os => Warnung: 4000: unsichtbares Zeichen U+0000 in $a; bitte löschen oder ersetzen",
        "0500 Aa⏎4000 Moos : und${U+0085}Farn => Warnung: 4000: unsichtbares Zeichen U+0085 in $d; bitte löschen oder ersetzen",
        "0500 Aa⏎4000 Moos⏎0501 Txet$btxt => Warnung: 0501: „Txet“ ist nicht der Begriff zum Code txt; erwartet: Text",
        "0500 Aa⏎4000 Moos⏎0503 Band => Warnung: 0503: der Code in $b fehlt; Strg+T setzt Begriff und Code ein",
        "0500 Aa⏎4000 Moos  und Farn => Warnung: 4000: mehrere Leerzeichen hintereinander in $a",
        "0500 Aa⏎4000 Das @alte @Moos => Fehler: 4000: ein zweites „@“",
        "0500 Aa⏎4000 Das @ Moos => Fehler: 4000: „@“ muss direkt vor seinem Wort stehen",
        "0500 Aa⏎4000 Verein { 1860 => Fehler: 4000: „{“ muss direkt vor seinem Wort stehen",
        "0500 Aa⏎4000 Das@Moos => Warnung: 4000: „@“ wirkt nur nach einem Leerzeichen",
        "0500 Aa⏎4000 Das {2. @Konzil => Warnung: 4000: „{“ gilt erst nach dem ersten Ordnungswort",
        BOOK + "1100 1950$b1940 => Fehler: 1100: das letzte Jahr 1940 liegt vor dem ersten",
        BOOK
            + "2000 978-3-16-148410-0 kart. => Fehler: 2000: „978-3-16-148410-0 kart.“; erwartet: die Nummer allein",
        BOOK + "2010 ISSN 0317-8471 => Fehler: 2010: „ISSN 0317-8471“; erwartet: die Nummer allein",
        BOOK
            + "7001 x⏎7002⏎7100 A 1 => Fehler: 7100: dem Exemplar fehlt der Selektionsschlüssel; erwartet: eine Kopfzeile wie 7002 x",
        BOOK
            + "1131 !041359526!$y800-1200 => Warnung: 1131: „800-1200“ in $y: ist ein Jahr vor 1000",
        BOOK + "1131 !041359526!$y1933-45 => Fehler: 1131: „1933-45“ in $y",
        BOOK + "1131 !041359526!$y1933-945 => Fehler: 1131: „1933-945“ in $y",
        "0500 Qaxe⏎4000 Nachlass => Warnung: 0500: „Qaxe“: Q und d stehen beide für den Nachlass",
        "0500 Hdxe⏎4000 Nachlass => Warnung: 0500: „Hdxe“: Q und d stehen beide für den Nachlass",
        LETTER
            + "7001 a => Warnung: 7001: der Selektionsschlüssel „a“ soll mit Position 3 von 0500 beginnen; erwartet: x",
        LETTER
            + "4500 |bg-|⏎4511 Fink, Otto⏎4519 Skizze => Warnung: 4511: der Typ der Feldgruppe fehlt; erwartet: 4510",
        LETTER + "4180 #A.1# => Warnung: 4180: die Verknüpfung !IDN! zum Nachlass fehlt",
        LETTER
            + "3000 Amsel, Ida⏎3090 +3000+ => Fehler: 3090: nach dem Verbindungscode fehlt der Name",
        LETTER + "4715 =u example.org => Warnung: 4715: „example.org“ hat nicht die erwartete Form",
        LETTER + "0600 ra => Fehler: 0600: „ra“ ist kein gültiger Code; erwartet: ph0",
        LETTER + "0600 ph0,pa0,ka0,krr => Fehler: 0600: 4 Codes; erlaubt sind höchstens 3",
        LETTER + "1110 *30.02.1933 => Fehler: 1110: „30.02.1933“ hat nicht die erwartete Form",
        LETTER + "1110 *1938-1933 => Fehler: 1110: „1938-1933“ hat nicht die erwartete Form",
        LETTER + "1700 /1DE => Warnung: 1700: DE wird bei Archivalien nicht angegeben",
        LETTER
            + "4704 halb geordnet => Fehler: 4704: „halb geordnet“ ist kein gültiger Code; erwartet: ungeordnet",
        LETTER + "4710 12 => Fehler: 4710: „12“ hat nicht die erwartete Form",
        LETTER + "4500 |xx-| => Fehler: 4500: „xx-“ ist kein gültiger Code",
        LETTER + "3090 +3030+Fink, O. => Fehler: 3090: +3030+ muss ein Feld 30XX nennen",
        LETTER
            + "3000 Amsel, Ida⏎3190 +3000+Verlag => Fehler: 3190: +3000+ muss ein Feld 31XX nennen",
        "005 Tb1⏎008 kiz⏎011 f⏎043 XA-DE => Fehler: 110: das Feld fehlt",
        PERSON + "150 Amsel => Fehler: 150: in der Satzart Tp nicht erlaubt",
        PERSON + "551 Leipzig => Fehler: 551: der Beziehungscode $4 fehlt",
        PERSON + "551 Leipzig$4datl => Fehler: 551: „datl“ ist kein gültiger Code",
        PERSON + "548 31.04.1901$4datx => Fehler: 548: „31.04.1901“ hat nicht die erwartete Form",
        PERSON + "043 XA-DE;XA-FR;XA-CZ;XA-AT;XD-US => Fehler: 043: 5 Codes",
        PERSON
            + "670 $uwww.example.org => Fehler: 670: „www.example.org“ hat nicht die erwartete Form",
        PERSON + "400 Amsel => Warnung: 400: erwartet: „Nachname, Vorname“",
        "005 Tp1⏎008 kiz⏎011 f⏎100 Amsel, Ida⏎548 1901$4datl => Fehler: 008: „kiz“ passt nicht zur Satzart Tp",
        "005 Ts1⏎008 saz⏎150 Moos => Warnung: 011: das Feld fehlt",
        "005 Ts1⏎008 saz⏎011 s⏎065 24.3⏎150 Moos => Warnung: 670: das Feld fehlt",
        BOOK + "1131 !1071861417!$y2015 => Fehler: 1131: Konferenzschrift braucht den Ort ($z)",
        BOOK
            + "1131 !1071861417!$zErlangen => Fehler: 1131: Konferenzschrift braucht das Jahr ($y)",
        BOOK
            + "1131 !040169286!$y2015 => Fehler: 1131: bei Festschrift kann man das Jahr ($y) nicht angeben",
        BOOK
            + "1131 !040068048!$zBonn => Fehler: 1131: bei Biografie kann man den Ort ($z) nicht angeben",
        BOOK
            + "1131 !1071861417!$xVerein$y2015$zBonn => Fehler: 1131: bei Konferenzschrift kann man die Institution",
        BOOK + "1131 !040068048!$y1965-1955 => Fehler: 1131: „1965-1955“ in $y",
        BOOK
            + "1131 !040068048!$y01.01.1955 => Fehler: 1131: „01.01.1955“ in $y; erwartet: ein Jahr oder",
        BOOK + "1131 !041354672!$y31.11.2015 => Fehler: 1131: „31.11.2015“ in $y",
        BOOK
            + "1131 !1071861417!$y2014$zFriedberg <Hessen> => Warnung: 1131: „Friedberg <Hessen>“: der Zusatz",
        BOOK + "1131 !040022145!$Em => Fehler: 1131: „m“ ist kein gültiger Code; erwartet: i",
        BOOK + "1131 !040022145!$Hzdb => Fehler: 1131: „zdb“ ist kein gültiger Code",
        BOOK
            + "1131 !040022145!$D07.09.2018 => Fehler: 1131: „07.09.2018“ hat nicht die erwartete Form",
        BOOK + "1131 !040022145!$K0,9 => Warnung: 1131: $K wird zurzeit nicht belegt",
        BOOK + "1131 !040022145!$2a$2b => Fehler: 1131: Unterfeld $2 ist nicht wiederholbar",
        BOOK + "1131 Anthologie => Fehler: 1131: erwartet wird die Verknüpfung",
        BOOK
            + "1131 !040068048!⏎1131 !040039390! => Warnung: 1131: Biografie ist der Oberbegriff zu Autobiografie",
        "0500 Abvz⏎4000 Moos⏎1131 !040569950!$y1933 => Fehler: 1131: in ZDB-Sätzen ist nur die Verknüpfung erlaubt, kein $y"
      })
  void eachBreachIsTheOnlyFinding(String text, String expected) {
    assertThat(findings(text)).singleElement().asString().startsWith(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LETTER + "0600 yy",
        BOOK + "1131 werkmanu",
        BOOK + "5050 10a",
        "0500 Ha⏎4000 Brief⏎3010 Fink, Otto⏎3010 Amsel, Ida",
        "005 Tw⏎110 Stadtbibliothek Aach⏎029@ $aAach SB$4b",
        "005 Tr⏎130 Klänge"
      })
  void oldDataIsAWarningInAFileAndAnErrorWhenTyped(String text) {
    assertThat(validator.check(read(text), TERMS))
        .noneMatch(finding -> finding.severity() == Severity.ERROR)
        .anyMatch(finding -> Language.GERMAN.say(finding.message()).endsWith("(Altdaten)"));
    assertThat(findings(text)).anyMatch(finding -> finding.startsWith("Fehler"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {LETTER + "0600 ph9", BOOK + "1131 Anthologie", BOOK + "3000 Amsel, Ida$4atu"})
  void aMistakeIsAnErrorInAFileToo(String text) {
    assertThat(validator.check(read(text), TERMS))
        .extracting(Finding::severity)
        .containsExactly(Severity.ERROR);
  }

  @Test
  void aMissingTypeHidesNoOtherFault() {
    assertThat(findings("4000 Moos⏎1131 !1071861417!$y2015"))
        .containsExactly(
            "Fehler: die Satzart fehlt: 0500 bei Titeln (etwa 0500 Aa), 005 bei Normdaten (etwa 005 Tp1)",
            "Fehler: 1131: Konferenzschrift braucht den Ort ($z)");
  }

  @Test
  void theOldOriginCodesAndASourceAreAccepted() {
    assertThat(findings(BOOK + "1131 !040022145!$Ei$Hie-in+pa$D2018-09-07$2gnd-content")).isEmpty();
  }

  @Test
  void aFaultThatTheRecordAlreadyHadIsOnlyAWarning() {
    PicaRecord before = read(BOOK + "1500 /1deu");
    List<Finding> findings = validator.checkChange(before, read(BOOK + "1500 /1deu/1fra"), TERMS);
    assertThat(
            findings.stream().map(each -> each.severity().name()).collect(Collectors.joining(" ")))
        .isEqualTo("WARNING ERROR");
  }

  private List<String> findings(String text) {
    return validator.checkChange(PicaRecord.EMPTY, read(text), TERMS).stream()
        .map(each -> Language.GERMAN.say(each.severity().label(each.message())))
        .toList();
  }

  private static PicaRecord read(String text) {
    Reading reading = new Pica3(DIRECTORIES).read(text.replace('⏎', '\n'), PicaRecord.EMPTY, TERMS);
    assertThat(reading.faults()).isEmpty();
    return new PicaRecord(reading.fields().stream().map(TypedField::field).toList());
  }
}
