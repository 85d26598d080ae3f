package picaterm.directory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.record.Records;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Message;

class AvramTest {
  private static final String SOUND = "\"021A\": {\"pica3\": \"4000\", \"subfields\": {\"a\": {}}}";

  @ParameterizedTest
  @CsvSource({
    "028B/01-02, 3001-3002, 028B/02 $aAmsel, 3002",
    "045B/00, 5020, 045B $aHkm, 5020",
    "209Ax00-09, 7100-7109, 209A/03 $aA$x04, 7104",
    "209A/$x10-19, 7110-7119, 209A/01 $aA$x10, 7110",
    "247Ax0-9, 4850-4859, 247A/01 $aA$x7, 4857",
    "208@, E001, 208@/12 $bx, E012",
    "001U, 000K, 001U $0utf8, 000K"
  })
  void tagOccurrenceAndCounterMayBeLeftToTheKey(
      String key, String numbers, String field, String number) {
    Directory directory =
        Directory.parse("{\"fields\": {\"%s\": {\"pica3\": \"%s\"}}}".formatted(key, numbers));
    assertThat(directory.faults()).isEmpty();
    assertThat(directory.of(Records.field(field))).map(FieldDefinition::number).contains(number);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "209F": {"pica3": "7200-7119"} | /fields/209F: "pica3" cannot be 7200-7119
          "037A": {"pica3": "4201", "subfields": []} | "subfields" cannot be []
          "021A": {"pica3": "4001"} | line 1, column 64: "021A" stands twice
          "037A": 4201 | "037A" cannot be 4201
          "37A": {"pica3": "4201"} | "tag" cannot be 37A
          "037A": {"pica3": "4201", "tag": "037B"} | "tag" cannot be 037B
          "028B/01": {"pica3": "3001", "occurrence": "02"} | "occurrence" cannot be 02
          "028B/09-01": {"pica3": "3001"} | "occurrence" cannot be 09-01
          "037A": {"pica3": "4201", "_like": "3000"} | "_like" cannot be 3000
          "037A": {"pica3": "4201", "_last": ["none"]} | "_last"
          "037A": {"pica3": "4201", "_times": 2000000000} | "_times"
          "037A": {"pica3": "4201", "repeatable": "yes"} | "repeatable" cannot be yes
          "037A": {"pica3": "4201", "subfields": {"ab": {}}} | "code" cannot be ab
          "037A": {"pica3": "4201", "subfields": {"a": {"pattern": "("}}} | "pattern" cannot be (
          "036E/00-01": {"pica3": "3999-4000"} | 4000 is already taken
          "021A/00": {"pica3": "4001"} | already describes 021A
          """)
  void aFaultyEntryIsNamedAndSkipped(String entry, String message) {
    Directory directory = Directory.parse("{\"fields\": {" + SOUND + ", " + entry + "}}");
    assertThat(directory.fields()).map(FieldDefinition::number).containsExactly("4000");
    assertThat(directory.faults())
        .map(Language.ENGLISH::say)
        .singleElement()
        .asString()
        .contains(message, "skipped");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"_example\": \"Moos\"",
        "\"rules\": [{\"_example\": \"Moos\"}]",
        "\"rules\": [\"urn:x:y\", null, {\"repeatable\": true}, {\"_example\": \"Moos\"}]",
        "\"rules\": [{\"_example\": \"Farn\"}], \"_example\": \"Moos\""
      })
  void ourKeysStandInTheFieldOrAmongItsRules(String keys) {
    Directory directory =
        Directory.parse("{\"fields\": {\"021A\": {\"pica3\": \"4000\", " + keys + "}}}");
    assertThat(directory.faults()).isEmpty();
    FieldDefinition title = directory.byNumber("4000").orElseThrow();
    assertThat(title.example()).isEqualTo("Moos");
    assertThat(title.repeatable()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\"_solr\": \"lang\"", "\"rules\": [{\"_if\": 1}]", "\"rules\": \"none\""})
  void anotherProgramsKeysLeaveTheFirstSubfieldUnmarked(String keys) {
    Directory directory =
        Directory.parse(
            """
            {"fields": {"010@": {"pica3": "1500", %s, "subfields": {"a": {}, "c": {}}}}}
            """
                .formatted(keys));
    assertThat(directory.byNumber("1500").orElseThrow().subfield('a').orElseThrow().prefix())
        .isEmpty();
  }

  @Test
  void theBundledFilesHaveNoFaultyEntry() {
    for (Profile profile : Profile.values()) {
      Directories all = Directories.of(profile);
      assertThat(List.of(all.title(), all.archive(), all.authority()))
          .flatMap(Directory::faults)
          .isEmpty();
    }
  }

  /** The rules of the metaschema of Avram 0.9.6, for those of its keys that our files use. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "picaterm/directory/title.json",
        "picaterm/directory/archive.json",
        "picaterm/directory/authority.json",
        "profiles/k10plus/title.json"
      })
  void ourFilesAreValidAvram(String file) {
    List<Message> doubled = new ArrayList<>();
    AvramNode root = AvramJson.read(SiteFiles.PACKED.find(file).orElseThrow().text(), doubled::add);
    assertThat(doubled).isEmpty();
    assertThat(root.keys()).containsExactly("title", "family", "language", "fields");
    for (String key : root.child("fields").keys()) {
      AvramNode field = root.child("fields").child(key);
      assertThat(key)
          .matches("[01]\\d\\d[A-Z@](/\\d\\d(-\\d\\d)?)?|2\\d\\d[A-Z@](/\\$x\\d\\d(-\\d\\d)?)?");
      assertKeys(field, "tag|occurrence|counter|pica3|label|repeatable|required|rules|subfields");
      assertThat((List<?>) field.values().get("rules")).as(key).hasOnlyElementsOfType(Map.class);
      assertThat(field.text("occurrence")).as(key).matches("|\\d\\d(-\\d\\d)?");
      assertThat(field.text("counter")).as(key).matches("|\\d\\d(-\\d\\d)?");
      for (String code : field.child("subfields").keys()) {
        assertKeys(
            field.child("subfields").child(code), "pica3|label|repeatable|required|pattern|_.+");
      }
    }
  }

  private static void assertKeys(AvramNode node, String allowed) {
    assertThat(node.keys()).as(node.place()).allMatch(key -> key.matches(allowed));
  }
}
