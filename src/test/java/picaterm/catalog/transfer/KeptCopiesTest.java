package picaterm.catalog.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.record;
import static picaterm.workstation.Desk.IDA;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportCount;
import picaterm.catalog.User;
import picaterm.record.Copy;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class KeptCopiesTest extends AtDesk {
  private static final String MOOS = "002@ $0Aa\n003@ $0100000010\n021A $aMoos\n";
  private static final String FARN = MOOS.replace("Moos", "Farn");
  private static final String IDN = "100000010";

  private Desk otto;

  @BeforeEach
  void importATitle() {
    otto = desk.colleague(new User("otto", "1250", 2));
    desk.load(MOOS);
  }

  @Test
  void everyLibrarysCopiesStayOverSeveralImports() {
    addCopy(desk, "A 1");
    addCopy(otto, "B 1");
    assertThat(load(FARN)).contains("1 replaced", "library 1 is not in", "library 2 is not in");
    assertThat(load(FARN)).contains("0 replaced", "is kept");
    assertThat(load(MOOS)).contains("1 replaced");
    assertThat(shelfmarks()).containsExactly("1/1 A 1", "2/1 B 1");
  }

  @Test
  void theSameFileAgainIsUnchangedAlsoWithAnEmptyBlock() {
    String file = MOOS + "101@ $a1\n" + block(3, "C 1");
    load(file);
    addCopy(desk, "A 1");
    PicaRecord before = desk.stored(IDN);
    assertThat(load(file)).contains("0 replaced", "is kept");
    assertThat(desk.stored(IDN)).isEqualTo(before);
  }

  @Test
  void aChangedCopyKeepsItsBlockAndAnUntouchedBlockGoes() {
    load(MOOS + block(1, "A 1") + block(2, "B 1"));
    desk.correct(IDN, "A 1", "A 2");
    assertThat(load(FARN)).contains("1 dropped", "library 1 is not in");
    assertThat(shelfmarks()).containsExactly("1/1 A 2");
  }

  @Test
  void theLibrarysIncomingBlockReplacesItsCopiesAndSaysSo() {
    addCopy(desk, "A 1");
    addCopy(otto, "B 1");
    assertThat(load(MOOS + block(2, "B 9"))).contains("library 2 and replaces a copy", "--undo");
    assertThat(shelfmarks()).containsExactly("1/1 A 1", "2/1 B 9");
  }

  @Test
  void onesOwnExportWarnsOfNothingAndItsCopiesStayOurs() {
    addCopy(desk, "A 1");
    assertThat(load(desk.stored(IDN).toString().replace("Moos", "Farn")))
        .isEqualTo("1 replaced, 0 dropped []");
    load(MOOS);
    assertThat(shelfmarks()).containsExactly("1/1 A 1");
  }

  @Test
  void aFragmentsCopyJoinsThoseMadeHere() {
    addCopy(desk, "A 1");
    addCopy(otto, "B 1");
    String fragment = "003@ $0" + IDN + "\n208@/01 $bx\n209A/01 $aZ 1$x00";
    assertThat(load(fragment)).contains("without a type", "library 1 is not in");
    assertThat(load(fragment)).contains("0 replaced");
    assertThat(shelfmarks()).containsExactly("1/1 Z 1", "1/2 A 1", "2/1 B 1");
  }

  @Test
  void localFieldsStayToo() {
    desk.correct(IDN, "4000 Moos", "4000 Moos\n144Z $aLokal");
    assertThat(load(FARN)).contains("local fields of library 1");
    assertThat(desk.stored(IDN).value("144Z", 'a')).contains("Lokal");
    assertThat(load(FARN + block(1, "A 1"))).contains("replaces local fields");
  }

  @Test
  void aTrialSaysTheSame() {
    addCopy(desk, "A 1");
    Delivery batch = desk.catalog().delivery(IDA);
    batch.add(record(FARN));
    assertThat(desk.catalog().tryLoad(batch)).isEqualTo(new ImportCount(0, 1, 0));
    assertThat(batch.warnings())
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .contains("kept");
  }

  @Test
  void restoringNamesTheLibrariesWhoseCopiesDifferAndTheWayBack() {
    addCopy(otto, "B 1");
    load(MOOS + block(2, "B 9"));
    assertThat(desk.type("ver " + IDN + " zurueck 2"))
        .contains("Fehler: Titel und eigene Exemplare", "Bibliothek 2 sind anders", "--iln 2");
    desk.correct(IDN, "Moos", "Farn");
    assertThat(desk.type("ver zurueck 2")).startsWith("OK").contains("Bibliothek 2 sind anders");
    assertThat(otto.type("ver " + IDN + " zurueck 2")).startsWith("OK").doesNotContain("Warnung");
    assertThat(shelfmarks()).containsExactly("2/1 B 1");
    assertThat(desk.type("ver zurueck 2")).contains("Der Datensatz ist schon so");
  }

  @Test
  void restoringGivesNoTypeThatBarsAnotherLibrarysCopy() {
    desk.correct(IDN, "0500 Aa", "0500 Ac");
    desk.correct(IDN, "0500 Ac", "0500 Aa");
    addCopy(otto, "B 1");
    assertThat(desk.type("ver zurueck 2")).startsWith("Fehler").contains("Ac erlaubt keine");
  }

  private static void addCopy(Desk at, String shelfmark) {
    at.edit("f idn " + IDN + "; e e1");
    assertThat(at.save("7001 x\n7100 " + shelfmark)).startsWith("OK");
  }

  private static String block(int iln, String shelfmark) {
    return "101@ $a" + iln + "\n208@/01 $a01-01-20$bx\n209A/01 $a" + shelfmark + "$x00\n";
  }

  private String load(String plain) {
    Delivery batch = desk.catalog().delivery(IDA);
    batch.add(record(plain));
    ImportCount count = desk.catalog().load(batch);
    desk.catalog().updateIndex(Progress.NONE);
    return "%d replaced, %d dropped %s"
        .formatted(
            count.replaced(),
            batch.droppedCopies(),
            batch.warnings().stream().map(Language.ENGLISH::say).toList());
  }

  /** Each as "library/number shelfmark". */
  private List<String> shelfmarks() {
    return desk.stored(IDN).holdings().stream()
        .flatMap(block -> block.copies().stream().map(copy -> block.iln() + "/" + named(copy)))
        .toList();
  }

  private static String named(Copy copy) {
    return copy.number() + " " + copy.shelfmark().orElseThrow();
  }
}
