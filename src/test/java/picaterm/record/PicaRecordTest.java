package picaterm.record;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.field;
import static picaterm.record.Records.record;

import java.util.List;
import org.junit.jupiter.api.Test;

class PicaRecordTest {
  private final PicaRecord held =
      record(
          """
          002@ $0Aa
          021A $aMoos
          101@ $a1
          208@/01 $bx
          209A/01 $aA 1$x00
          208@/03 $bx
          101@ $a02
          208@/01 $by
          """);

  @Test
  void copyNumbersRestartInEachLibrary() {
    assertThat(held.holdings()).extracting(Holding::iln).containsExactly("1", "02");
    assertThat(held.holdings().get(0).copies()).extracting(Copy::number).containsExactly(1, 3);
    assertThat(held.seenBy(2)).hasToString("002@ $0Aa\n021A $aMoos\n101@ $a02\n208@/01 $by\n");
  }

  @Test
  void aCopyTakesItsPlaceByNumber() {
    Holding changed =
        held.holdings()
            .get(0)
            .with(new Copy(2, List.of(field("208@/02 $bn"))))
            .with(new Copy(1, List.of(field("208@/01 $bz"))));
    assertThat(new PicaRecord(changed.fields()))
        .hasToString("101@ $a1\n208@/01 $bz\n208@/02 $bn\n208@/03 $bx\n");
  }

  @Test
  void aFieldIsReplacedOrAddedInTagOrder() {
    assertThat(held.with(field("003@ $0123")).with(field("021A $aFarn")).titleFields())
        .containsExactly(field("002@ $0Aa"), field("003@ $0123"), field("021A $aFarn"));
  }

  @Test
  void occurrenceZeroIsNoOccurrenceButKeepsItsSpelling() {
    assertThat(Tag.of("041A/00").sameAs(Tag.of("041A"))).isTrue();
    assertThat(Tag.of("041A/01").sameAs(Tag.of("041A"))).isFalse();
    assertThat(Tag.of("041A/00")).hasToString("041A/00");
  }

  @Test
  void malformedTagsAreNotParsed() {
    assertThat(List.of("02!A", "321A", "021a", "021A/", "021A/1", "021A/0001", "021A/x1", ""))
        .allMatch(text -> Tag.parse(text).isEmpty());
  }

  @Test
  void theCheckCharacterIsModEleven() {
    assertThat(Idn.complete("110742403")).isEqualTo("1107424038");
    assertThat(Idn.complete("01876701")).isEqualTo("01876701X");
    assertThat(Idn.isValid("01876701x")).isTrue();
    assertThat(Idn.isValid("018767011")).isFalse();
  }
}
