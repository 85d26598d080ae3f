package picaterm.marc.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.record.Records.record;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.marc.Marc;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Corpus;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Severity;
import picaterm.validation.Validator;

class AuthorityReadingTest {
  private static final Directories DIRECTORIES = Directories.standard();

  /** The system's own and local fields, which MARC does not carry. */
  private static final Set<String> NOT_SENT =
      Set.of(
          "001@", "001A", "001B", "001D", "001U", "001X", "012A", "042@", "046Z", "070A", "070B");

  private final MarcToPica reader = new MarcToPica(DIRECTORIES);
  private final Marc writer = new Marc(DIRECTORIES, LinkTargets.NONE);
  private final Links links = new Links(DIRECTORIES);

  private static List<String> lines(PicaRecord record) {
    return record.fields().stream().map(Field::toString).toList();
  }

  private static List<String> errors(PicaRecord record) {
    return new Validator(DIRECTORIES)
        .check(record, LinkTargets.NONE).stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(finding -> Language.ENGLISH.say(finding.message()))
            .toList();
  }

  /**
   * A link counts by its number and the name that it shows, since MARC lacks the target's level.
   */
  private List<String> content(PicaRecord record) {
    return record.fields().stream()
        .filter(field -> !NOT_SENT.contains(field.tag().name()))
        .map(
            field ->
                links.own(DIRECTORIES.authority(), field)
                    + (field.value('9').isEmpty()
                        ? ""
                        : " = " + links.heading(DIRECTORIES.authority(), field, LinkTargets.NONE)))
        .toList();
  }

  private static List<Record> realAuthorities() throws IOException {
    List<Record> all = new ArrayList<>();
    for (String file :
        List.of("gnd/ada-lovelace.mrc", "gnd/gnd-dump.mrc.gz", "marc/gnd-oai-person.xml")) {
      MarcSamples.corpus(file).stream()
          .filter(each -> each.getLeader().getTypeOfRecord() == 'z')
          .forEach(all::add);
    }
    return all;
  }

  @Test
  void theGndsOwnMarcIsCarriedWholeAndIsValid() throws IOException {
    List<MarcToPica.Result> results =
        realAuthorities().stream().map(MarcRecord::of).map(reader::convert).toList();
    assertThat(results).hasSizeGreaterThanOrEqualTo(9);
    assertThat(results.stream().flatMap(each -> each.notCarried().stream())).isEmpty();
    assertThat(results.stream().flatMap(each -> errors(each.record()).stream())).isEmpty();
  }

  @Test
  void theGndsOwnMarcGoesOutAsItCame() throws IOException {
    List<String> changed = new ArrayList<>();
    int count = 0;
    for (Record theirs : realAuthorities()) {
      List<String> ours =
          writer
              .convert(reader.convert(MarcRecord.of(theirs)).record())
              .getVariableFields()
              .stream()
              .map(Object::toString)
              .toList();
      count += theirs.getVariableFields().size();
      theirs.getVariableFields().stream()
          .map(Object::toString)
          .filter(field -> !ours.contains(field))
          .forEach(changed::add);
    }
    assertThat(count).isGreaterThan(1000);
    // The record of 2019 has an 008/15 that the concordance does not give.
    assertThat(changed).allMatch(field -> field.startsWith("008 090914"));
  }

  @Test
  void aPersonAgreesWithHerPicaTwinWhereTheRecordWasNotEdited() throws IOException {
    PicaRecord read =
        reader.convert(MarcRecord.of(MarcSamples.corpus("gnd/ada-lovelace.mrc").get(0))).record();
    PicaRecord twin = Corpus.normalized("serializations/ada-lovelace.dat").get(0);
    Set<String> unedited =
        Set.of(
            "002@", "003@", "003U", "007K", "007N", "032T", "042A", "042B", "047A", "047C", "050C",
            "060R", "065R");
    assertThat(content(read))
        .containsAll(
            content(twin).stream()
                .filter(line -> unedited.contains(line.substring(0, 4)))
                .toList());
    assertThat(lines(read))
        .contains(
            "028@ $dAda Augusta$aByron$4nafr",
            "028R $9118518208$7Tp$Agnd$0118518208$E1788$G1824$dGeorge Gordon Byron$aByron$lBaron$4bezf$vVater");
  }

  @Test
  void realRecordsOfEveryTypeComeBackFromMarc() throws IOException {
    List<PicaRecord> records = new ArrayList<>();
    for (String file :
        List.of(
            "gnd/gnd-mixed-100.dat",
            "gnd/gnd-mixed-10.dat.gz",
            "gnd/gnd-dump-with-one-invalid.dat.gz",
            "gnd/pairs.picaplus.txt",
            "dnb/mixed-500.dat")) {
      MarcSamples.pica(file).stream().filter(PicaRecord::isAuthority).forEach(records::add);
    }
    assertThat(records.stream().map(each -> each.type().substring(0, 2)))
        .contains("Tp", "Tn", "Tb", "Tf", "Tu", "Ts", "Tg");
    List<String> changed = new ArrayList<>();
    int count = 0;
    for (PicaRecord record : records) {
      MarcToPica.Result back = reader.convert(MarcRecord.of(writer.convert(record)));
      List<String> read = content(back.record());
      count += content(record).size();
      content(record).stream().filter(line -> !read.contains(line)).forEach(changed::add);
      changed.addAll(back.notCarried());
      assertThat(errors(back.record())).as(record.toString()).isSubsetOf(errors(record));
    }
    // MARC has no place for the order of former URIs, for "ger" in 040, or for @ in 913.
    assertThat(changed).hasSizeLessThan(count / 150);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "002@ $0Tp1\n003@ $0100000010\n008@ $azd",
        "002@ $0Tp1\n003@ $0100000010\n008@ $azu\n039I $9118542257$7Tp$Agnd$0118542257$aGrimm, Jacob",
        "002@ $0Ts1\n003@ $0100000010\n008@ $ad\n041A $aMoos",
        "002@ $0Tb3\n003@ $0100000010\n008@ $au\n029A $aMoosverein\n039I $9100000029$7Tb$aFarnverein",
        "002@ $0Tg1\n003@ $0100000010\n008@ $ag\n039G $ag$9100000029$7Tg$aAach\n065A $aMoos$gAach",
        "002@ $0Tn6\n003@ $0100000010\n028A $dIda$cvon der$aAmsel",
        "002@ $0Ts1e\n003@ $0100000010\n037G $cT2--49435$d2\n041A $aMoos$xPflege\n041O $9100000029$8Farn",
        "002@ $0Tf1\n003@ $0100000010\n030A $aDie @Moostage$bJugend$n2.$d1974$cAach"
      })
  void madeUpStubsAndRareTypesComeBackUnchanged(String plain) {
    MarcToPica.Result back = reader.convert(MarcRecord.of(writer.convert(record(plain))));
    assertThat(lines(back.record())).isEqualTo(lines(record(plain)));
    assertThat(back.notCarried()).isEmpty();
  }

  @Test
  void aForeignRecordKeepsItsNumberAndGetsRelationsForWhatItsHeadingSays() {
    MarcToPica.Result person =
        reader.convert(
            MarcRecord.of(
                MarcSamples.of(
                    'z',
                    "001 n1",
                    "003 XX-1",
                    "100 1 $aAmsel, Ida,$qIda Marie$d1894-1971",
                    "500 1 $0(XX-1)n2$0(DE-588)118542257$aGrimm, Jacob$iColleague",
                    "999   $ax")));
    assertThat(lines(person.record()))
        .containsExactly(
            "002@ $0Tp6",
            "006Y $0(XX-1)n1",
            "028A $dIda$aAmsel",
            "028R $7gnd/118542257$dJacob$aGrimm$4rela$vColleague",
            "060R $a1894$b1971$4datl");
    assertThat(person.notCarried()).containsExactly("100 $q", "500 $0", "999");
    assertThat(errors(person.record())).noneMatch(error -> error.contains("$7"));
    assertThat(
            lines(
                reader
                    .convert(MarcRecord.of(MarcSamples.of('z', "100 1 $aAmsel, Ida$tMoos")))
                    .record()))
        .containsExactly("002@ $0Tu6", "022A $aMoos", "028R $dIda$aAmsel$4aut1");
  }
}
