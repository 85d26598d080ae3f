package picaterm.catalog.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picaterm.catalog.Draft;
import picaterm.marc.Marc;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Corpus;
import picaterm.record.Diagnostic;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.view.PickList;

/** The titles are made up; the links are the GND's. */
class BroughtHeadingsTest extends AtDesk {
  private static final String GRIMM =
      "$9118542257$7Tp1$Vpiz$Agnd$0118542257$E1785$G1863$dJacob$aGrimm";
  private static final String TITLE = "002@ $0Aa\n003@ $0100000010\n021A $aMoos\n";

  private List<String> offered(String line, String words) {
    return desk
        .workstation()
        .assistant()
        .linkTargets(line, "Aa", words)
        .sections()
        .get(0)
        .entries()
        .stream()
        .filter(entry -> entry.effect() != PickList.Effect.CREATE_TARGET)
        .map(entry -> entry.code() + " | " + entry.label() + " | " + entry.text().get())
        .toList();
  }

  @Test
  void aNewLinkTakesTheBroughtHeadingAndKeepsItWhenTheFirstTitleIsDeleted() {
    desk.load(TITLE + "028C " + GRIMM + "$BHerausgeber$4edt");
    String book = desk.enter("0500 Aa\n3000 !118542257!$4aut\n4000 Farn");
    assertThat(desk.stored(book).field("028A").orElseThrow())
        .hasToString("028A " + GRIMM + "$4aut");
    desk.catalog().delete(desk.catalog().get("100000010").orElseThrow(), Desk.IDA);
    assertThat(desk.type("f per grimm")).contains("3000 !118542257!Grimm, Jacob [Tp1]$4aut");
    assertThat(
            new Marc(desk.catalog().directories(), desk.catalog().targets())
                .convert(desk.stored(book))
                .toString())
        .contains("(DE-588)118542257", "Grimm, Jacob");
    assertThat(desk.attempt("0500 Aa\n3000 !118542257!Grimm, Jacob [Tp1]\n4000 Gras"))
        .startsWith("OK")
        .doesNotContain("Warnung");
  }

  @Test
  void aHeadingIsForgottenWithTheLastRecordThatHadIt() {
    desk.load(TITLE + "028A " + GRIMM);
    desk.catalog().delete(desk.catalog().get("100000010").orElseThrow(), Desk.IDA);
    assertThat(offered("3000 Grimm", "Grimm")).isEmpty();
    assertThat(desk.attempt("0500 Aa\n3000 !118542257!\n4000 Farn")).startsWith("Fehler: Zeile 2");
  }

  @Test
  void theTypeIsCheckedByTheExpansionOrElseByTheFieldThatBroughtIt() {
    desk.load(TITLE + "028A " + GRIMM + "\n028C $9118540238$8Goethe, Johann Wolfgang");
    assertThat(desk.attempt("0500 Aa\n3100 !118542257!\n4000 Farn"))
        .startsWith("Fehler")
        .contains("Tp1");
    assertThat(desk.attempt("0500 Aa\n3100 !118540238!\n4000 Farn"))
        .startsWith("Fehler")
        .contains("Tp");
    assertThat(desk.attempt("0500 Aa\n4000 Farn\n4180 #1#!118542257!")).startsWith("Fehler");
    assertThat(desk.attempt("0500 Aa\n3000 !118540238!\n4000 Farn"))
        .startsWith("OK")
        .contains("!Goethe, Johann Wolfgang");
  }

  @Test
  void publishersAndMusicSeriesAreLinkedAgain() {
    desk.load(
        TITLE
            + "033A $9330216414$pTokio$nSchott Japan$9330216295$pMainz$nSchott\n"
            + "036F $9340002352$8Hausmusik [Tr]");
    String publishers = "4030 !330216414!Tokio : Schott Japan!330216295!Mainz : Schott";
    assertThat(desk.attempt("0500 Ma\n4000 Farn\n" + publishers + "\n4180 !340002352!"))
        .startsWith("OK");
    assertThat(desk.attempt("0500 Ma\n4000 Farn\n" + publishers + "$nBote")).startsWith("Fehler");
    assertThat(desk.attempt("0500 Ma\n4000 Farn\n4030 !118542257!Mainz : Schott"))
        .startsWith("Fehler");
  }

  @Test
  void aBareNumberIsNoPerson() {
    desk.load(TITLE + "028A $9118542257");
    assertThat(desk.attempt("0500 Aa\n3000 !118542257!\n4000 Farn")).startsWith("Fehler: Zeile 2");
  }

  @Test
  void theListHasEachHeadingOnceAndOnlyWhileItsRecordIsMissing() {
    desk.load(TITLE + "028A " + GRIMM + "\n028C " + GRIMM + "\n028C $9118542257$8Grimm, Jacob");
    assertThat(offered("3000 grimm, j$4aut", "grimm, j"))
        .containsExactly(
            "Grimm, Jacob | 1785-1863  aus Verknüpfung  [Tp1]  118542257"
                + " | 3000 !118542257!Grimm, Jacob [Tp1]$4aut");
    assertThat(desk.workstation().assistant().expansionAfter("3000 !118542257!"))
        .isEqualTo("Grimm, Jacob [Tp1]");
    assertThat(offered("3000 Grimm, W", "Grimm, W")).isEmpty();
    assertThat(offered("3100 Grimm", "Grimm")).isEmpty();
    desk.load("002@ $0Tp1\n003@ $0118542257\n028A $dJacob$aGrimm");
    assertThat(offered("3000 Grimm", "Grimm"))
        .singleElement()
        .asString()
        .doesNotContain("aus Verk");
  }

  @Test
  void realTitlesCanBeTypedAnewAsShown() {
    List<PicaRecord> records = Corpus.normalized("dnb/mixed-500.dat");
    desk.load(records);
    Pica3 pica3 = new Pica3(desk.catalog().directories());
    List<PicaRecord> titles =
        records.stream().filter(each -> each.type().matches("[AOM].*")).toList();
    List<String> refused = new ArrayList<>();
    for (PicaRecord title : titles) {
      String text =
          pica3
              .show(new PicaRecord(title.titleFields()), Notation.PICA3, desk.catalog().targets())
              .stream()
              .map(Line::text)
              .collect(Collectors.joining("\n"));
      List<String> lines = text.lines().toList();
      String errors =
          desk.catalog().check(Draft.NEW, text, Desk.IDA).stream()
              .filter(Diagnostic::isError)
              .map(
                  fault ->
                      Language.GERMAN.say(fault.message()) + " < " + lines.get(fault.line() - 1))
              .collect(Collectors.joining("\n"));
      if (!errors.isEmpty()) {
        refused.add(title.idn().orElseThrow() + " " + title.type() + "\n" + errors);
      }
    }
    assertThat(titles).hasSizeGreaterThan(200);
    assertThat(refused).hasSizeLessThanOrEqualTo(titles.size() / 50);
  }
}
