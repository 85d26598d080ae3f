package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.directory.FieldDefinition;
import picaterm.directory.ValueRules;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Field;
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
    return field.has('6') ? linkedScript(field) : "";
  }

  private static String linkedScript(MarcField field) {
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

  /** The field with what its companions say. */
  Field around(Field content, FieldDefinition definition, MarcField from) {
    if (!from.has('6') && !from.has('8')) {
      return content;
    }
    List<Subfield> whole = new ArrayList<>();
    String script = script(from);
    if (!script.isEmpty() && definition.subfield('T').isPresent()) {
      whole.add(new Subfield('T', from.first('6').split("/", -1)[0].substring(4)));
      whole.add(new Subfield('U', script));
    }
    whole.addAll(content.subfields());
    from.drop("68");
    boolean hasRoom = definition.subfield('H').isPresent();
    for (int i = 0; hasRoom && i < from.size(); i++) {
      MarcField provenance = from.code(i) == '8' ? provenances.get(from.value(i)) : null;
      if (provenance != null) {
        whole.addAll(provenance(provenance, definition));
        break;
      }
    }
    return new Field(content.tag(), whole);
  }

  /** Nothing if the field's code tables would refuse it; then the 883 is named as not carried. */
  private List<Subfield> provenance(MarcField source, FieldDefinition definition) {
    String day = source.first('d');
    String[] parts = {
      CAPTURE.pica(String.valueOf(source.firstIndicator())).orElse(""),
      source.first('a'),
      source.first('c'),
      day.length() == 8
          ? day.substring(0, 4) + "-" + day.substring(4, 6) + "-" + day.substring(6)
          : day
    };
    List<Subfield> found = new ArrayList<>(parts.length);
    for (int i = 0; i < parts.length; i++) {
      char code = "EHKD".charAt(i);
      if (!parts[i].isEmpty() && definition.subfield(code).isPresent()) {
        found.add(new Subfield(code, parts[i]));
      }
    }
    for (ValueRules.Rule rule : values.of(type, definition.tag().name())) {
      for (Subfield each : found) {
        if (rule.code() == each.code()
            && rule.isTable()
            && values.table(rule.check()).find(each.value()).isEmpty()) {
          return List.of();
        }
      }
    }
    source.drop("8acdqu");
    return found;
  }
}
