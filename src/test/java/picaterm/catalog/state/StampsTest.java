package picaterm.catalog.state;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class StampsTest extends AtDesk {
  private static final String AS_ENTERED =
      "Eingabe: 1140:01-03-26 Änderung: 1140:01-03-26 09:00:00 Status: 1140:01-03-26";

  private String idn;
  private Desk otto;

  @BeforeEach
  void enterATitleAndLetADayPass() {
    idn = desk.enter("4000 Moos\n0500 Aaa");
    desk.at("2026-03-02T14:42:48.120Z");
    otto = desk.colleague(new User("otto", "1241", 1));
  }

  @Test
  void aNewRecordGetsAValidIdnAndThreeEqualStamps() {
    assertThat(Idn.isValid(idn)).isTrue();
    assertThat(desk.stored(idn))
        .hasToString(
            """
            001A $01140:01-03-26
            001B $01140:01-03-26$t09:00:00.000
            001D $01140:01-03-26
            002@ $0Aaa
            003@ $0%s
            021A $aMoos
            """
                .formatted(idn));
    assertThat(desk.type("s d")).contains(AS_ENTERED);
  }

  @Test
  void aCorrectionChangesOnlyTheChangeStamp() {
    assertThat(otto.correct(idn, "Moos", "Farn"))
        .contains("Eingabe: 1140:01-03-26 Änderung: 1241:02-03-26 14:42:48 Status: 1140:01-03-26");
  }

  @Test
  void statusFollowsPositionThreeOfTheTypeAndNoOther() {
    assertThat(otto.correct(idn, "0500 Aaa", "0500 Oaa")).contains("Status: 1140:01-03-26");
    assertThat(otto.correct(idn, "0500 Oaa", "0500 Oa")).contains("Status: 1241:02-03-26");
  }

  @Test
  void aSaveThatChangesNothingMakesNoVersion() {
    assertThat(otto.correct(idn, "Moos", "Moos")).startsWith("OK").contains(AS_ENTERED);
    assertThat(desk.catalog().get(idn).orElseThrow().version()).isEqualTo(1);
  }

  @Test
  void copiesLeaveTheChangeStampAlone() {
    assertThat(otto.correct(idn, "Moos", "Moos\n7001 x\n7100 A 1"))
        .contains(AS_ENTERED, "7100 A 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0100 118540238",
        "0200 1250:01-01-01",
        "001B $01250:01-01-01",
        "0230 9999:99-99-99"
      })
  void numberAndStampsCannotBeTyped(String line) {
    assertThat(otto.correct(idn, "Moos", "Moos\n" + line))
        .startsWith("Fehler: Zeile 3, Spalte 1:")
        .contains("vergibt das System");
  }

  @Test
  void stampsSurviveTheirRemovalInPicaPlus() {
    otto.edit("f idn " + idn + "; k p");
    otto.save("002@ $0Aaa\n021A $aMoos");
    assertThat(otto.type("s d")).contains(AS_ENTERED, idn);
  }

  @Test
  void anIdnIsNeverGivenTwiceNorWhenAnImportBroughtIt() {
    long digits = Long.parseLong(idn.substring(0, 9));
    desk.load("002@ $0Aa\n003@ $0" + Idn.complete(Long.toString(digits + 1)));
    desk.type("f idn " + idn + "; loe");
    desk.answer(true);
    assertThat(desk.enter("0500 Aa\n4000 Farn")).isEqualTo(Idn.complete(Long.toString(digits + 2)));
  }

  @Test
  void anIdnIsNotGivenWhenAnImportedLinkNamesItWithOrWithoutAnExpansion() {
    long digits = Long.parseLong(idn.substring(0, 9));
    desk.load(
        "002@ $0Aa\n003@ $0111\n028A $9%s\n028C $9%sAmsel, Ida"
            .formatted(
                Idn.complete(Long.toString(digits + 1)), Idn.complete(Long.toString(digits + 2))));
    assertThat(desk.enter("0500 Aa\n4000 Farn")).isEqualTo(Idn.complete(Long.toString(digits + 3)));
  }

  @Test
  void anArchiveRecordGetsItsRegionalNumberFromItsIdn() {
    String letter = desk.enter("0500 Daxe\n4000 Brief");
    assertThat(desk.stored(letter).field("007G").orElseThrow())
        .hasToString("007G $aDNB$0" + letter);
  }
}
