package picaterm.workstation.command.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picaterm.search.Highlighter;
import picaterm.search.Queries;
import picaterm.search.Scope;
import picaterm.search.SearchContext;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class ScriptsAndSpansTest extends AtDesk {
  /** In each row, every spelling is stored and finds all the others. */
  private static final String SPELLINGS =
      """
      Dvořák dvorak DVOŘÁK
      Wałęsa walesa WAŁĘSA
      Işık isik IŞIK İşik
      Buͤcher Bücher buecher BUͤCHER Bü\u00ADcher
      Straße STRAẞE strasse Straſſe
      Þórðarson thordarson
      Saʿīd said Sa'id Sa´id
      Ilʹja Il'ja Il’ja ilja
      Paral·lel Paraŀlel parallel
      Фёдоров федоров Фё\u0301доров
      Мар'яна Марʼяна Мар’яна маряна
      Σωκράτης ΣΩΚΡΑΤΗΣ
      תנ״ך תנך תנ"ך תנ''ך תנ”ך תנכ
      ז׳בוטינסקי ז'בוטינסקי ז’בוטינסקי זבוטינסקי
      שָׁלוֹם שלום \uFB2Aלום
      װײַנרײַך וויינרייך ו\u200Dו\uFB1Fנרייך
      مُحَمَّد محمد محـــمد ﻣﺤﻤﺪ
      أحمد احمد إحمد ٱحمد
      زكي زکی زكى
      فاطمة فاطمه
      ١٩٣٣ب ۱۹۳۳ب 1933ب
      """;

  @Test
  void everySpellingFindsMarksAndListsTheOthers() {
    List<List<String>> rows = SPELLINGS.lines().map(row -> List.of(row.split(" ", -1))).toList();
    StringBuilder records = new StringBuilder();
    int idn = 0;
    for (String stored : rows.stream().flatMap(List::stream).toList()) {
      records.append(
          "002@ $0Aa\n003@ $0%d\n021A $aVon %s hier\n028A $dIda$a%s\n\n"
              .formatted(++idn, stored, stored));
    }
    desk.load(records.toString().strip());
    for (List<String> row : rows) {
      for (String typed : row) {
        for (String query :
            List.of("tit " + typed, "per " + typed + ", ida", "per \"" + typed + ",\"")) {
          assertThat(desk.type("f " + query + "; r"))
              .as(query)
              .contains(": " + row.size() + " Treffer");
        }
        assertThat(row)
            .allSatisfy(
                stored ->
                    assertThat(marked("tit " + typed, stored)).as(typed).containsExactly(stored));
      }
      assertThat(desk.type("sc tit " + row.get(0)))
          .as(row.get(0))
          .contains("|" + row.size() + "|tit|" + Queries.folded(row.get(0)) + "\n");
    }
  }

  private List<String> marked(String query, String word) {
    Highlighter highlighter =
        desk.catalog()
            .browser(new SearchContext(set -> Optional.empty(), Scope.ALL, 1, () -> false))
            .highlighter(query);
    Line line = new Line(List.of(new Span("Von \"" + word + "\" hier", Style.PLAIN)));
    return highlighter.mark(line, key -> true).spans().stream()
        .filter(span -> span.style() == Style.HIGHLIGHT)
        .map(Span::text)
        .toList();
  }

  @Test
  void uncertainYearsAndRunningSerialsAreSpans() {
    desk.load(
        """
        002@ $0Aa
        003@ $01
        011@ $a195X

        002@ $0Aa
        003@ $02
        011@ $a1950$n[ca. 1950]

        002@ $0Abvz
        003@ $03
        011@ $a1950

        002@ $0Abvz
        003@ $04
        011@ $a1950$b1955

        002@ $0Aa
        003@ $05
        011@ $a1950$nc 1950

        002@ $0Aa
        003@ $06
        011@ $a18XX

        002@ $0Da
        003@ $07
        011@ $aXXXX$no.D.
        011E $sum 1920$r1920

        002@ $0Aa
        003@ $08
        011@ $a1930$n[zwischen 1930 und 1935]

        002@ $0Abvz
        003@ $09
        011@ $a1940$bXXXX
        """);
    """
    jah 1950-1959=12345
    jah 195X=12345
    jah 1949=2
    jah 1952=1234
    jah 1957=13
    jah 1960=3
    jah 196?=3
    jah 2000-=3
    jah 194?=29
    jah -1899=6
    jah 1934=8
    jah 4711=
    dat 03.1921=7
    dat 1923=
    """
        .lines()
        .map(line -> line.split("=", -1))
        .forEach(each -> assertThat(found(each[0])).as(each[0]).isEqualTo(each[1]));
    assertThat(desk.type("sc jah 1957")).contains("|2|jah|1957\n");
  }

  private String found(String query) {
    return String.join(
        "",
        desk.catalog().find(query, Desk.IDA).stream()
            .mapToObj(
                number -> desk.catalog().get(number).orElseThrow().record().idn().orElseThrow())
            .sorted()
            .toList());
  }
}
