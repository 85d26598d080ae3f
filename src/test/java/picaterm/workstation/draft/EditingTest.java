package picaterm.workstation.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.workstation.AtDesk;

class EditingTest extends AtDesk {
  @Test
  void aFailedSaveStoresNothingAndKeepsTheText() {
    desk.edit("e");
    assertThat(desk.save("0500 Aa\n4000 Moos\n9z99 x"))
        .startsWith("Fehler: Zeile 3, Spalte 1:")
        .endsWith("4000 Moos\n9z99 x\n");
    assertThat(desk.catalog().count()).isZero();
    assertThat(desk.save("0500 Aa\n4000 Moos")).startsWith("OK");
  }

  @Test
  void aRecordNeedsItsType() {
    assertThat(desk.attempt("4000 Moos")).startsWith("Fehler:").contains("0500");
  }

  @Test
  void typedTextIsStoredDecomposedAndShownComposed() {
    String idn = desk.enter("0500 Aa\n4000 Mühle");
    assertThat(desk.stored(idn).value("021A", 'a')).contains("Mu\u0308hle");
    assertThat(desk.type("f tit mühle")).contains("4000 Mühle");
  }

  @Test
  void aChainGoesOnAfterTheSaveButNotAfterCancelling() {
    desk.edit("e; s p");
    assertThat(desk.save("0500 Aa\n4000 Moos")).contains("021A $aMoos");
    desk.edit("k; ende");
    desk.workstation().cancel();
    assertThat(desk.workstation().ended()).isFalse();
  }

  @Test
  void deletingAsksFirstAndLeavesTheSetSound() {
    String moos = desk.enter("0500 Aa\n4000 Moos");
    desk.enter("0500 Aa\n4000 Moos und Farn");
    assertThat(desk.type("f tit moos; s 2; lö")).endsWith(moos + " „Moos“ löschen?\n");
    desk.answer(false);
    assertThat(desk.catalog().count()).isEqualTo(2);
    desk.type("loe");
    assertThat(desk.answer(true)).startsWith("OK");
    assertThat(desk.type("s k")).contains("2|" + moos + "|Aa||(gelöscht) Moos|");
    assertThat(desk.type("f tit moos")).startsWith("S2: 1 Treffer");
  }

  @Test
  void aRecordThatWasChangedMeanwhileIsNotOverwritten() {
    String idn = desk.enter("0500 Aa\n4000 Moos");
    desk.edit("k");
    desk.colleague(new User("otto", "1240", 1)).correct(idn, "Moos", "Farn");
    assertThat(desk.save("0500 Aa\n4000 Flechte"))
        .startsWith("Fehler:")
        .contains("von otto geändert");
    assertThat(desk.stored(idn).value("021A", 'a')).contains("Farn");
  }

  @Test
  void addingALineToARealRecordChangesOnlyThatFieldAndTheChangeStamp() {
    List<PicaRecord> records = Corpus.normalized("dnb/mixed-500.dat");
    desk.load(records);
    for (PicaRecord before : records) {
      String idn = before.idn().orElseThrow();
      String text = desk.edit("f idn " + idn + "; k");
      assertThat(desk.save(text + (before.isAuthority() ? "\n667 Probe" : "\n4201 Probe")))
          .as(idn)
          .startsWith("OK");

      List<Field> after = new ArrayList<>(desk.stored(idn).without("001B").fields());
      assertThat(after.remove(Field.of(before.isAuthority() ? "050C" : "037A", 'a', "Probe")))
          .isTrue();
      assertThat(after).as(idn).isEqualTo(before.without("001B").fields());
      assertThat(desk.stored(idn).value("001B", '0')).contains("1140:01-03-26");
    }
  }

  @Test
  void aMissingFieldIsReportedOnItsEmptyLineOrElseOnTheLast() {
    assertThat(desk.attempt("0500 Aa\n4000 \n4030 Bonn")).contains("Zeile 2, Spalte 6: 4000");
    assertThat(desk.attempt("0500 Aa\n4020 \n4030 Bonn")).contains("Zeile 3, Spalte 1: 4000");
    assertThat(desk.attempt("005 \n100 Amsel, Ida")).contains("Zeile 1, Spalte 5: die Satzart");
  }

  @Test
  void equalLinesAreEachMarkedInTheirOwnPlace() {
    assertThat(desk.attempt("0500 Aa\n4201 a  b\n4000 Moos\n4201 a  b"))
        .contains("Warnung: Zeile 2,", "Warnung: Zeile 4,");
  }
}
