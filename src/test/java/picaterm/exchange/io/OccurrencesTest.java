package picaterm.exchange.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.text.Message;

class OccurrencesTest {
  private static final String KEY = "exchange.ead.no-gnd";

  @Test
  void casesWithCommasOfTheirOwnAreKeptApart() {
    Occurrences names = new Occurrences(KEY);
    names.add("Moosbund");
    names.add("Farnkreis");
    assertThat(names.remarks()).containsExactly(Message.of(KEY, 2L, "Moosbund, Farnkreis"));
    names.add("Amsel, Ida");
    assertThat(names.remarks())
        .containsExactly(Message.of(KEY, 3L, "Moosbund; Farnkreis; Amsel, Ida"));
  }
}
