package picaterm.marc.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Severity;
import picaterm.validation.Validator;

class HoldingReadingTest {
  private final MarcToPica reader = new MarcToPica(Directories.standard());

  private static List<String> lines(List<Field> fields, Set<String> tags) {
    return fields.stream()
        .filter(field -> tags.contains(field.tag().name()))
        .map(field -> new Field(field.tag().withNumber(1), field.subfields()).toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"zdb-holdings.mrc", "sru-zdb-holdings-2025.xml", "sru-dnb-a.xml"})
  void realHoldingsAreCarriedWholeAndAreValidCopies(String file) throws IOException {
    List<MarcToPica.Result> results =
        MarcSamples.corpus("marc/" + file).stream()
            .filter(each -> each.getLeader().getTypeOfRecord() == 'y')
            .map(MarcRecord::of)
            .map(reader::convert)
            .toList();
    assertThat(results).isNotEmpty();
    assertThat(results.stream().flatMap(each -> each.notCarried().stream())).isEmpty();
    for (MarcToPica.Result result : results) {
      PicaRecord title =
          result.record().with(Field.of("002@", '0', "Abvz")).with(Field.of("021A", 'a', "Moos"));
      assertThat(title.value("247C", 'T')).isPresent();
      assertThat(new Validator(Directories.standard()).check(title, LinkTargets.NONE))
          .filteredOn(finding -> finding.severity() == Severity.ERROR)
          .map(finding -> Language.ENGLISH.say(finding.message()))
          .as(title.toString())
          .isEmpty();
    }
  }

  @Test
  void holdingsAgreeWithTheirPicaTwinsOfTheSameVersion() throws IOException {
    Map<String, List<Field>> twins = new HashMap<>();
    Corpus.normalized("dnb/zdb-serials-with-holdings-10.dat").stream()
        .flatMap(title -> title.holdings().stream())
        .flatMap(holding -> holding.copies().stream())
        .forEach(
            copy ->
                twins.put(
                    new PicaRecord(copy.fields()).value("203@", '0').orElseThrow(), copy.fields()));
    Set<String> compared =
        Set.of(
            "203@", "206W", "206X", "208@", "209A", "209B", "209C", "231@", "237A", "245G", "245Z");
    int pairs = 0;
    int fields = 0;
    List<String> missing = new ArrayList<>();
    for (Record marc : MarcSamples.corpus("marc/zdb-holdings.mrc")) {
      List<Field> read = reader.convert(MarcRecord.of(marc)).record().fields();
      List<Field> twin = twins.getOrDefault(marc.getControlNumber(), List.of());
      if (lines(read, Set.of("201B")).equals(lines(twin, Set.of("201B")))) {
        pairs++;
        List<String> theirs = lines(twin, compared);
        fields += theirs.size();
        theirs.stream().filter(line -> !lines(read, compared).contains(line)).forEach(missing::add);
      }
    }
    assertThat(pairs).isGreaterThan(200);
    // Most of these are loan codes without a shelfmark, which the MARC of that time left out.
    assertThat(missing).hasSizeLessThan(fields / 25);
  }

  @Test
  void foreignHoldingsNameTheirTitleByItsOwnNumber() {
    MarcToPica.Result result =
        reader.convert(
            MarcRecord.of(
                MarcSamples.of(
                    'x',
                    "001 h7",
                    "003 XX-1",
                    "004 t3",
                    "852 0 $aXX-1$bMain$cStacks$hQK533$i.A5$p3100$xbent",
                    "866 41$80$av.1-5$zno index")));
    assertThat(result.record().fields())
        .map(Field::toString)
        .containsExactly(
            "006Y $0(XX-1)t3",
            "206Z/01 $0(XX-1)h7",
            "208@/01 $bx",
            "209A/01 $aQK533 .A5$fMain, Stacks$x00",
            "209B/01 $av.1-5$x32",
            "209B/01 $ano index$x34",
            "237A/01 $abent",
            "247C/01 $TXX-1");
    assertThat(result.notCarried()).containsExactly("852 $p");
  }
}
