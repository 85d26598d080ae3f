package picaterm.search.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picaterm.directory.FieldDefinition;
import picaterm.search.Shelf;
import picaterm.text.Language;

/** Whatever a cataloguer can type is found by some key, or the reason why not stands here. */
class FedFieldsTest {
  private static final Map<String, String> FIELDS_WITHOUT_KEY =
      Map.of(
          "0230", "set by the system when the status in 0500 changes, which bbg finds",
          "003", "the same for authority records",
          "0701", "an order to make a copy, whose own fields are found",
          "51X8", "the order in which a subject string is printed");

  /** By their English labels. */
  private static final Map<String, List<String>> SUBFIELDS_WITHOUT_KEY =
      Map.of(
          "says how another subfield is written or shown",
          List.of(
              "Field pairing",
              "Script",
              "Function code",
              "Control code",
              "Authority file",
              "Display relevance",
              "Relevance for mapping"),
          "a sortable copy of a numbering that is found",
          List.of(
              "Sort number",
              "Sort form",
              "Sorting aid",
              "Order number for sorting",
              "Class number for sorting"),
          "what a program notes about a value",
          List.of(
              "Time",
              "Method of capture",
              "Origin",
              "Confidence",
              "Date of creation",
              "Relevance rating",
              "Date of the relevance rating"),
          "credentials, which no index should list",
          List.of("Password", "Login"));

  private final KeyTable keys = KeyTable.standard();
  private final List<FieldDefinition> fields =
      Stream.of(
              Shelf.DIRECTORIES.title(), Shelf.DIRECTORIES.archive(), Shelf.DIRECTORIES.authority())
          .flatMap(directory -> directory.fields().stream())
          .toList();

  @Test
  void aFieldFeedsAKeyOrHasAReason() {
    assertThat(fields.stream().filter(field -> field.index().isEmpty()).map(FedFieldsTest::number))
        .hasSameElementsAs(FIELDS_WITHOUT_KEY.keySet());
  }

  @Test
  void aSubfieldFeedsAKeyOrHasAReason() {
    List<String> excused = SUBFIELDS_WITHOUT_KEY.values().stream().flatMap(List::stream).toList();
    List<String> unfed = new ArrayList<>();
    for (FieldDefinition field : fields) {
      String fed = String.join("", field.index().values());
      field.subfields().stream()
          .filter(each -> !FIELDS_WITHOUT_KEY.containsKey(number(field)))
          // "rel" finds every link; the script's language goes with the script.
          .filter(each -> each.code() != '9' && !each.isExpansion() && !each.suffix().equals("%%"))
          .filter(each -> fed.indexOf(each.code()) < 0)
          .filter(each -> !excused.contains(each.label(Language.ENGLISH)))
          .forEach(each -> unfed.add(field + " $" + each.code()));
    }
    assertThat(unfed).isEmpty();
  }

  @Test
  void noFieldGivesTheSameSubfieldToAKeyAndItsPart() {
    List<String> twice = new ArrayList<>();
    for (FieldDefinition field : fields) {
      field
          .index()
          .forEach(
              (whole, codes) ->
                  field
                      .index()
                      .forEach(
                          (part, others) -> {
                            if (keys.named(part)
                                    .orElseThrow()
                                    .isPartOf(keys.named(whole).orElseThrow())
                                && codes.chars().anyMatch(code -> others.indexOf(code) >= 0)) {
                              twice.add(field + " " + whole + " " + part);
                            }
                          }));
    }
    assertThat(twice).isEmpty();
  }

  private static String number(FieldDefinition field) {
    return field.number().replaceFirst("^51\\d8$", "51X8");
  }
}
