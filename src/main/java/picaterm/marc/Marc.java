package picaterm.marc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.marc4j.marc.DataField;
import org.marc4j.marc.MarcFactory;
import org.marc4j.marc.Record;
import picaterm.directory.Directories;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.marc.mapping.MappingRule;
import picaterm.marc.mapping.NonFiling;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.text.Line;
import picaterm.text.Span;
import picaterm.text.Style;
import picaterm.text.Unicode;

/** Converts records to MARC 21 and counts the fields that have no mapping. For one thread. */
public final class Marc {
  /** A rule that applies to a field; MARC fields are made in the order of the rules. */
  private record Step(int rank, MappingRule rule, Field field) {}

  private final Directories directories;
  private final LinkTargets targets;
  private final Agency agency;
  private final Links links;
  private final Relations relations;
  private final MarcFactory factory = MarcFactory.newInstance();
  private final List<MappingRule> titleRules;
  private final List<MappingRule> authorityRules = MappingRule.read("authority");
  private final Map<String, int[]> ranksByTag = new HashMap<>();
  private final SortedMap<String, Integer> unmapped = new TreeMap<>();

  public Marc(Directories directories, LinkTargets targets) {
    this(directories, targets, Agency.UNNAMED);
  }

  public Marc(Directories directories, LinkTargets targets, Agency agency) {
    this.agency = agency;
    titleRules = MappingRule.forTitles(directories.profile());
    links = new Links(directories);
    this.directories = directories;
    this.targets = targets;
    relations = new Relations(directories.values());
  }

  public Record convert(PicaRecord record) {
    RecordConversion conversion =
        new RecordConversion(record, directories, links, targets, relations, agency, factory);
    apply(record.titleFields(), record, conversion);
    for (Holding holding : record.holdings()) {
      for (Copy copy : holding.copies()) {
        List<Field> fields = new ArrayList<>(copy.fields());
        holding.localFields().stream()
            .filter(field -> field.is(Holding.OPENER))
            .forEach(fields::add);
        conversion.beginCopy();
        apply(fields, record, conversion);
      }
      apply(
          holding.localFields().stream().filter(field -> !field.is(Holding.OPENER)).toList(),
          record,
          conversion);
    }
    return conversion.result();
  }

  /**
   * How often each field or subfield had no mapping so far, by PICA3 number and tag: {@code 4019
   * (021Z)}, {@code 4000 (021A) $q}.
   */
  public SortedMap<String, Integer> unmapped() {
    return new TreeMap<>(unmapped);
  }

  /** The record a field a line, with what does not file between angle quotes. */
  public List<Line> lines(PicaRecord record) {
    Record marc = convert(record);
    List<Line> lines =
        new ArrayList<>(
            List.of(Line.of(new Span("LDR", Style.NUMBER), Span.plain(" " + marc.getLeader()))));
    marc.getControlFields()
        .forEach(
            field ->
                lines.add(
                    Line.of(
                        new Span(field.getTag(), Style.NUMBER),
                        Span.plain(" " + field.getData()))));
    for (DataField field : marc.getDataFields()) {
      List<Span> spans =
          new ArrayList<>(
              List.of(
                  new Span(field.getTag(), Style.NUMBER),
                  Span.plain(" " + field.getIndicator1() + field.getIndicator2())));
      field
          .getSubfields()
          .forEach(
              subfield -> {
                spans.add(new Span(" $" + subfield.getCode(), Style.CONTROL));
                spans.add(
                    Span.plain(
                        " "
                            + Unicode.nfc(subfield.getData())
                                .replace(NonFiling.BEGIN, "<<")
                                .replace(NonFiling.END, ">>")));
              });
      lines.add(new Line(spans));
    }
    return lines;
  }

  private void count(Directory directory, Field field, String subfield) {
    String key = MappingRule.key(field);
    String name =
        directory
            .of(field)
            .map(FieldDefinition::number)
            .map(number -> number + " (" + key + ")")
            .orElse(key);
    unmapped.merge(name + subfield, 1, Integer::sum);
  }

  private void apply(List<Field> fields, PicaRecord record, RecordConversion conversion) {
    List<MappingRule> rules = record.isAuthority() ? authorityRules : titleRules;
    Directory directory = directories.forType(record.type());
    List<Step> steps = new ArrayList<>();
    for (Field field : fields) {
      int before = steps.size();
      String key = MappingRule.key(field);
      int[] ranks =
          ranksByTag.computeIfAbsent(
              record.isAuthority() + key,
              any ->
                  IntStream.range(0, rules.size())
                      .filter(rank -> rules.get(rank).tags().matcher(key).matches())
                      .toArray());
      for (int rank : ranks) {
        if (WritingConditions.hold(rules.get(rank), field, record, steps.size() > before)) {
          steps.add(new Step(rank, rules.get(rank), field));
        }
      }
      if (steps.size() == before) {
        count(directory, field, "");
      } else {
        List<MappingRule> applied =
            steps.subList(before, steps.size()).stream().map(Step::rule).toList();
        for (Subfield subfield : links.own(directory, field).subfields()) {
          if (!CarriedSubfields.include(applied, field, subfield)) {
            count(directory, field, " $" + subfield.code());
          }
        }
      }
    }
    steps.sort(Comparator.comparingInt(Step::rank));
    steps.stream()
        .filter(step -> !step.rule().tag().equals("-"))
        .forEach(step -> conversion.apply(step.rule(), step.field()));
  }
}
