package picaterm.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.directory.CodeTable;
import picaterm.directory.Directories;
import picaterm.directory.ValueRules;
import picaterm.pica3.Links;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Severity;

class RulesOnRealRecordsTest {
  private static final Directories DIRECTORIES = Directories.standard();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dnb/mixed-500.dat",
        "gnd/gnd-mixed-100.dat",
        "dnb/zdb-serials-with-holdings-10.dat"
      })
  void errorsAndWarningsOfSlipsAreRare(String file) {
    List<PicaRecord> records = Corpus.normalized(file);
    Validator validator = new Validator(DIRECTORIES);
    List<List<Finding>> findings =
        records.stream()
            .map(record -> validator.check(record, DIRECTORIES.formTerms()::record))
            .toList();
    assertThat(with(findings, finding -> finding.severity() == Severity.ERROR))
        .hasSizeLessThanOrEqualTo(records.size() * 2 / 100);
    assertThat(
            with(
                findings,
                finding ->
                    Language.GERMAN
                        .say(finding.message())
                        .matches(".*(aufgeteilt|schon eine Signatur).*")))
        .hasSizeLessThanOrEqualTo(records.size() / 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dnb/mixed-500.dat", "gnd/gnd-mixed-100.dat"})
  void theRolesAndRelationsInUseAreOfferedForTheirFields(String file) {
    Links links = new Links(DIRECTORIES);
    for (PicaRecord record : Corpus.normalized(file)) {
      for (Field field : record.fields()) {
        for (ValueRules.Rule rule : DIRECTORIES.values().of(record.type(), field.tag())) {
          if (rule.code() == '4') {
            CodeTable table = DIRECTORIES.values().table(rule.check());
            assertThat(links.own(DIRECTORIES.forType(record.type()), field).values('4'))
                .as(field.toString())
                .allMatch(code -> table.fits(table.find(code).orElseThrow(), field.tag().name()));
          }
        }
      }
    }
  }

  private static List<List<Finding>> with(List<List<Finding>> records, Predicate<Finding> kind) {
    return records.stream().filter(findings -> findings.stream().anyMatch(kind)).toList();
  }
}
