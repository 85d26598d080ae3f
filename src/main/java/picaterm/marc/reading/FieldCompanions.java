package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.directory.FieldDefinition;
import picaterm.directory.ValueRules;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Subfield;

/**
 * What other MARC fields say about a field: its 880 gives $T and $U before the content, and its 883
 * gives $E, $H, $K and $D after it.
 */
final class FieldCompanions {
  static final String LATIN = "Latn";

  private static final CodeList SCRIPTS = new CodeList("script");
  private static final CodeList CAPTURE = new CodeList("capture");

  private final Map<String, MarcField> provenances = new HashMap<>();
  private final ValueRules values;
  private final String type;

  FieldCompanions(List<MarcField> fields, ValueRules values, String type) {
    this.values = values;
    this.type = type;
    for (MarcField field : fields) {
      if (field.tag().equals("883")) {
        provenances.put(field.first('8'), field);
      }
    }
  }

  /** The script that $6 names, else that of the first letter that is not Latin; "" without $6. */
  String script(MarcField field) {
    String[] linkage = field.first('6').split("/", -1);
    if (linkage[0].length() < 6) {
      return "";
    } else if (linkage.length > 1 && linkage[1].length() == 4) {
      return linkage[1];
    }
    for (int i = 0; field.isOriginalScript() && i < field.size(); i++) {
      for (int letter : field.value(i).codePoints().filter(Character::isLetter).toArray()) {
        Character.UnicodeScript script = Character.UnicodeScript.of(letter);
        if (script != Character.UnicodeScript.LATIN && script != Character.UnicodeScript.COMMON) {
          return SCRIPTS.pica(script.name()).orElse("Zyyy");
        }
      }
    }
    return field.isOriginalScript() ? "Zyyy" : LATIN;
  }

  List<Subfield> around(List<Subfield> content, FieldDefinition definition, MarcField from) {
    List<Subfield> whole = new ArrayList<>();
    String script = script(from);
    if (!script.isEmpty() && definition.subfield('T').isPresent()) {
      whole.add(new Subfield('T', from.first('6').split("/", -1)[0].substring(4)));
      whole.add(new Subfield('U', script));
    }
    whole.addAll(content);
    from.takeAll("68");
    for (int i = 0; i < from.size() && definition.subfield('H').isPresent(); i++) {
      MarcField provenance = from.code(i) == '8' ? provenances.get(from.value(i)) : null;
      if (provenance != null) {
        whole.addAll(provenance(provenance, definition));
        break;
      }
    }
    return whole;
  }

  /** Nothing if the field's code tables would refuse it; then the 883 is named as not carried. */
  private List<Subfield> provenance(MarcField source, FieldDefinition definition) {
    String day = source.first('d');
    List<Subfield> found =
        new ArrayList<>(
            List.of(
                new Subfield('E', CAPTURE.pica(String.valueOf(source.firstIndicator())).orElse("")),
                new Subfield('H', source.first('a')),
                new Subfield('K', source.first('c')),
                new Subfield(
                    'D',
                    day.length() == 8
                        ? day.substring(0, 4) + "-" + day.substring(4, 6) + "-" + day.substring(6)
                        : day)));
    found.removeIf(each -> each.value().isEmpty() || definition.subfield(each.code()).isEmpty());
    for (ValueRules.Rule rule : values.of(type, definition.tag().name())) {
      for (Subfield each : found) {
        if (rule.code() == each.code()
            && rule.isTable()
            && values.table(rule.check()).find(each.value()).isEmpty()) {
          return List.of();
        }
      }
    }
    source.takeAll("8acdqu");
    return found;
  }
}
