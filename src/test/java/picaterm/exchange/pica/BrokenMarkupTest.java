package picaterm.exchange.pica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static picaterm.exchange.Exchange.bytes;
import static picaterm.exchange.Exchange.faults;
import static picaterm.exchange.Exchange.records;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.text.Language;
import picaterm.text.Refusal;

class BrokenMarkupTest {
  private static final String XML =
      "<record><datafield tag='021A'><subfield code='a'>%s</subfield></datafield></record>\n";
  private static final String JSON = "[[\"021A\",null,\"a\",\"%s\"]]\n";

  @Test
  void anInvalidByteHasItsPlaceAndSpoilsOnlyItsRecord() {
    assertOnlyTheSecondIsRefused("<collection>" + three(XML) + "</collection>", "column 51");
    assertOnlyTheSecondIsRefused(three(JSON), "column 21");
    String packed = "<recordData>" + XML.replace("<", "&lt;").strip() + "</recordData>\n";
    assertOnlyTheSecondIsRefused("<collection>" + three(packed) + "</collection>", "column");
  }

  @Test
  void aCharacterOfTwoUnitsIsNoInvalidByteWhereverItFalls() {
    String value = "x𠀀".repeat(40_000);
    assertThat(records(bytes(XML.formatted(value))).get(0).value("021A", 'a')).contains(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <collection><record>               | bricht vorzeitig ab
          <collection><a></collection>       | Hier fehlt </a>
          <collection>A & B</collection>     | &amp; geschrieben
          <collection>&nbsp;</collection>    | &amp; geschrieben
          <collection>1 < 2</collection>     | &lt; geschrieben
          <collection>‡</collection>         | Zeichen 1f
          <collection><p:a/></collection>    | Präfix
          <collection a=1/>                  | Attribute
          <collection/><collection/>         | außerhalb des Wurzelelements
          [["021A",null,"a","Moos            | bricht vorzeitig ab
          [["021A",null "a","Moos"]]         | ist hier nicht erwartet
          [["021A",None,"a","Moos"]]         | „None“ ist hier nicht erwartet
          [["021A",null,"a","C:\\x"]]        | Backslash
          [["021A",null,"a","‡"]]            | Steuerzeichen
          """)
  void theParsersFaultsAreSaidInTheUsersLanguage(String file, String words) {
    Refusal refusal = catchThrowableOfType(Refusal.class, () -> records(bytes(file)));
    assertThat(Language.GERMAN.say(refusal.reason())).contains("Zeile 1", words);
  }

  private static String three(String record) {
    return record.formatted("Mühle") + record.formatted("M~hle") + record.formatted("Öl");
  }

  private static void assertOnlyTheSecondIsRefused(String text, String column) {
    byte[] file = bytes(text);
    file[bytes(text.substring(0, text.indexOf('~'))).length] = (byte) 0xFC;
    assertThat(records(file))
        .map(record -> record.value("021A", 'a').orElseThrow())
        .containsExactly("Mühle", "Öl");
    assertThat(faults(file)).singleElement().asString().contains("line 2, " + column, "byte FC");
  }
}
