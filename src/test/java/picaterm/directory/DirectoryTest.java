package picaterm.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.record.Corpus;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.text.Language;
import picaterm.text.Refusal;

class DirectoryTest {
  private final Directories directories = Directories.standard();

  @ParameterizedTest
  @CsvSource({
    "Aa, 4000, 021A $a1", "Aa, 3005, 028B/05 $a1", "Aa, 5100, 041A/00 $a1", "Aa, 5199, 041A/99 $a1",
    "Aa, 5443, 045J/03 $g1", "Aa, 4510, 071A $a1", "Aa, 4699, 079V $a1",
        "Aa, 7109, 209A/03 $f1$x09",
    "Aa, 7100, 209A/03 $a1$x00", "Aa, 7042, 208@/42 $b1", "Aa, E120, 208@/120 $b1",
        "Da, 4510, 070M $a1",
    "Da, 4520, 071A $a1", "ha, 3148, 029D/08 $a1", "Qd, 4181, 036F/01 $x1", "Va, 1131, 013D $a1",
    "La, 3191, 029Q $a1", "Tp1, 100, 028A $a1", "Tu1, 903, 047A/03 $e1"
  })
  void numberAndFieldFindEachOther(String type, String number, String field) {
    Directory directory = directories.forType(type);
    assertThat(directory.of(Records.field(field))).map(FieldDefinition::number).contains(number);
    assertThat(directory.byNumber(number).orElseThrow().tag().name())
        .isEqualTo(field.substring(0, 4));
  }

  @Test
  void noTwoNumbersShareAField() {
    for (Directory directory :
        List.of(directories.title(), directories.archive(), directories.authority())) {
      assertThat(directory.fields())
          .map(field -> field.tag() + field.counter())
          .doesNotHaveDuplicates();
      assertThat(directory.fields())
          .allSatisfy(
              field -> {
                assertThat(field.subfields())
                    .isNotEmpty()
                    .noneMatch(each -> each.label(Language.GERMAN).isBlank());
                for (String codes : field.index().values()) {
                  // ^ follows the link, while + and ! only say how the codes count.
                  assertThat(codes.replace('^', '9').replaceAll("[+!]", "").chars())
                      .as("%s", field)
                      .allMatch(code -> field.subfield((char) (int) code).isPresent());
                }
              });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Aa", "Daxe", "Tp1"})
  void everyFieldHasAnExampleThatReadsWithoutAFault(String type) {
    Pica3 pica3 = new Pica3(directories);
    for (FieldDefinition field : directories.forType(type).fields()) {
      assertThat(field.example()).as("example of %s", field).isNotBlank();
      boolean inCopy = field.tag().level() == Level.COPY && !field.opensCopy();
      String line = field.number() + " " + field.example().replace("!IDN!", "!123456789!");
      String text = "002@ $0" + type + (inCopy ? "\n7001 x\n" : "\n") + line;
      Reading reading = pica3.read(text, PicaRecord.EMPTY, directories.formTerms()::record);
      assertThat(reading.faults()).as(line).isEmpty();
      assertThat(reading.fields())
          .as(line)
          .anyMatch(each -> each.field().tag().name().equals(field.tag().name()));
    }
  }

  /** Read from the files, because a directory shows the German name where the English is absent. */
  @ParameterizedTest
  @ValueSource(strings = {"title.json", "archive.json", "authority.json"})
  void everyLabelIsShortAndHasItsEnglish(String file) throws IOException {
    try (InputStream in = Directories.class.getResourceAsStream(file)) {
      assertThat(labelled(new AvramNode(file, JSON.std.mapFrom(in))))
          .isNotEmpty()
          .allSatisfy(
              node -> {
                assertThat(node.text("label")).as(node.place()).hasSizeBetween(1, 45);
                assertThat(node.text("_en")).as(node.place()).hasSizeBetween(1, 45);
              });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Aa, 3010, Tp Tn",
    "Aa, 3110, Tb Tf Tg",
    "Aa, 1131, Ts",
    "Aa, 4105, Q q V v Hc Dc Lc",
    "Da, 3031, Tp Tn",
    "Da, 3130, Tb Tf Tg",
    "Da, 4180, Q q V v",
    "Da, 4181, Q q V v",
    "Tp1, 500, Tp Tn",
    "Tp1, 510, Tb Tg",
    "Tp1, 511, Tf",
    "Tp1, 530, Tu",
    "Tp1, 550, Ts",
    "Tp1, 551, Tg"
  })
  void aLinkFieldNamesTheTypesOfItsTargets(String type, String number, String targets) {
    assertThat(directories.forType(type).byNumber(number).orElseThrow().linkTypes())
        .containsExactly(targets.split(" ", -1));
  }

  @Test
  void archiveRecordsHaveFourFieldGroupsAndTitlesTwenty() {
    assertThat(groups(directories.archive())).isEqualTo(4);
    assertThat(groups(directories.title())).isEqualTo(20);
  }

  @Test
  void aFieldLikeAnotherSharesItsSubfieldsButNotItsName() {
    FieldDefinition addressee = directories.archive().byNumber("3032").orElseThrow();
    assertThat(addressee.label(Language.GERMAN)).isEqualTo("3. Adressat");
    assertThat(addressee.label(Language.ENGLISH)).isEqualTo("Addressee 3");
    assertThat(addressee.subfields())
        .map(SubfieldDefinition::notation)
        .contains("!…!", ", ", " <…>", " %", "$B", "");
    assertThat(addressee.index()).containsKeys("per", "adr");
    assertThat(addressee.linkTypes()).contains("Tp");
    assertThat(addressee.repeatable()).isFalse();
    assertThat(directories.archive().byNumber("3039").orElseThrow().repeatable()).isTrue();
  }

  @Test
  void copiesCanBeNamedByTheirLaterNumbers() {
    assertThat(directories.title().byNumber("E002")).map(FieldDefinition::number).contains("7002");
    assertThat(directories.title().byNumber("E000")).isEmpty();
    assertThat(directories.authority().byNumber("E001")).isEmpty();
  }

  @Test
  void everySearchKeyHasAField() {
    assertThat(
            directories.title().fields().stream().flatMap(field -> field.index().keySet().stream()))
        .contains(
            "tit tst per kor sw idn num isb iss bbg sen aed cod iae iah iad sig slk epn ort vlg spr adr jah dat"
                .split(" ", -1));
    assertThat(directories.authority().byNumber("035").orElseThrow().index())
        .containsAllEntriesOf(Map.of("nid", "0"));
  }

  @Test
  void everyFieldOfTheReferenceTablesIsThereWithItsTag() throws IOException {
    for (Map.Entry<String, Directory> table :
        Map.of(
                "dnb-title-fields.tsv",
                directories.title(),
                "gnd-fields.tsv",
                directories.authority())
            .entrySet()) {
      for (String row : Files.readAllLines(Corpus.file("../reference/" + table.getKey()))) {
        String[] cells = row.split("\t", -1);
        if (cells[0].matches("[0-9]+")) {
          assertThat(table.getValue().byNumber(cells[0]))
              .as(cells[0])
              .map(field -> field.tag().toString())
              .contains(cells[1].replace("/XX", ""));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"dnb-title-fields.tsv, Aa", "gnd-fields.tsv, Tp1"})
  void everySubfieldOfTheReferenceTablesIsThere(String table, String type) throws IOException {
    // The tables also list what a link's expansion brings along; that is not the field's own.
    Pattern expansion =
        Pattern.compile("^Expansion|versteckt|übergeordneten Titels|^Geburtsjahr|^Todesjahr");
    for (String row : Files.readAllLines(Corpus.file("../reference/" + table))) {
      String[] cells = row.split("\t", -1);
      if (cells[0].matches("[0-9]+") && !expansion.matcher(cells[10]).find()) {
        FieldDefinition field = directories.forType(type).byNumber(cells[0]).orElseThrow();
        boolean counter = cells[5].equals("x") && !field.counter().isEmpty();
        assertThat(counter || field.subfield(cells[5].charAt(0)).isPresent()).as(row).isTrue();
      }
    }
  }

  @Test
  void anotherNetworksAvramFileLoads() throws IOException {
    Directory k10plus =
        Directory.parse(Files.readString(Corpus.file("../reference/k10plus-title-avram.json")));
    assertThat(k10plus.of(Records.field("041A/17 $aMoos")))
        .map(FieldDefinition::number)
        .contains("5117");
    assertThat(k10plus.byNumber("4000").orElseThrow().subfield('d').orElseThrow().notation())
        .isEqualTo("$d");
    assertThat(k10plus.byNumber("3000").orElseThrow().expands()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"fields": | not valid JSON: line 1, column 11
          <project> | not valid JSON: line 1, column
          {} | "fields"
          """)
  void aFaultyFileIsRefusedWithThePlace(String avram, String message) {
    assertThatThrownBy(() -> Directory.parse(avram))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  private static Stream<AvramNode> labelled(AvramNode node) {
    Stream<AvramNode> below =
        node.keys().stream()
            .filter(key -> node.values().get(key) instanceof Map)
            .flatMap(key -> labelled(node.child(key).withRuleKeys()));
    return node.has("label") ? Stream.concat(Stream.of(node), below) : below;
  }

  private static long groups(Directory directory) {
    return directory.fields().stream().filter(field -> field.number().matches("4[56].0")).count();
  }
}
