package picaterm.marc;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
  /** Functions whose subfields only go with others, and make no field by themselves. */
  private static final Set<String> ACCOMPANYING = Set.of("agency", "national", "gnd", "vocabulary");

  private static final CodeList KEYWORD_KINDS = new CodeList("keyword-kind");

  private final PicaRecord record;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final EntityLookup entities;
  private final Relations relations;
  private final MarcFactory factory;
  private final List<DataField> made = new ArrayList<>();
  private int firstOfScope;
  private final NumberSources numbers;
  private final FieldLinks fieldLinks;
  private final IdentityHashMap<DataField, String> scripts = new IdentityHashMap<>();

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
    this.directory = directories.forType(record.type());
    this.links = links;
    this.entities = new EntityLookup(directories, links, targets);
    this.targets = targets;
    this.factory = factory;
  }

  /** What follows is one copy, whose fields merge only with each other. */
  void beginCopy() {
    firstOfScope = made.size();
  }

  void apply(MappingRule rule, Field field) {
    if (rule.calls("run")) {
      made.addAll(SerialRun.fields(field, factory, fieldLinks));
    } else if (rule.splits()) {
      field.subfields().forEach(each -> make(rule, new Field(field.tag(), List.of(each))));
    } else {
      make(rule, field);
    }
  }

  private void make(MappingRule rule, Field field) {
    Field own = links.own(directory, field);
    Optional<Entity> entity = entity(rule, field);
    SourceField from =
        new SourceField(
            record,
            field,
            own,
            entity,
            () -> links.heading(directory, field, targets),
            relations,
            numbers,
            () -> entities.title(record, field));
    List<Subfield> subfields = new ArrayList<>();
    boolean hasData = false;
    for (MappingRule.Source source : rule.sources()) {
      if (source.code() == '-') {
        continue;
      }
      List<Subfield> values =
          from.subfields(source).stream().filter(each -> !each.value().isBlank()).toList();
      subfields.addAll(values);
      hasData |=
          !values.isEmpty() && !source.isConstant() && !ACCOMPANYING.contains(source.function());
    }
    if (!hasData) {
      return;
    }
    boolean series = rule.calls("series");
    boolean asAgent = !record.isAuthority() && !rule.tag().startsWith("6");
    String tag =
        series && entity.isEmpty()
            ? "830"
            : rule.tag().replace("XX", entity.map(each -> each.ending(asAgent)).orElse(""));
    char first = rule.indicators().charAt(0);
    char second = rule.indicators().charAt(1);
    if (tag.endsWith("30") && (series || (record.isAuthority() && second == ' '))) {
      first = first == '*' ? ' ' : first;
      second = '0';
    } else if (first == '*') {
      first =
          tag.endsWith("30") && !record.isAuthority()
              ? '0'
              : entity.map(each -> each.firstIndicator(asAgent)).orElse(' ');
    }
    int occurrence = field.tag().number();
    first = first == '/' ? Character.forDigit(occurrence / 10 % 10, 10) : first;
    second = second == '/' ? Character.forDigit(occurrence % 10, 10) : second;
    second =
        second == '?' ? own.value('e').flatMap(KEYWORD_KINDS::marc).orElse(" ").charAt(0) : second;
    DataField target = target(tag, first, second, rule.merges(), own);
    if (rule.calls("notation")) {
      fieldLinks.addNotation(field.tag().name(), record, target);
    }
    if (rule.calls("provenance")) {
      fieldLinks.addProvenance(own, target).ifPresent(made::add);
    }
    // The wording of a relation may come from the rule and from the function.
    (rule.calls("related") ? subfields.stream().distinct() : subfields.stream())
        .forEach(
            each -> target.addSubfield(factory.newSubfield(each.code(), each.value().strip())));
  }

  private Optional<Entity> entity(MappingRule rule, Field field) {
    if (rule.calls("series") || rule.calls("creator")) {
      return entities.title(record, field).flatMap(LinkedTitle::creator);
    }
    if (rule.tag().contains("X") || rule.calls("member")) {
      return Optional.of(entities.named(record, field));
    }
    // A fixed tag, such as 240, has no place for a work's creator.
    return rule.calls("name") || rule.calls("ids") || rule.calls("term")
        ? Optional.of(entities.named(record, field).by(Optional.empty()))
        : Optional.empty();
  }

  /** Only fields in the same script merge; one without a script counts as transliterated. */
  private DataField target(String tag, char first, char second, boolean merges, Field own) {
    String script = fieldLinks.originalScript(own, record);
    if (merges) {
      for (DataField earlier : made.subList(firstOfScope, made.size())) {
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
    made.forEach(marc::addVariableField);
    return marc;
  }
}
