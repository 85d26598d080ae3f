package picaterm.workstation.draft;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.workstation.AtDesk;
import picaterm.workstation.view.PickList;

class CodePickerTest extends AtDesk {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          Aa | 0500 | Daxe | 0500 Daxe
          Aa | 0500 Aa | Abvz | 0500 Abvz
          T | 005 | Tb1 | 005 Tb1
          Aa | 0501 | txt | 0501 Text$btxt
          Aa | 0600 ra | rh | 0600 ra;rh
          Daxe | 0600 krr | pa0 | 0600 krr,pa0
          Aa | 1500 | ger | 1500 /1ger
          Aa | 1500 /1ger/1en | eng | 1500 /1ger/1eng
          Aa | 1500 /1ger/3 | cze | 1500 /1ger/3cze
          Aa | 1700 | XA-FR | 1700 /1XA-FR
          Daxe | 1700 | FR | 1700 /1FR
          Qdxe | 4704 ungeordnet | erschlossen | 4704 erschlossen
          Daxe | 4500 | bg- | '4500 |bg-|'
          Daxe | 4715 =u https://example.org | 2 | 4715 =u https://example.org=e 2
          Aa | 3010 Fink, Otto | ill | 3010 Fink, Otto$BIllustrator$4ill
          Aa | 1505 | rda | 1505 $erda
          Aa | 5050 | 830 | 5050 830
          Aa | 5050 830; | B | 5050 830;B
          Aa | 5400 [DDC23ger] | 830 | 5400 [DDC23ger]830
          Aa | 4000 $T01$U | Cyrl | 4000 $T01$UCyrl%%
          Aa | 3000 $T02$UKyr%%Толстой, Лев | Cyrl | 3000 $T02$UCyrl%%Толстой, Лев
          Tp1 | 065 | 12.2p | 065 12.2p
          Tp1 | 008 | piz | 008 piz
          Tp1 | 551 Prag$4 | ortx | 551 Prag$4ortx
          Tp1 | 548 1901$b1975 | datl | 548 1901$b1975$4datl
          Aa | 1131 | Tagebuch | 1131 !040589005!Tagebuch [Ts1]
          Aa | 1131 !040068048!Biografie [Ts1]$y1933 | Tagebuch | 1131 !040589005!Tagebuch [Ts1]$y1933
          Aa | 1131 !040022145!$H | dnb-pa | 1131 !040022145!Anthologie [Ts1]$Hdnb-pa
          Aa | 4000 Moos | Comic | 4000 Moos⏎1131 !040104273!Comic [Ts1]
          """)
  void theChosenCodeGoesIntoTheLine(String type, String line, String code, String expected) {
    PickList list = desk.workstation().assistant().codeTable(line, type);
    assertThat(list.sections().get(list.sections().size() - 1).entries())
        .filteredOn(entry -> entry.code().equals(code))
        .singleElement()
        .satisfies(entry -> assertThat(entry.text().get()).isEqualTo(expected.replace('⏎', '\n')));
  }

  @ParameterizedTest
  @CsvSource({
    "Aa, 3010 Fink, edt, isb",
    "Aa, 3110 Verein, isb, sng",
    "Aa, 5400, 830, B",
    "Tp1, 008, piz, kiz",
    "Tb1, 410 Verein, abku, pseu"
  })
  void onlyCodesThatFitTheFieldAreOffered(String type, String line, String fits, String unfit) {
    assertThat(desk.workstation().assistant().codeTable(line, type).sections().get(0).entries())
        .extracting(PickList.Entry::code)
        .contains(fits)
        .doesNotContain(unfit);
  }

  @ParameterizedTest
  @CsvSource({"550 Malerin, berc, ortg", "551 Prag, ortg, bezf"})
  void relationsThatDoNotFitTheFieldComeLast(String line, String fits, String unfit) {
    assertThat(desk.workstation().assistant().codeTable(line, "Tp1").sections().get(0).entries())
        .extracting(PickList.Entry::code)
        .containsSubsequence(fits, unfit);
  }

  @Test
  void formTermsComeAsAShortAndAFullListFilteredByWhatWasTyped() {
    PickList list = desk.workstation().assistant().codeTable("1131 Konf", "Aa");
    assertThat(list.filter()).isEqualTo("Konf");
    assertThat(list.sections())
        .extracting(section -> section.entries().size())
        .containsExactly(15, 166);
  }
}
