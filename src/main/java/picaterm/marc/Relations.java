package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picaterm.directory.PackedTable;
import picaterm.directory.ValueRules;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;
import picaterm.text.Unicode;

/** Spells out an authority record's relation codes: as a URI, and in words. */
final class Relations {
  private static final String ONTOLOGY = "https://d-nb.info/standards/elementset/gnd#";

  private final ValueRules rules;
  private final List<List<String>> properties = PackedTable.rows("marc/relations.tsv", 4);

  Relations(ValueRules rules) {
    this.rules = rules;
  }

  /** Each $4 with its URI; then $w, which says that $i follows; then a name's relator terms. */
  List<Subfield> of(String recordType, Field field, Optional<Entity> related) {
    List<Subfield> subfields = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    for (String code : field.values('4')) {
      subfields.add(new Subfield('4', code));
      Optional<List<String>> row = row(recordType, code);
      row.ifPresent(found -> subfields.add(new Subfield('4', ONTOLOGY + found.get(2))));
      row.map(found -> found.get(3))
          .filter(wording -> !wording.isEmpty())
          .or(() -> label(recordType, field, code))
          .ifPresent(labels::add);
    }
    // A name in another file has its relation in $i alone.
    boolean within = !AuthorityFields.NAMES_IN_OTHER_FILES.contains(field);
    if (within && !labels.isEmpty()) {
      subfields.add(new Subfield('w', "r"));
    }
    labels.forEach(label -> subfields.add(new Subfield('i', label)));
    related
        .filter(any -> within)
        .flatMap(Entity::relatorCode)
        .ifPresent(code -> labels.forEach(label -> subfields.add(new Subfield(code, label))));
    return subfields;
  }

  private Optional<List<String>> row(String recordType, String code) {
    return properties.stream()
        .filter(row -> code.equals(row.get(1)) && recordType.startsWith(row.get(0)))
        .findFirst();
  }

  private Optional<String> label(String recordType, Field field, String code) {
    return rules.of(recordType, field.tag().name()).stream()
        .filter(rule -> rule.code() == '4' && rule.isTable())
        .flatMap(rule -> rules.table(rule.check()).find(code).stream())
        .map(known -> withoutUmlauts(known.german()))
        .findFirst();
  }

  /** As the GND writes these words: "Frueherer Name". */
  private static String withoutUmlauts(String label) {
    return Unicode.nfd(label).replace('\u0308', 'e').replace("ß", "ss");
  }
}
