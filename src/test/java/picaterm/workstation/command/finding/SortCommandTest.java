package picaterm.workstation.command.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.catalog.User;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

class SortCommandTest extends AtDesk {
  /** The values are in the right order. They are loaded in another, and sorted both ways. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tit | Aa | 021A $a | 2 Tage;10 Tage;ʿAin;Čapek;Đak;Işık;Ito;Łoś;Ofen;Öfen;Øl;Die @Zeit;Zug;Ёж;Жук;Иван;Йод;אבן;תנ״ך;أحمد;زكي
          per | Aa | 028A $a | Amsel$dIda;Amsel Berg$dAnna;Amsel-Fink$dAnna;Muller$dUte;Müller$dUte
          adr | Da | 028P $a | Amsel$dZoe;Łoś$dJan;Zug$dAnna
          jah | Aa | 011@ $a | 18XX;1899;1950;1950$n[ca. 1950];195X;1951
          jah | Ab | 011@ $a | 1950$b1951;1950$b1990;1950;1951$b1952
          jah | Tp1 | 060R $a | v384$bv322;v63$b14;747$b814;1749$b1832
          dat | Da | 011E $r | 31.12.1932;1933;02.01.1933;01.02.1933;02.1933;10.02.1933-03.03.1934;1934
          sig | Da | 209A/01 $a | A.2;A.9;A.0010;A.12;A.12.1;B 1
          sig dez | Aa | 209A/01 $a | 92 A;830 Z;830.12 B 2;830.12 B 10;830.9 A
          ddc | Aa | 045F $a | 004;830;830.12;830.9;830.9/12;830.92;943
          sgr | Aa | 045E $e | 020;621.3;621.39;621.4;B
          sys | Aa | 045Z $a | 17.10;17.9;18.1
          sys ganz | Ts1 | 042A $a | 6.4;12.2p;12.10
          """)
  void valuesComeInOrder(String key, String type, String field, String values) {
    List<String> records = new ArrayList<>();
    for (String value : values.split(";", -1)) {
      records.add(record(type, records.size() + 1, field + value));
    }
    List<Integer> order =
        new ArrayList<>(IntStream.rangeClosed(1, records.size()).boxed().toList());
    records.add(record(type, 99, "037A $aOhne Wert"));
    Collections.shuffle(records, new Random(1));
    desk.load(String.join("\n\n", records));
    order.add(99);
    assertThat(sorted(desk, key)).isEqualTo(order);
    Collections.reverse(order.subList(0, order.size() - 1));
    assertThat(sorted(desk, key + " ab")).isEqualTo(order);
  }

  @Test
  void severalKeysSortAsAComparatorDoes() {
    record Letter(int idn, String addressee, int year, String title) {}
    Random random = new Random(16);
    List<Letter> letters =
        IntStream.rangeClosed(1, 300)
            .mapToObj(idn -> new Letter(idn, word(random), 1933 + random.nextInt(3), word(random)))
            .toList();
    desk.load(
        String.join(
            "\n\n",
            letters.stream()
                .map(
                    each ->
                        record(
                            "Da",
                            each.idn(),
                            "011@ $a%d\n021A $a%s\n028P $a%s"
                                .formatted(each.year(), each.title(), each.addressee())))
                .toList()));
    assertThat(sorted(desk, "adr ab, dat, tit desc"))
        .isEqualTo(
            letters.stream()
                .sorted(
                    Comparator.comparing(Letter::addressee, Comparator.reverseOrder())
                        .thenComparing(Letter::year)
                        .thenComparing(Letter::title, Comparator.reverseOrder())
                        .thenComparing(Letter::idn, Comparator.reverseOrder()))
                .map(Letter::idn)
                .toList());
  }

  @Test
  void theOrderFollowsARenamedLinkTarget() {
    desk.load(
        String.join(
            "\n\n",
            record("Tp1", 19, "028A $aAmsel"),
            record("Ac", 27, "021A $aAlle Werke"),
            record("Af", 1, "021A $927\n028A $919\n028P $919"),
            record("Aa", 2, "021A $aMoos\n028A $aMeise\n028P $aMeise")));
    List<String> keys = List.of("tit", "per", "adr");
    assertThat(keys).allSatisfy(key -> assertThat(sorted(desk, key)).containsSubsequence(1, 2));
    desk.load(record("Tp1", 19, "028A $aZeisig") + "\n\n" + record("Ac", 27, "021A $aAlle @Werke"));
    assertThat(keys)
        .allSatisfy(key -> assertThat(sorted(desk, key)).as(key).containsSubsequence(2, 1));
  }

  @Test
  void eachLibrarySortsByItsOwnShelfmarks() {
    desk.load(
        String.join(
            "\n\n",
            record("Aa", 1, "101@ $a1\n209A/01 $aA\n101@ $a12\n209A/01 $aZ"),
            record("Aa", 2, "101@ $a12\n209A/01 $aA"),
            record("Aa", 3, "209A/01 $aM")));
    assertThat(sorted(desk, "sig")).containsExactly(1, 3, 2);
    assertThat(sorted(desk.colleague(new User("otto", "1150", 12)), "sig"))
        .containsExactly(2, 3, 1);
  }

  @Test
  void aRefusalSaysWhatIsPossible() {
    String keys = "tit per adr jah dat sig ddc sgr sys aed";
    assertThat(desk.type("sor jah ort")).contains("„ort“ ist kein Sortierschlüssel", keys);
    assertThat(desk.type("sor ab")).contains(keys);
    assertThat(desk.type("sor tit dez")).contains("gilt nur nach sig");
    assertThat(desk.type("sor tit titel")).contains("zweimal");
  }

  private static String word(Random random) {
    return "a".repeat(2 + random.nextInt(7)) + "b".repeat(random.nextInt(2));
  }

  private static String record(String type, int idn, String fields) {
    return "002@ $0" + type + "\n003@ $0" + idn + "\n" + fields;
  }

  private static List<Integer> sorted(Desk desk, String keys) {
    desk.type("f bbg ?");
    return desk.type("sor " + keys)
        .lines()
        .skip(1)
        .map(row -> Integer.valueOf(row.split("\\|", -1)[1]))
        .toList();
  }
}
