package picaterm.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import picaterm.record.Idn;
import picaterm.text.Progress;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;

/** A 4030 with two publishers, of which the second is deleted. */
class FurtherLinksTest extends AtDesk {
  private static final String FIRST = Idn.complete("900000011");
  private static final String SECOND = Idn.complete("900000012");
  private static final String SCORE = Idn.complete("900000013");
  private static final String ONE =
      "002@ $0Aa\n003@ $0" + SCORE + "\n021A $aLieder\n033A $9" + FIRST + "$pAach";
  private static final String BOTH = ONE + "$9" + SECOND + "$pBonn";

  @BeforeEach
  void dropTheSecondPublisher() {
    desk.load("002@ $0Tb1\n003@ $0" + FIRST + "\n029A $aFink");
    desk.load("002@ $0Tb1\n003@ $0" + SECOND + "\n029A $aStar");
    desk.load(BOTH);
    desk.load(ONE);
    desk.type("f idn " + SECOND + "; loe");
    assertThat(desk.answer(true)).startsWith("OK");
  }

  @Test
  void aVersionThatLinksToItIsNotRestored() {
    History history = desk.catalog().history();
    assertThatThrownBy(() -> history.restore(history.numberOf(SCORE).orElseThrow(), 1, Desk.IDA))
        .hasMessageContaining(SECOND);
  }

  @Test
  void checkFindsALinkToIt() {
    desk.load(BOTH);
    assertThat(desk.catalog().verify(false, finding -> {}, Progress.NONE).faults()).isEqualTo(1);
  }
}
