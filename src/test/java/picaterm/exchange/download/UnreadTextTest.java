package picaterm.exchange.download;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text in a download file that would otherwise go unseen. */
class UnreadTextTest {
  private static final String SET = "SET: S1 [1] TTL: 1   PPN: 19   SEITE1 .";

  @ParameterizedTest
  @CsvSource(
      delimiter = '⇔',
      textBlock =
          """
          3000 !11!, Herausgeber ⇔ , Herausgeber
          1131 !11! 1901-1978 ⇔ 1901-1978
          3000 !11!Amsel, Ida [Tp1]4060 4 Hefte ⇔ 4060 4 Hefte
          """)
  void textThatCannotBeAnExpansionIsKeptAndQuoted(String line, String quoted) {
    byte[] file = bytes("0500 Aa\n" + line + "\n");
    assertThat(faults(file)).singleElement().asString().contains('"' + quoted + '"');
    assertThat(records(file).get(0).fields().toString()).contains(quoted);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3000 !11!Amsel, Ida [Tp1]$4aut",
        "3000 !11!Amsel, Ida *1894-* ; ID: gnd/x",
        "3210 !11!Amsel, Ida [Tp1]$aMoos [Tu1]",
        "4180 #1#!11!--Advz--Bund [Tb1]: Hefte ; 7"
      })
  void anExpansionIsReadInSilence(String line) {
    assertThat(faults(bytes("0500 Aa\n" + line + "\n"))).isEmpty();
  }

  @Test
  void aSecondLinkIsAnError() {
    byte[] file = bytes("0500 Aa\n3010 !11! !22!\n");
    assertThat(faults(file)).singleElement().asString().contains("\"!22!\" is a second link");
    assertThat(records(file)).isEmpty();
  }

  @Test
  void textBesideTheLinesAboveARecordIsQuoted() {
    assertThat(faults(bytes(SET + "4060 4 Hefte\n0500 Aa\n4000 Moos\n")))
        .singleElement()
        .asString()
        .contains("\"4060 4 Hefte\" is not stored");
    assertThat(
            String.join("\n", faults(bytes(SET + "034D ƒa4\n002@ ƒ0Aa\n021A ƒaMoos\n[Notiz]\n"))))
        .contains("\"034D ƒa4\" is not stored", "\"[Notiz]\" is not stored");
  }
}
