package picaterm.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.text.Unicode;

class SampleTest {
  private final List<PicaRecord> sample = Sample.records();
  private final List<String> idns = sample.stream().map(each -> each.idn().orElseThrow()).toList();

  @Test
  void recordsAndCopiesHaveSoundNumbersOfTheirOwn() {
    assertThat(idns).hasSizeGreaterThan(55).doesNotHaveDuplicates().allMatch(Idn::isValid);
    assertThat(
            sample.stream()
                .flatMap(each -> copies(each).stream())
                .map(copy -> copy.epn().orElseThrow()))
        .doesNotHaveDuplicates()
        .allMatch(Idn::isValid);
  }

  @Test
  void everyRecordIsDecomposedAndStampedAndSaysThatItIsMadeUp() {
    for (PicaRecord record : sample) {
      assertThat(record.toString())
          .isEqualTo(Unicode.nfd(record.toString()))
          .contains("001A ", "001B ", "001D ")
          .containsPattern("(037A|050C) \\$aErfunden")
          .doesNotContain("007K ");
    }
  }

  @Test
  void linksStayInsideTheSampleExceptToFormTerms() {
    List<Field> fields = sample.stream().flatMap(record -> record.fields().stream()).toList();
    assertThat(
            fields.stream()
                .filter(each -> !each.is("013D"))
                .flatMap(each -> each.values('9').stream()))
        .isNotEmpty()
        .isSubsetOf(idns);
    assertThat(fields.stream().filter(each -> each.is("013D")))
        .allMatch(term -> Idn.isValid(term.value('9').orElseThrow()));
  }

  @Test
  void theNotationIsTheShelfmarkWithPaddedNumbers() {
    assertThat(sample.stream().filter(record -> record.field("036F").isPresent()))
        .isNotEmpty()
        .allSatisfy(
            record ->
                assertThat(record.value("036F", 'x'))
                    .isEqualTo(copies(record).get(0).shelfmark().map(SampleTest::padded)));
  }

  private static String padded(String shelfmark) {
    return Pattern.compile("[0-9]+")
        .matcher(shelfmark)
        .replaceAll(digits -> "%04d".formatted(Integer.parseInt(digits.group())));
  }

  private static List<Copy> copies(PicaRecord record) {
    return record.holdings().stream().flatMap(holding -> holding.copies().stream()).toList();
  }
}
