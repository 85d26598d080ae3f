package picaterm.marc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.marc.mapping.MappingRule;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** Applies the mapping rules to one record, and collects its MARC fields. */
final class RecordConversion {
  private final PicaRecord record;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final EntityLookup entities;
  private final Relations relations;
  private final MarcFactory factory;
  private final List<DataField> made = new ArrayList<>();
  private int firstOfScope;
  private int provenances;

  RecordConversion(
      PicaRecord record,
      Directories directories,
      LinkTargets targets,
      Relations relations,
      MarcFactory factory) {
    this.relations = relations;
    this.record = record;
    this.directory = directories.forType(record.type());
    this.links = new Links(directories);
    this.entities = new EntityLookup(directories, links, targets);
    this.targets = targets;
    this.factory = factory;
  }

  /** What follows is one copy, whose fields merge only with each other. */
  void beginCopy() {
    firstOfScope = made.size();
  }

  void apply(MappingRule rule, Field field) {
    if (rule.splits()) {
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
            record, field, own, entity, () -> links.heading(directory, field, targets), relations);
    List<Subfield> subfields = new ArrayList<>();
    boolean hasData = false;
    for (MappingRule.Source source : rule.sources()) {
      List<Subfield> values =
          from.subfields(source).stream().filter(each -> !each.value().isBlank()).toList();
      subfields.addAll(values);
      hasData |= !values.isEmpty() && !(source.codes().isEmpty() && source.function().isEmpty());
    }
    if (!hasData) {
      return;
    }
    boolean asAgent = !record.isAuthority() && !rule.tag().startsWith("6");
    String tag = rule.tag().replace("XX", entity.map(each -> each.ending(asAgent)).orElse(""));
    char first = rule.indicators().charAt(0);
    char byEntity =
        tag.endsWith("30") && !record.isAuthority()
            ? '0'
            : entity.map(each -> each.firstIndicator(asAgent)).orElse(' ');
    char second =
        record.isAuthority() && tag.endsWith("30") && rule.indicators().charAt(1) == ' '
            ? '0'
            : rule.indicators().charAt(1);
    DataField target = target(tag, first == '*' ? byEntity : first, second, rule.merges());
    if (rule.calls("provenance")) {
      addProvenance(own, target);
    }
    subfields.forEach(
        each -> target.addSubfield(factory.newSubfield(each.code(), each.value().strip())));
  }

  private Optional<Entity> entity(MappingRule rule, Field field) {
    if (rule.tag().contains("X")) {
      return Optional.of(entities.named(record, field));
    }
    // A fixed tag, such as 240, has no place for a work's creator.
    return rule.calls("name") || rule.calls("ids")
        ? Optional.of(entities.named(record, field).by(Optional.empty()))
        : Optional.empty();
  }

  private DataField target(String tag, char first, char second, boolean merges) {
    Optional<DataField> earlier =
        made.subList(firstOfScope, made.size()).stream()
            .filter(each -> merges && each.getTag().equals(tag))
            .findFirst();
    if (earlier.isPresent()) {
      return earlier.get();
    }
    made.add(factory.newDataField(tag, first, second));
    return made.get(made.size() - 1);
  }

  /** 883 says where a field's content came from; $8 ties the two together. */
  private void addProvenance(Field own, DataField described) {
    if (own.value('E').or(() -> own.value('H')).or(() -> own.value('D')).isEmpty()) {
      return;
    }
    String link = ++provenances + "\\p";
    described.addSubfield(factory.newSubfield('8', link));
    char method =
        switch (own.value('E').orElse("")) {
          case "m" -> '0';
          case "a", "k" -> '1';
          case "i" -> '2';
          default -> ' ';
        };
    DataField provenance = target("883", method, ' ', false);
    provenance.addSubfield(factory.newSubfield('8', link));
    own.value('H').ifPresent(origin -> provenance.addSubfield(factory.newSubfield('a', origin)));
    own.value('K')
        .ifPresent(confidence -> provenance.addSubfield(factory.newSubfield('c', confidence)));
    own.value('D')
        .ifPresent(date -> provenance.addSubfield(factory.newSubfield('d', date.replace("-", ""))));
  }

  Record result(Agency agency) {
    FixedFields fixed = new FixedFields(record);
    Record marc = factory.newRecord(fixed.leader());
    record.idn().ifPresent(idn -> marc.addVariableField(factory.newControlField("001", idn)));
    marc.addVariableField(
        factory.newControlField("003", record.idn().isPresent() ? "DE-101" : agency.code()));
    fixed.changed().ifPresent(time -> marc.addVariableField(factory.newControlField("005", time)));
    marc.addVariableField(factory.newControlField("008", fixed.elements()));
    made.stream().sorted(Comparator.comparing(DataField::getTag)).forEach(marc::addVariableField);
    return marc;
  }
}
