package picaterm.marc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.marc.mapping.CodeList;
import picaterm.marc.mapping.MappingRule;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** Applies the mapping rules to one record, and collects its MARC fields. */
final class RecordConversion {

  private static final CodeList KEYWORD_KINDS = new CodeList("keyword-kind");

  private final PicaRecord record;
  private final boolean authority;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final EntityLookup entities;
  private final Relations relations;
  private final MarcFactory factory;
  private final List<DataField> made = new ArrayList<>(48);

  /** Of the field that is being made. */
  private final List<Subfield> subfields = new ArrayList<>();

  private int firstOfScope;
  private final NumberSources numbers;
  private final FieldLinks fieldLinks;
  private final IdentityHashMap<DataField, String> scripts = new IdentityHashMap<>(2);

  RecordConversion(
      PicaRecord record,
      Directories directories,
      Links links,
      LinkTargets targets,
      Relations relations,
      Agency agency,
      MarcFactory factory) {
    this.numbers = new NumberSources(record, agency, directories.profile());
    this.fieldLinks = new FieldLinks(factory, numbers);
    this.relations = relations;
    this.record = record;
    authority = record.isAuthority();
    this.directory = directories.forType(record.type());
    this.links = links;
    this.entities = new EntityLookup(directories, links, targets);
    this.targets = targets;
    this.factory = factory;
  }

  boolean isAuthority() {
    return authority;
  }

  Directory directory() {
    return directory;
  }

  /** What follows is one copy, whose fields merge only with each other. */
  void beginCopy() {
    firstOfScope = made.size();
  }

  /** {@code own} is the field without the expansion that its link brought. */
  void apply(WritingRule rule, Field field, Field own) {
    if (rule.run) {
      made.addAll(SerialRun.fields(field, factory, fieldLinks));
    } else if (rule.mapping.splits()) {
      for (Subfield each : field.subfields()) {
        Field single = new Field(field.tag(), List.of(each));
        make(rule, single, links.own(directory, single));
      }
    } else {
      make(rule, field, own);
    }
  }

  private void make(WritingRule rule, Field field, Field own) {
    Optional<Entity> entity = entity(rule, field);
    SourceField from = new SourceField(record, field, own, entity, relations, numbers, this);
    subfields.clear();
    boolean hasData = false;
    for (WritingRule.Part part : rule.parts) {
      int before = subfields.size();
      from.addSubfields(part.source(), subfields);
      hasData |= part.isData() && subfields.size() > before;
    }
    if (!hasData) {
      return;
    }
    DataField target = target(rule, entity, own);
    if (rule.notation) {
      fieldLinks.addNotation(field.tag().name(), record, target);
    }
    if (rule.provenance) {
      fieldLinks.addProvenance(own, target).ifPresent(made::add);
    }
    // The wording of a relation may come from the rule and from the function.
    for (Subfield each :
        rule.related ? new ArrayList<>(new LinkedHashSet<>(subfields)) : subfields) {
      target.addSubfield(factory.newSubfield(each.code(), each.value().strip()));
    }
  }

  /** A linked or written name or title as readable text. */
  String heading(Field field) {
    return links.heading(directory, field, targets);
  }

  Optional<LinkedTitle> linkedTitle(Field field) {
    return entities.title(record, field);
  }

  /** Works out tag and indicators. */
  private DataField target(WritingRule writing, Optional<Entity> entity, Field own) {
    MappingRule rule = writing.mapping;
    boolean series = writing.series;
    boolean asAgent = !authority && !rule.tag().startsWith("6");
    String tag = rule.tag();
    if (series && entity.isEmpty()) {
      tag = "830";
    } else if (tag.endsWith("XX")) {
      tag = tag.replace("XX", entity.map(each -> each.ending(asAgent)).orElse(""));
    }
    char first = rule.indicators().charAt(0);
    char second = rule.indicators().charAt(1);
    if (tag.endsWith("30") && (series || (authority && second == ' '))) {
      first = first == '*' ? ' ' : first;
      second = '0';
    } else if (first == '*') {
      first =
          tag.endsWith("30") && !authority
              ? '0'
              : entity.map(each -> each.firstIndicator(asAgent)).orElse(' ');
    }
    int occurrence = own.tag().number();
    first = first == '/' ? Character.forDigit(occurrence / 10 % 10, 10) : first;
    second = second == '/' ? Character.forDigit(occurrence % 10, 10) : second;
    second =
        second == '?' ? own.value('e').flatMap(KEYWORD_KINDS::marc).orElse(" ").charAt(0) : second;
    return target(tag, first, second, rule.merges(), own);
  }

  private Optional<Entity> entity(WritingRule rule, Field field) {
    return switch (rule.naming) {
      case NOBODY -> Optional.empty();
      case CREATOR_OF_LINKED_TITLE -> linkedTitle(field).flatMap(LinkedTitle::creator);
      case ENTITY -> Optional.of(entities.named(record, field));
      case ENTITY_WITHOUT_CREATOR ->
          Optional.of(entities.named(record, field).by(Optional.empty()));
    };
  }

  /** Only fields in the same script merge; one without a script counts as transliterated. */
  private DataField target(String tag, char first, char second, boolean merges, Field own) {
    String script = fieldLinks.originalScript(own, record);
    if (merges) {
      for (int i = firstOfScope; i < made.size(); i++) {
        DataField earlier = made.get(i);
        if (earlier.getTag().equals(tag)
            && earlier.getIndicator2() == second
            && (!tag.equals("264") || earlier.getIndicator1() != '2')
            && scripts.getOrDefault(earlier, "").equals(script)) {
          return earlier;
        }
      }
    }
    DataField field = factory.newDataField(tag, first, second);
    fieldLinks.addScript(own, record, field);
    if (!script.isEmpty()) {
      scripts.put(field, script);
    }
    made.add(field);
    return field;
  }

  Record result() {
    FixedFields fixed = new FixedFields(record);
    Record marc = factory.newRecord(fixed.leader());
    record.idn().ifPresent(idn -> marc.addVariableField(factory.newControlField("001", idn)));
    marc.addVariableField(factory.newControlField("003", numbers.agency()));
    fixed.changed().ifPresent(time -> marc.addVariableField(factory.newControlField("005", time)));
    fixed.carriers().forEach(codes -> marc.addVariableField(factory.newControlField("007", codes)));
    marc.addVariableField(factory.newControlField("008", fixed.elements()));
    FinishingRules.apply(made, record);
    scripts.keySet().forEach(FieldLinks::turnInto880);
    FinishingRules.sort(made);
    marc.getDataFields().addAll(made);
    return marc;
  }
}
