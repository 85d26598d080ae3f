package picaterm.pica3;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.record.Idn;

class LinkedFieldTest {
  @Test
  void aClassMarkThatIsGluedToItsNumberKeepsItsFirstDigit() {
    for (String number : new String[] {Idn.complete("99000001"), Idn.complete("990000010")}) {
      for (int digit = 0; digit <= 9; digit++) {
        assertThat(LinkedField.numberIn(number + digit + "3.48$jMoose")).isEqualTo(number);
      }
    }
  }
}
