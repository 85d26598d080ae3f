package picaterm.search.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.search.QueryFault;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.search.SearchKey;
import picaterm.search.Shelf;
import picaterm.search.key.KeyTable;
import picaterm.text.Language;
import picaterm.text.Refusal;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class QueryLanguageTest {
  private Shelf shelf;

  @BeforeAll
  void fill(@TempDir Path folder) {
    shelf = new Shelf(folder);
    shelf.save(
        """
        002@ $0Tp1
        003@ $01
        007K $agnd$0999-9
        028@ $dJakob Ludwig$aGrim
        028A $dJacob$aGrimm

        001A $01250:29-09-12
        001B $01241:02-10-12$t14:42:48.000
        002@ $0Aa
        003@ $02
        004A $03-16-148410-X
        010@ $ager
        011@ $a1933
        013D $9900$8Briefsammlung [Ts1]$y1933-1938$Ei$Hdnb-pa$D2016-03-01
        021A $aDie @Märchen {der Straße$dein Nord-Süd-Konflikt
        028A $91
        033A $pKöln$nFinkenverlag
        101@ $a1
        203@/01 $0700
        208@/01 $a01-02-13$bxa
        209A/01 $aEB 93/135-A.01$x00
        101@ $a02
        209A/01 $aZ 7$x00

        001A $01240:12-09-29
        002@ $0Daxe
        003@ $03X
        011@ $a1940$b1945
        011E $r12.03.1940-04.1945
        021A $aBrief über Ort und Zeit
        028A $dJohann Wolfgang$cvon$aGœthe
        028P $dIda$aAmsel

        002@ $0Abvz
        003@ $04
        005A $01234-5679
        011@ $a1995
        021A $aWer hat L'@été à Łódź?$dMaerchen der Zeit
        028A $9901$7Tp1$Vpiz$Agnd$0901$E1786$G1859$dWilhelm$aGrimm
        029A $aVerein der Farnfreunde
        209A/01 $aZ 8$x00

        002@ $0Aa
        003@ $05
        004A $0978-0-306-40615-7
        021A $a中国文学史$dがっこう 한국문학 Война""");
    shelf.sets.put(1, shelf.hits("märchen"));
    shelf.sets.put(2, shelf.hits("zeit"));
  }

  @AfterAll
  void close() {
    shelf.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      märchen zeit                        | 4
      märchen UND zeit                    | 4
      märchen or zeit                     | 4 3X 2
      märchen nicht zeit                  | 2
      märchen and not zeit                | 2
      brief oder märchen nicht zeit       | 3X 2
      (brief oder märchen) nicht zeit     | 2
      brief oder märchen und straße       | 3X 2
      märchen : zeit                      | 4
      tit brief oder grimm                | 3X
      tit (brief oder grimm) oder köln    | 3X
      (tit brief) oder grimm              | 3X
      TIT märchen per jacob               | 2
      grimm märchen 1933 köln             | 2
      s1 nicht s2                         | 2
      set1 S2                             | 4
      tit brief s2                        | 3X
      tit s1                              |
      ort                                 | 3X
      tit ort                             | 3X
      ort und zeit                        | 3X
      über ort                            | 3X
      wer hat l'été                       | 4
      "ort und zeit"                      | 3X
      „ort und zeit“                      | 3X
      tit "und"                           | 3X
      "zeit und ort"                      |
      "straße ein"                        |
      "ein nord-süd-konflikt"             | 2
      "m?n der z!it"                      | 4
      "der m?n"                           |
      tit:brief^2~ +-&&                   |
      """)
  void operatorsKeysSetsAndQuotesCombine(String query, String idns) {
    assertFinds(query, idns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      MAERCHEN            | 4 2
      ma\u0308rchen       | 4 2
      marchen             |
      strasse             | 2
      STRAẞE              | 2
      ete lodz            | 4
      lete                | 4
      goethe              | 3X
      войНА               | 5
      mär?                | 4 2
      *chen               | 4 2
      br!ef               | 3X
      brief!              |
      brie## oder xx      | 3X
      b[a-r]ief           | 3X
      b[^r]ief            |
      m[äö]rchen          | 4 2
      łódź\\?             | 4
      süd                 | 2
      nord-süd            | 2
      süd-nord            |
      nordsüdkonflikt     | 2
      nord-süd-kon?       | 2
      finken-verlag       | 2
      文学                 | 5
      中国?                | 5
      中!文                | 5
      学文                 |
      がっこう              | 5
      かっこう              |
      문학                 | 5
      """)
  void wordsAreFoldedMaskedAndCut(String query, String idns) {
    assertFinds(query, idns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      tst märchen straße                  | 2
      tst märchen?                        | 2
      tst märchen                         |
      tst die märchen?                    |
      tst Die @Märchen {der Straße        | 2
      tit die der                         | 2
      tst "brief über ort und zeit"       | 3X
      per grimm                           | 4 2 1
      per grimm,jacob                     | 2 1
      per grimm, j?                       | 2 1
      per grimm,                          | 4 2 1
      per grimm,j                         |
      per jacob,grimm                     |
      per jacob grimm                     | 2 1
      per "jacob grimm"                   | 2 1
      per "wilhelm grimm"                 | 4
      per grim, jakob                     | 2 1
      per grimm,jacob grim,jakob          | 2 1
      per goethe, johann wolfgang         | 3X
      per "johann wolfgang von goethe"    | 3X
      per 1786 oder tp1 oder gnd          |
      grimm,wilhelm                       | 4
      adr amsel, ida                      | 3X
      adr goethe                          |
      koe farnfreunde                     | 4
      sw grim jakob                       | 1
      idn 3x oder 5                       | 5 3X
      ppn 2                               | 2
      nid 999-9                           | 1
      nid GND/999-9                       | 1
      isb 316148410x                      | 2
      isb 978-3-16-148410-0               | 2
      isb 0 306 40615 2                   | 5
      isb 9780306?                        | 5
      978-3-16-148410-0                   | 2
      iss 12345679                        | 4
      num 1234-5679 oder 9780306406157    | 5 4
      bbg aa                              | 5 2
      bbg tp#                             | 1
      bbg [^]*vz                          | 4
      ser 1250 und ser 29-09-12           | 2
      sen 1250:29-09-12                   | 2
      ser [0123]!-!!-12                   | 2
      ser 12                              |
      aed 1241 02-10-12                   | 2
      cod briefsammlung 1933-1938         | 2
      coi 1933                            |
      iae i und iah dnb und iad 2016-03-? | 2
      sig EB 93/135-A.01                  | 2
      sig eb 93\\/135?                    | 2
      sig z?                              | 4
      slk xa                              | 2
      epn 700                             | 2
      ort köln vlg finken? spr ger        | 2
      jah 1933-1945                       | 3X 2
      jah 1942                            | 3X
      jah 1990-                           | 4
      jah - 1939                          | 2
      jah 199[4-9]                        | 4
      dat 01.03.1940-12.03.1940           | 3X
      dat -11.03.1940 nicht jah 1933      |
      dat 30.04.1945                      | 3X
      dat 05.1945-31.12.1990              |
      hat 1131                            | 2
      hat 013D                            | 2
      märchen hat 7100 nicht hat 1131     | 4
      hat 303!                            | 3X
      hat 100                             | 1
      """)
  void eachKeyFollowsItsRoutine(String query, String idns) {
    assertFinds(query, idns);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                       | 0  | term-missing
      tit brief und            | 13 | term-missing
      nicht brief              | 0  | term-before-operator
      a oder und b             | 7  | term-before-operator
      a (b oder c              | 2  | bracket-not-closed
      a b)                     | 3  | bracket-not-opened
      a ()                     | 3  | term-before-bracket
      tit "a b                 | 4  | quote-not-closed
      tit a[bc                 | 5  | class-not-closed
      tit a[z-a]               | 5  | class-faulty
      a und ...                | 6  | nothing-to-search
      s1 oder s9               | 8  | no-such-set
      jah 19x3                 | 4  | year-expected
      jah 1945-1933            | 4  | range-reversed
      dat 30.02.1933           | 4  | date-expected
      hat titel                | 4  | field-expected
      tit ?a!!!!!!!!!!!!!!!!!! | 4  | mask-too-costly
      """)
  void aFaultNamesItsPlaceAndWhatWasExpected(String query, int position, String key) {
    QueryFault fault = catchThrowableOfType(QueryFault.class, () -> shelf.hits(query));
    assertThat(fault.reason().key()).isEqualTo("search." + key);
    assertThat(fault.position()).isEqualTo(position);
  }

  @Test
  void limitsAreStated() {
    assertThatThrownBy(() -> shelf.hits("a ".repeat(2001))).hasMessageContaining("4000 characters");
    assertThatThrownBy(() -> shelf.hits("(".repeat(31) + "a" + ")".repeat(31)))
        .hasMessageContaining("30 deep");
    assertThatThrownBy(() -> shelf.hits("a? ".repeat(101))).hasMessageContaining("100 mask");
    assertFinds("x oder ".repeat(500) + "brief", "3X");
    assertFinds("tst " + "lang ".repeat(700) + "?", null);
  }

  @Test
  void anyTextGivesHitsOrAFaultInsideTheQuery() {
    String[] pieces =
        " | | |(|)|\"|[|]|^|-|\\|?|!|#|,|@|{|'|ü|\u0308|中|\uD83D|\uFDD5|\0|a|1933|.|/|s1|und|oder|nicht |tit |per |tst |jah |dat |hat |sig |cod |isb "
            .split("\\|", -1);
    Random random = new Random(1);
    for (int i = 0; i < 3000; i++) {
      String query =
          String.join(
              "",
              random
                  .ints(1 + random.nextInt(7), 0, pieces.length)
                  .mapToObj(n -> pieces[n])
                  .toList());
      try {
        assertThat(shelf.hits(query).size()).as(query).isLessThan(6);
      } catch (QueryFault fault) {
        assertThat(fault.position()).as(query).isBetween(0, query.length());
      }
    }
  }

  @Test
  void theScopeKeepsTitlesOrAuthorities() {
    assertThat(shelf.idns(shelf.index.find("grimm", shelf.context(Scope.TITLES, 1))))
        .containsExactly("4", "2");
    assertThat(shelf.idns(shelf.index.find("grimm", shelf.context(Scope.AUTHORITIES, 1))))
        .containsExactly("1");
  }

  @Test
  void aLibraryFindsItsOwnShelfmarksAndThoseOfNoLibrary() {
    assertThat(shelf.idns(shelf.index.find("sig z?", shelf.context(Scope.ALL, 2))))
        .containsExactly("4", "2");
    assertThat(shelf.index.find("sig eb?", shelf.context(Scope.ALL, 2)).size()).isZero();
  }

  @Test
  void aCancelledSearchEndsAndTheNextOneWorks() {
    SearchContext cancelled =
        new SearchContext(number -> Optional.empty(), Scope.ALL, 1, () -> true);
    assertThatThrownBy(() -> shelf.index.find("?e?", cancelled))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("stopped");
    assertFinds("brief", "3X");
  }

  @Test
  void everyKeyHasItsLabelsAndIsFedByADirectory() {
    var fed =
        Stream.of(
                Shelf.DIRECTORIES.title(),
                Shelf.DIRECTORIES.archive(),
                Shelf.DIRECTORIES.authority())
            .flatMap(directory -> directory.fields().stream())
            .flatMap(field -> field.index().keySet().stream())
            .map(
                name ->
                    KeyTable.standard()
                        .named(name)
                        .map(SearchKey::name)
                        .orElse("unknown: " + name));
    assertThat(Stream.concat(fed, Stream.of("all", "nam", "hat")).distinct())
        .containsExactlyInAnyOrderElementsOf(
            shelf.index.keys().stream().map(SearchKey::name).toList());
    assertThat(shelf.index.keys())
        .noneMatch(
            key -> key.label(Language.GERMAN).isBlank() || key.label(Language.ENGLISH).isBlank());
  }

  private void assertFinds(String query, String idns) {
    assertThat(String.join(" ", shelf.find(query))).as(query).isEqualTo(idns == null ? "" : idns);
  }
}
