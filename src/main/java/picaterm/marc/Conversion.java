package picaterm.marc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/** One record on its way through the rules. */
final class Conversion {
  private final PicaRecord record;
  private final Directory directory;
  private final Links links;
  private final LinkTargets targets;
  private final Entities entities;
  private final MarcFactory factory;
  private final List<DataField> made = new ArrayList<>();
  private int firstOfScope;
  private int provenances;

  Conversion(PicaRecord record, Directories directories, LinkTargets targets, MarcFactory factory) {
    this.record = record;
    this.directory = directories.forType(record.type());
    this.links = new Links(directories);
    this.entities = new Entities(directories, links, targets);
    this.targets = targets;
    this.factory = factory;
  }

  /** What follows is one copy, whose fields merge only with each other. */
  void beginCopy() {
    firstOfScope = made.size();
  }

  void apply(Rule rule, Field field) {
    if (rule.splits()) {
      field.subfields().forEach(each -> make(rule, new Field(field.tag(), List.of(each))));
    } else {
      make(rule, field);
    }
  }

  private void make(Rule rule, Field field) {
    Field own = links.own(directory, field);
    boolean named =
        rule.tag().contains("X")
            || rule.sources().stream().anyMatch(source -> source.function().matches("name|ids"));
    Optional<Entity> entity = named ? Optional.of(entities.named(record, field)) : Optional.empty();
    if (!rule.tag().contains("X")) {
      // A fixed tag, such as 240, has no place for a work's creator.
      entity = entity.map(each -> each.by(Optional.empty()));
    }
    List<Subfield> subfields = new ArrayList<>();
    boolean hasData = false;
    for (Rule.Source source : rule.sources()) {
      List<Subfield> values =
          subfields(source, field, own, entity).stream()
              .filter(each -> !each.value().isBlank())
              .toList();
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
    if (rule.sources().stream().anyMatch(source -> source.function().equals("provenance"))) {
      addProvenance(own, target);
    }
    subfields.forEach(
        each -> target.addSubfield(factory.newSubfield(each.code(), each.value().strip())));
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

  private List<Subfield> subfields(
      Rule.Source source, Field field, Field own, Optional<Entity> entity) {
    List<String> values =
        switch (source.function()) {
          case "" ->
              source.codes().isEmpty()
                  ? List.of("")
                  : own.subfields().stream()
                      .filter(
                          each ->
                              source.codes().indexOf(each.code()) >= 0 && !each.value().isBlank())
                      .map(Subfield::value)
                      .toList();
          case "heading" -> List.of(links.heading(directory, field, targets));
          case "title" ->
              List.of(
                  own.value('a')
                      .orElseGet(
                          () ->
                              own.value('9').isPresent()
                                  ? links.heading(directory, field, targets)
                                  : ""));
          case "linked" ->
              Stream.of(
                      own.value('9').isPresent()
                          ? links.heading(directory, field, targets)
                          : own.value('t').or(() -> own.value('r')).orElse(""))
                  .filter(title -> !title.isEmpty())
                  .toList();
          case "responsibility" ->
              List.of(
                  String.join(
                      " ; ",
                      own.subfields().stream()
                          .filter(each -> "eh".indexOf(each.code()) >= 0)
                          .map(Subfield::value)
                          .toList()));
          case "joined" ->
              own
                  .value('0')
                  .map(number -> own.value('a').or(() -> own.value('i')).orElse("") + number)
                  .stream()
                  .toList();
          case "unmarked" ->
              own.values('a').stream().map(name -> name.replaceAll("[@{]", "")).toList();
          case "present" -> List.of("");
          case "remainder" -> List.of(remainder(own));
          case "period" -> List.of(Entity.period(own));
          case "years" ->
              List.of(
                  own.value('n')
                      .orElse(
                          own.value('a').orElse("")
                              + own.value('b').map(last -> "-" + last).orElse("")));
          case "digits" -> own.values('0').stream().map(number -> number.replace("-", "")).toList();
          case "source" -> own.values('0').stream().map(stamp -> stamp.split(":", -1)[0]).toList();
          case "kind" -> List.of(record.type().substring(1, Math.min(2, record.type().length())));
          case "level" ->
              record.type().length() < 3 ? List.of() : List.of(record.type().substring(2, 3));
          case "ids" -> identifiers(field, entity.orElseThrow());
          case "name", "provenance" -> List.of();
          default ->
              throw new IllegalArgumentException(
                  "unknown function in the MARC mapping: " + source.function());
        };
    return source.function().equals("name")
        ? entity.orElseThrow().heading()
        : values.stream()
            .map(
                value ->
                    new Subfield(
                        source.code(),
                        source.prefix()
                            + ("abpt".indexOf(source.code()) >= 0
                                ? NonFiling.marked(value)
                                : value)))
            .toList();
  }

  /** Other title information and parallel titles share one subfield, with their punctuation. */
  private static String remainder(Field title) {
    return title.subfields().stream()
        .filter(each -> each.code() == 'd' || each.code() == 'f')
        .map(each -> (each.code() == 'd' ? " : " : " = ") + NonFiling.marked(each.value()))
        .collect(Collectors.joining())
        .replaceFirst("^ (: )?", "");
  }

  private static List<String> identifiers(Field field, Entity entity) {
    List<String> identifiers = new ArrayList<>();
    Links.target(field)
        .ifPresent(
            idn -> {
              identifiers.add("(DE-101)" + idn);
              entity.gndNumber().ifPresent(number -> identifiers.add("(DE-588)" + number));
            });
    return identifiers;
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

  Record result() {
    FixedFields fixed = new FixedFields(record);
    Record marc = factory.newRecord(fixed.leader());
    record.idn().ifPresent(idn -> marc.addVariableField(factory.newControlField("001", idn)));
    marc.addVariableField(factory.newControlField("003", "DE-101"));
    fixed.changed().ifPresent(time -> marc.addVariableField(factory.newControlField("005", time)));
    marc.addVariableField(factory.newControlField("008", fixed.elements()));
    made.stream().sorted(Comparator.comparing(DataField::getTag)).forEach(marc::addVariableField);
    return marc;
  }
}
