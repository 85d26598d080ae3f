package picaterm.workstation.command.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.record.Records;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.view.Page;

class SearchingTest extends AtDesk {
  @BeforeEach
  void loadRecords() {
    desk.load(
        """
        001B $01140:02-01-20$t10:00:00.000
        002@ $0Aa
        003@ $01
        011@ $a1950
        021A $aDer @Zaun am Moos
        028A $dIda$aAmsel
        101@ $a1
        209A/01 $aA 10$x00

        001B $01140:03-12-99$t10:00:00.000
        002@ $0Aa
        003@ $02
        011@ $a1933
        021A $aA\u0308pfel im Moos
        028A $dOtto$aO\u0308ser
        101@ $a1
        209A/01 $aA 2$x00

        001B $01140:01-02-20$t09:00:00.000
        002@ $0Aa
        003@ $03
        021A $aApotheke {und Moos-Garten
        028A $dAnna$aAmsel-Fink

        001B $01140:01-02-20$t09:30:00.000
        002@ $0Aa
        003@ $04
        011@ $a1940
        021A $aAm Moos
        028A $dEva$aPohl
        101@ $a1
        209A/01 $aB 1$x00

        002@ $0Tp1
        003@ $05
        028A $dIda$aAmsel
        """);
  }

  @ParameterizedTest
  @CsvSource({"tit,4231", "per,1324", "jah,2413", "jah ab,1423", "sig,2143", "aed,2134"})
  void aSetIsSortedInGermanOrderWithMissingValuesLast(String key, String order) {
    desk.type("f tit moos");
    assertThat(idns(desk.type("sor " + key))).isEqualTo(order);
    assertThat(idns(desk.type("f tit zaun; s s1").replaceFirst("(?s).*(SET: S1)", "$1")))
        .isEqualTo(order);
  }

  @Test
  void scanCountsAreTrueAfterADeletionAndEnterMakesThatSet() {
    assertThat(desk.type("sc tit moos")).contains("|4|tit|moos\n", "|1|tit|apotheke\n");
    desk.type("f idn 3; loe");
    desk.answer(true);
    assertThat(desk.type("sc tit moos")).contains("\n5|3|tit|moos\n").doesNotContain("apotheke");
    assertThat(Desk.text(desk.workstation().open(4))).startsWith("S2: 3 Treffer");
    assertThat(desk.type("sc per Amsel, I")).contains("|2|per|amsel,ida\n");
    assertThat(desk.type("1")).contains("S3: 2 Treffer");
  }

  @Test
  void scanPagesBothWaysWithoutLosingOrRepeatingATerm() {
    List<String> words =
        IntStream.range(0, 100)
            .mapToObj(i -> "w" + Integer.toString(i * 7919, 36) + (i % 3 == 0 ? "ж" : ""))
            .toList();
    desk.load(List.of(Records.record("002@ $0Aa\n003@ $06\n033A $n" + String.join(" ", words))));
    List<String> forwards = new ArrayList<>(terms(desk.type("sc vlg")));
    for (String page = desk.type("sc +"); !page.startsWith("Fehler"); page = desk.type("sc +")) {
      forwards.addAll(terms(page));
    }
    List<String> backwards = new ArrayList<>(terms(desk.type("sc vlg zzz")));
    for (String page = desk.type("sc -"); !page.startsWith("Fehler"); page = desk.type("sc -")) {
      backwards.addAll(0, terms(page));
    }
    assertThat(forwards).hasSize(100).isSorted().isEqualTo(backwards);
  }

  @Test
  void noHitsNameTheTermAndNearSpellings() {
    assertThat(desk.type("f tit moos apoteke und per amsel"))
        .contains("S1: 0 Treffer", "tit apoteke findet nichts; ähnlich: apotheke (1)")
        .doesNotContain("per amsel findet");
    assertThat(desk.type("f per amsle,ida")).contains("ähnlich: amsel,ida (2)");
  }

  @Test
  void aFaultyQueryHasAMarkUnderItsPlace() {
    assertThat(desk.type("f tit 中 und (moos oder"))
        .startsWith("Fehler: ")
        .endsWith("\nf tit 中 und (moos oder\n" + " ".repeat(23) + "^\n");
  }

  @Test
  void theSaveSetCollectsAndIsATerm() {
    assertThat(desk.type("f tit moos; sav 4; sav 1-2; sav 1")).endsWith("S0: 3 Treffer\n");
    assertThat(idns(desk.type("s s0"))).isEqualTo("143");
    assertThat(desk.type("f s1 nicht s0")).contains("S2: 1 Treffer", "IDN: 2");
    assertThat(desk.type("r")).endsWith("S0|3|sav\nS1|4|tit moos\nS2|1|s1 nicht s0\n");
    assertThat(desk.type("del s0 1; del s0")).isEqualTo("S0: 2 Treffer\nS0: 0 Treffer\n");
  }

  @Test
  void recLimitsSearchesUntilItIsLifted() {
    assertThat(desk.type("rec n; f per amsel")).contains("S1: 1 Treffer");
    assertThat(desk.type("rec t; f per amsel")).contains("S2: 2 Treffer");
    assertThat(desk.type("rec; f per amsel")).contains("S3: 3 Treffer");
  }

  @Test
  void tabCompletesKeysAndIndexTerms() {
    assertThat(desk.workstation().complete("f ts")).containsExactly("tst");
    assertThat(desk.workstation().complete("f tit Äp")).containsExactly("Äpfel");
    assertThat(desk.workstation().complete("f tit moos oder (per ams"))
        .containsExactly("amsel fink,anna", "amsel,ida");
  }

  @Test
  void searchTermsAreMarkedInTheFieldsOfTheirKey() {
    desk.type("f idn 3 und tit (apo? moosgarten oder amsel) nicht tit zaun");
    assertThat(
            ((Page) desk.workstation().view())
                .lines().stream()
                    .flatMap(line -> line.spans().stream())
                    .filter(span -> span.style() == Style.HIGHLIGHT))
        .extracting(Span::text)
        .containsExactly("Apotheke", "Moos-Garten");
  }

  @Test
  void anInterruptStopsALongCommandAndLeavesTheSetAsItWas() {
    String list = desk.type("f tit moos").split("\n", 2)[1];
    desk.workstation().onProgress((job, done, total) -> desk.workstation().interrupt());
    assertThat(desk.type("sor tit")).isEqualTo("Fehler: Abgebrochen\n");
    assertThat(desk.type("s k")).isEqualTo(list);
  }

  private static String idns(String listing) {
    return String.join("", listing.lines().skip(1).map(row -> row.split("\\|", -1)[1]).toList());
  }

  private static List<String> terms(String listing) {
    return listing.lines().skip(1).map(row -> row.split("\\|", -1)[3]).toList();
  }

  @Test
  void anEmptyIndexSaysSo() {
    assertThat(desk.type("sc iss 1")).contains("Das Register iss hat noch keine Einträge");
    assertThat(desk.type("sc tit zzz")).doesNotContain("keine Einträge");
  }

  @Test
  void aKeyOfTheRealSystemThatIsOnlyAWordHereIsPointedOut() {
    assertThat(desk.type("f DID 18-8"))
        .contains("„did“ ist hier kein Schlüssel", "versuchen Sie num");
    assertThat(desk.type("f efa x")).contains("„efa“ ist hier kein Schlüssel");
    desk.enter("0500 Aa\n4000 An Venus");
    assertThat(desk.type("f an venus")).contains("1 Treffer").doesNotContain("Schlüssel");
  }
}
