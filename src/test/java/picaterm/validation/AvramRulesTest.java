package picaterm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.text.Language;

class AvramRulesTest {
  private final Validator validator =
      new Validator(
          Directories.withTitles(
              Directory.parse(
                  """
                  {"codelists": {"languages": {"codes": {"ger": "Deutsch", "eng": {}}}},
                   "fields": {
                    "002@": {"pica3": "0500", "subfields": {"0": {"positions": {"01": {"codes": {"a": {}}}}}}},
                    "010@": {"pica3": "1500", "subfields": {"a": {"codes": "languages"}, "c": {"codes": "elsewhere"}}},
                    "011@": {"subfields": {"a": {"required": true, "pattern": "^\\\\d{4}"}, "n": {"deprecated": true}}},
                    "021A": {"pica3": "4000", "required": true},
                    "203@": {"pica3": "7800", "required": true},
                    "209Ax00": {"pica3": "7100"}}}
                  """)));

  @Test
  void aRecordThatObeysHasNoFinding() {
    assertThat(findings("002@ $0Aa;010@ $ager$cxyz;011@ $a1950?;021A $aMoos$qoffen")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          002@ $0Aa | the required field 4000 is missing
          002@ $0Ab;021A $aMoos | 0500: $0 position 2: "b" is not a valid code; expected: a
          002@ $0A;021A $aMoos | 0500: $0 position 2: "A" is too short
          002@ $0Aa;010@ $afre;021A $aMoos | 1500: $a "fre" is not a valid code; expected: ger, eng
          002@ $0Aa;011@ $aum 1950;021A $aMoos | 011@: $a "um 1950" does not have the form ^\\d{4}
          002@ $0Aa;011@ $a1950$num 1950;021A $aMoos | 011@: the subfield $n is deprecated
          002@ $0Aa;021A $aMoos;203@/01 $01;209A/02 $aA$x00 | 7100: the required field 7800 is missing
          """)
  void aBreachIsNamed(String fields, String message) {
    assertThat(findings(fields)).containsExactly(message);
  }

  @Test
  void aRequiredSubfieldIsMissed() {
    assertThat(findings("002@ $0Aa;011@ $n1950;021A $aMoos"))
        .contains("011@: the required subfield $a is missing");
  }

  private List<String> findings(String fields) {
    PicaRecord record =
        new PicaRecord(Arrays.stream(fields.split(";")).map(Records::field).toList());
    return validator.check(record, LinkTargets.NONE).stream()
        .map(finding -> Language.ENGLISH.say(finding.message()))
        .toList();
  }
}
