package picaterm.marc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Subfield;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/** Ties the MARC fields of one record together: by $8 to 883 and 085, and by $6 to 880. */
final class FieldLinks {
  private static final CodeList CAPTURE = new CodeList("capture");
  private static final String LATIN = "Latn";

  private final MarcFactory factory;
  private final NumberSources numbers;
  private final Map<String, Integer> notations = new HashMap<>();
  private final Map<String, Integer> pairs = new HashMap<>();
  private int last;

  FieldLinks(MarcFactory factory, NumberSources numbers) {
    this.factory = factory;
    this.numbers = numbers;
  }

  int next() {
    return ++last;
  }

  /** The 883 that says where the field's content came from, if the field says so. */
  Optional<DataField> addProvenance(Field own, DataField described) {
    if (own.value('E').isEmpty() && own.value('H').isEmpty() && own.value('D').isEmpty()) {
      return Optional.empty();
    }
    String link = next() + "\\p";
    add(described, '8', link);
    DataField provenance =
        factory.newDataField(
            "883", own.value('E').flatMap(CAPTURE::marc).orElse(" ").charAt(0), ' ');
    add(provenance, '8', link);
    own.value('H').ifPresent(origin -> add(provenance, 'a', origin));
    own.value('K').ifPresent(confidence -> add(provenance, 'c', confidence));
    own.value('D').ifPresent(date -> add(provenance, 'd', date.replace("-", "")));
    if (numbers.isNational()) {
      add(provenance, 'q', numbers.agency());
      own.value('H')
          .filter(origin -> origin.indexOf(' ') < 0)
          .ifPresent(origin -> add(provenance, 'u', "https://d-nb.info/provenance/plan#" + origin));
    }
    return Optional.of(provenance);
  }

  /** A DDC notation and its components, which have the same tag, share a number. */
  void addNotation(String tagName, PicaRecord record, DataField field) {
    if (record.fields(tagName).stream().anyMatch(each -> each.tag().number() > 0)) {
      add(field, '8', notations.computeIfAbsent(tagName, any -> next()) + "\\u");
    }
  }

  /** The script of a field that repeats a transliterated one, else "". */
  String originalScript(Field own, PicaRecord record) {
    String script = own.value('U').orElse(LATIN);
    return !script.equals(LATIN) && isPaired(own, record) ? script : "";
  }

  void addScript(Field own, PicaRecord record, DataField field) {
    if (isPaired(own, record)) {
      String pair = field.getTag() + own.tag() + own.value('T').orElse("");
      int number = pairs.computeIfAbsent(pair, any -> pairs.size() + 1);
      String script = own.value('U').orElse(LATIN);
      String direction = script.equals("Arab") || script.equals("Hebr") ? "/r" : "";
      add(field, '6', (number < 10 ? "880-0" : "880-") + number + "/" + script + direction);
    }
  }

  /** Whether the same tag and $T stand once in Latin letters and once in others. */
  private static boolean isPaired(Field own, PicaRecord record) {
    if (own.value('T').isEmpty() || own.value('U').isEmpty()) {
      return false;
    }
    boolean latin = own.value('U').get().equals(LATIN);
    return record.fields(own.tag().name()).stream()
        .filter(other -> other.tag().sameAs(own.tag()) && other.value('T').equals(own.value('T')))
        .anyMatch(other -> other.value('U').orElse(LATIN).equals(LATIN) != latin);
  }

  static void turnInto880(DataField field) {
    Subfield linkage = field.getSubfield('6');
    linkage.setData(field.getTag() + linkage.getData().substring(3));
    field.setTag("880");
  }

  private void add(DataField field, char code, String value) {
    field.addSubfield(factory.newSubfield(code, value));
  }
}
