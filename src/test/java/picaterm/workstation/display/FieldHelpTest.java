package picaterm.workstation.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picaterm.workstation.AtDesk;

class FieldHelpTest extends AtDesk {
  @Test
  void helpSaysWhatJoinsRepeatedValues() {
    assertThat(desk.type("h 4030")).contains("(weitere nach „␣;␣“)");
    assertThat(desk.type("h 5560")).contains("(weitere nach „␣$␣“)");
  }

  @Test
  void helpLeavesOutTheExpansionWhichNobodyTypes() {
    assertThat(desk.type("h 1131")).contains("$9").doesNotContain("$8");
  }

  @Test
  void helpSaysWhereArchiveRecordsDiffer() {
    assertThat(desk.type("h 3010")).containsPattern("In Archivalien: .*nicht wiederholbar");
    assertThat(desk.type("h 4000")).doesNotContain("In Archivalien");
  }
}
