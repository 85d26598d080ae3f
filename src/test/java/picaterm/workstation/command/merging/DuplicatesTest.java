package picaterm.workstation.command.merging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.workstation.AtDesk;

/** All records are made up. A semicolon stands for a line break. */
class DuplicatesTest extends AtDesk {
  private void load(String... records) {
    desk.load(String.join("\n\n", records).replace(";", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ISBN | Aa;004A $03-16-148410-X;021A $aMoos | Aa;004A $0978-3-16-148410-0;021A $aDas @Moos
          Titel | Aa;011@ $a1933;021A $aMühle;028A $aFink | Aau;011@ $a1933;021A $aMuehle!;028A $aFink
          Brief | Da;011E $r01.03.1933;021A $aBrief;028P $aFink | Da;011E $r1.3.1933;021A $aKarte;028P $aFink
          Name | Tp1;028A $dIda$aAmsel | Tp3;028A $dIda$aAmsel;060R $a1890$4datl
          Name, Jahr | Tp1;028A $dI.$aAmsel;060R $a1890$4datl | Tp1;028A $dIda$aAmsel;060R $a1890$4datl
          GND-Nummer | Tp1;007K $agnd$0118540238;028A $aGoethe | Tp1;007N $agnd$0118540238;028A $aGete
          """)
  void likelyPairsAreListedWithTheirReason(String reason, String one, String other) {
    load("002@ $0" + one, "002@ $0" + other);
    assertThat(desk.type("dubl")).contains("Ein Paar", "|" + reason + "|");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Aa;011@ $a1933;021A $aMoos;032@ $a1. Aufl. | Aa;011@ $a1933;021A $aMoos;032@ $a2. Aufl.
          Aa;011@ $a1933;021A $aMoos | Oa;011@ $a1933;021A $aMoos
          Af;004A $03-16-148410-X;021A $aMoos;021B $l1 | Af;004A $03-16-148410-X;021A $aMoos;021B $l2
          Da;011E $r01.03.1933;021A $aBrief;028P $aFink | Da;011E $r03.01.1933;021A $aBrief;028P $aFink
          Da;011E $r01.03.1933;021A $aBrief;028P $aFink | Da;011E $r01.03.1933;021A $aBrief;028P $aStar
          Tp1;028A $dIda$aAmsel;060R $a1790$4datl | Tp1;028A $dIda$aAmsel;060R $a1890$4datl
          Tp1;028A $dIda$aAmsel;060R $a1890$4datl | Tp1;028A $dIlse$aAmsel;060R $a1890$4datl
          Ts1;041A $aAach | Tg1;065A $aAach
          """)
  void editionsVolumesAndNamesakesAreNoPairs(String one, String other) {
    load("002@ $0" + one, "002@ $0" + other);
    assertThat(desk.type("dubl")).startsWith("Keine");
  }

  @Test
  void equalRecordsMakeOnePairEachAndASetNarrowsTheSearch() {
    load(
        IntStream.range(0, 100)
            .mapToObj(i -> "002@ $0Aa;011@ $a1933;021A $aMoos;037A $a" + i)
            .toArray(String[]::new));
    assertThat(desk.type("dubl")).startsWith("99 Paare");
    assertThat(desk.type("f tit moos; sav 1-3; dubl s0")).contains("2 Paare");
  }

  @Test
  void theSearchCanBeStopped() {
    load("002@ $0Aa;021A $aMoos", "002@ $0Aa;021A $aFarn");
    desk.workstation().onProgress((job, done, total) -> desk.workstation().interrupt());
    assertThat(desk.type("dubl")).containsIgnoringCase("abgebrochen");
  }
}
