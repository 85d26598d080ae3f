package picaterm.exchange.html;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineBreaksTest {
  @Test
  void aShelfmarkBreaksAfterABlankOrHyphen() {
    assertThat(LineBreaks.lines("EB 2026/17-A.01.0001", 14))
        .containsExactly("EB 2026/17-", "A.01.0001");
  }

  @Test
  void textWithoutBlanksBreaksByItsWidth() {
    assertThat(LineBreaks.lines("東京の手紙", 4)).containsExactly("東京", "の手", "紙");
  }
}
