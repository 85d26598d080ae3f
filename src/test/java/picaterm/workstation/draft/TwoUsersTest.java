package picaterm.workstation.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.catalog.User;
import picaterm.record.Field;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class TwoUsersTest extends AtDesk {
  private Desk otto;
  private String idn;

  @BeforeEach
  void enterABook() {
    otto = desk.colleague(new User("otto", "1250", 1));
    idn =
        desk.enter(
            "0500 Aa\n1100 1950\n4000 Moos\n4030 Aach\n4030 Bonn\n4030 Celle\n7001 x\n7100 A 1");
  }

  private String open(Desk user, String command) {
    return user.edit("f idn " + idn + "; " + command);
  }

  @Test
  void theSecondSeesWhoHasTheRecordOpenAsLongAsTheyDo() {
    open(otto, "k");
    assertThat(desk.type("f idn " + idn + "; k")).contains("Warnung", "bei otto im Editor");
    desk.workstation().cancel();
    assertThat(desk.type("loe e1")).contains("bei otto im Editor");
    desk.answer(false);
    otto.workstation().leave();
    assertThat(desk.type("k")).doesNotContain("otto");
  }

  @Test
  void changesToDifferentFieldsMergeAlsoAmongRepeatedOnesAndInACopy() {
    String text = open(desk, "k");
    otto.correct(idn, "Aach", "Alzey");
    otto.correct(idn, "A 1", "A 2");
    assertThat(
            desk.save(
                text.replace("Celle", "Calw").replace("Moos", "Farn") + "\n4801 Stockfleckig"))
        .startsWith("OK")
        .contains(
            "von otto geändert; beide",
            "4000 Farn",
            "4030 Alzey\n4030 Bonn\n4030 Calw",
            "7100 A 2",
            "4801 Stockfleckig");
  }

  @Test
  void aMergeKeepsTheCopysNumberAndTheFieldsThatNobodyTouched() {
    String text = open(desk, "k p");
    var epn = desk.stored(idn).field("203@");
    otto.correct(idn, "1950", "1951");
    assertThat(desk.save(text.replace("Moos", "Farn")))
        .startsWith("OK")
        .contains("$aFarn", "$a1951");
    assertThat(desk.stored(idn).field("203@")).isPresent().isEqualTo(epn);
  }

  @Test
  void aClashShowsBothVersionsAndOverrulingItKeepsTheOthersRemainingChanges() {
    String mine = open(desk, "k").replace("Moos", "Farn");
    otto.correct(idn, "1950\n4000 Moos", "1951\n4000 Pilz");
    assertThat(desk.save(mine))
        .startsWith("Fehler")
        .contains("Gespeichert: 4000 Pilz\nIhr Entwurf: 4000 Farn");
    assertThat(desk.stored(idn).value("021A", 'a')).contains("Pilz");
    assertThat(desk.save(mine)).contains("Ihre Fassung speichern");
    assertThat(desk.answer(true)).startsWith("OK").contains("1100 1951", "4000 Farn");
  }

  @Test
  void aNewClashIsShownBeforeItCanBeOverruled() {
    String mine = open(desk, "k").replace("Moos", "Farn");
    otto.correct(idn, "Moos", "Pilz");
    desk.save(mine);
    otto.correct(idn, "Pilz", "Gras");
    assertThat(desk.save(mine)).startsWith("Fehler").contains("4000 Gras");
  }

  @Test
  void twoNewCopiesOfOneNumberClash() {
    open(desk, "e e2");
    open(otto, "e e2");
    otto.save("7002 x\n7100 B 1");
    assertThat(desk.save("7002 x\n4801 Lose"))
        .startsWith("Fehler")
        .contains("7100 B 1", "4801 Lose");
  }

  @Test
  void aDeletedCopyIsNotBroughtBackSilently() {
    String text = open(desk, "k");
    otto.type("f idn " + idn + "; loe e1");
    otto.answer(true);
    assertThat(desk.save(text.replace("A 1", "A 9")))
        .startsWith("Fehler")
        .contains("Gespeichert: (entfernt)");
    assertThat(desk.save(text.replace("Moos", "Farn"))).startsWith("OK").doesNotContain("7100");
  }

  @Test
  void anotherLibrarysNewCopyIsNoClashAndStays() {
    Desk other = desk.colleague(new User("rosa", "1300", 2));
    String text = open(desk, "k e1");
    open(other, "e e1");
    other.save("7001 x\n7100 Z 1");
    assertThat(desk.save(text.replace("A 1", "A 2"))).startsWith("OK");
    assertThat(desk.stored(idn).fields("209A"))
        .map(Field::toString)
        .containsExactly("209A/01 $aA 2$x00", "209A/01 $aZ 1$x00");
  }

  @Test
  void savesAtOnceGetDifferentIdnsAndRunningShelfmarks() {
    desk.enter("0500 Qdxe\n0701 EB 1/1\n4000 Nachlass");
    List<CompletableFuture<String>> saves =
        IntStream.range(0, 12)
            .mapToObj(
                n ->
                    CompletableFuture.supplyAsync(
                        () ->
                            desk.colleague(new User("u" + n, "1250", 1))
                                .enter("0500 Haxe\n0701 EB 1/1-A.01\n4000 Blatt " + n),
                        job -> new Thread(job).start()))
            .toList();
    assertThat(saves)
        .map(CompletableFuture::join)
        .doesNotHaveDuplicates()
        .map(each -> desk.stored(each).value("209A", 'a').orElseThrow())
        .doesNotHaveDuplicates();
  }

  @Test
  void aNoteDoesNotLandOnTheCopyThatHasTakenItsNumber() {
    String book = desk.enter("0500 Aa\n4000 Flechte\n7001 x\n7100 A 1");
    String mine = desk.edit("k e1");
    Desk other = desk.colleague(new User("rosa", "1250", 1));
    other.type("f idn " + book + "; loe e1");
    other.answer(true);
    other.edit("e e1");
    other.save("7001 x\n7100 B 2");
    assertThat(desk.save(mine + "\n4801 Wasserschaden")).startsWith("Fehler").contains("B 2");
  }

  @Test
  void aCopiedLinkIsRefusedIfItsTargetHasGoneMeanwhile() {
    String person = desk.enter("005 Tp1\n100 Dohle, Hanna");
    String book = desk.enter("0500 Aa\n3000 !" + person + "!\n4000 Flechte");
    String mine = desk.edit("kop");
    Desk other = desk.colleague(new User("rosa", "1250", 1));
    for (String gone : List.of(book, person)) {
      other.type("f idn " + gone + "; loe");
      other.answer(true);
    }
    assertThat(desk.save(mine)).startsWith("Fehler").contains(person);
  }
}
