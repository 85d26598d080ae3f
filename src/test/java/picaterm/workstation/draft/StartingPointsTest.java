package picaterm.workstation.draft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.workstation.AtDesk;

class StartingPointsTest extends AtDesk {
  @Test
  void everyMaskOpensWithoutAFaultOnAnyLine() {
    desk.enter("0500 Aa\n4000 Moos");
    assertThat(new EntryMasks(SiteFiles.PACKED).names())
        .hasSize(15)
        .allSatisfy(
            name -> {
              String text = desk.edit("e " + name);
              assertThat(desk.workstation().assistant().faults(text)).as(name).isEmpty();
              assertThat(text.lines())
                  .allSatisfy(
                      line ->
                          assertThat(
                                  desk.workstation()
                                      .assistant()
                                      .hint(line, desk.workstation().assistant().typeOf(text))
                                      .spans())
                              .isNotEmpty());
              desk.workstation().cancel();
            });
    assertThat(desk.type("e ../brief")).startsWith("Fehler:").contains("brief, buch");
  }

  @Test
  void aCopiedRecordLosesIdentifiersStampsAndCopiesButKeepsOutsideLinks() {
    desk.load(
        """
        001A $01250:29-09-12
        002@ $0Aa
        003@ $0100000010
        004A $03-16-148410-X
        007I $So$0123
        021A $aMoos
        028A $9118540238$8Goethe, Johann Wolfgang
        101@ $a1
        209A/01 $aA 1$x00
        """);
    String text = desk.edit("f tit moos; kop");
    assertThat(text).isEqualTo("0500 Aa\n3000 !118540238!Goethe, Johann Wolfgang\n4000 Moos");
    assertThat(desk.save(text.replace("Moos", "Farn")))
        .startsWith("OK\nSET")
        .contains("Eingabe: 1140:01-03-26", "Goethe");
  }

  @Test
  void aCopiedLetterGetsTheNextShelfmark() {
    desk.enter("0500 Qdxe\n0701 EB 1\n4000 Nachlass");
    desk.enter("0500 Daxe\n0701 EB 1-B\n4000 Brief");
    assertThat(desk.save(desk.edit("kop").replace("Brief", "Karte")))
        .contains("7100 EB 1-B.0002", "4180 #EB 0001-B.0002#");
  }

  @Test
  void aLikelyDuplicateIsSavedWithAWarning() {
    String first =
        desk.enter("0500 Aa\n1100 1931\n2000 3-16-148410-X*\n3000 Amsel, Ida\n4000 Das @Moos");
    assertThat(desk.attempt("0500 Aa\n2000 978-3-16-148410-0*\n4000 Farn"))
        .startsWith("OK\nWarnung: Mögliche Dublette")
        .contains(first);
    assertThat(desk.attempt("0500 Aa\n1100 1932\n3000 Amsel, Ida\n4000 Das @Moos"))
        .doesNotContain("Dublette");
    assertThat(desk.attempt("0500 Aa\n1100 1931\n3000 Amsel, Ida\n4000 Das Moos : Roman"))
        .contains("Dublette", first);
    String ida = desk.enter("005 Tp1\n100 Amsel, Ida");
    assertThat(desk.attempt("005 Tp3\n100 Amsel, Ida")).contains("Dublette", ida);
  }

  @Test
  void anOwnMaskKeepsItsPlusSignsAndTheOneThatItReplaces(@TempDir Path site) throws IOException {
    EntryMasks masks = new EntryMasks(new SiteFiles(List.of(site)));
    masks.save("cpp", "4000 C++ und A+++ ++");
    assertThat(masks.text("cpp")).isEqualTo("4000 C++ und A+++ " + EntryMasks.CURSOR);
    assertThat(Language.GERMAN.say(masks.save("cpp", "4000 Farn"))).contains("cpp.mask.bak");
    assertThat(site.resolve("screens/masks/cpp.mask.bak")).content().contains("4000 C+");
    Files.writeString(site.resolve("screens/masks/Karte.mask"), "0500 Ka");
    assertThat(masks.text("karte")).isEqualTo("0500 Ka");
  }

  @Test
  void aDuplicateIsToldBeforeTheWarningsOnLines() {
    desk.enter("0500 Aa\n2000 3-16-148410-X*\n4000 Moos");
    assertThat(desk.attempt("0500 Aa\n2000 3-16-148410-X*\n4000 Moos  und Farn"))
        .startsWith("OK\nWarnung: Mögliche Dublette")
        .contains("Leerzeichen");
  }
}
