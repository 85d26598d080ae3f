package picaterm.marc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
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
  /** A rule that applies to a field, which is also given without the expansion of its link. */
  private record Step(WritingRule rule, Field field, Field own) implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return Integer.compare(rule.rank, other.rule.rank);
    }
  }

  private final Directories directories;
  private final LinkTargets targets;
  private final Agency agency;
  private final Links links;
  private final Relations relations;
  private final MarcFactory factory = MarcFactory.newInstance();
  private final WritingRules titleRules;
  private final WritingRules authorityRules = new WritingRules(() -> MappingRule.read("authority"));

  private final Map<String, Integer> unmapped = new HashMap<>();

  public Marc(Directories directories, LinkTargets targets) {
    this(directories, targets, Agency.UNNAMED);
  }

  public Marc(Directories directories, LinkTargets targets, Agency agency) {
    this.agency = agency;
    titleRules = new WritingRules(() -> MappingRule.forTitles(directories.profile()));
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
      List<Field> openers = new ArrayList<>();
      List<Field> local = new ArrayList<>();
      for (Field field : holding.localFields()) {
        (field.is(Holding.OPENER) ? openers : local).add(field);
      }
      for (Copy copy : holding.copies()) {
        List<Field> fields = new ArrayList<>(copy.fields());
        fields.addAll(openers);
        conversion.beginCopy();
        apply(fields, record, conversion);
      }
      apply(local, record, conversion);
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
    WritingRules rules = conversion.isAuthority() ? authorityRules : titleRules;
    List<Step> steps = new ArrayList<>(2 * fields.size());
    for (int i = 0; i < fields.size(); i++) {
      addSteps(fields.get(i), rules, record, conversion.directory(), steps);
    }
    Collections.sort(steps);
    for (Step step : steps) {
      if (!step.rule().drops) {
        conversion.apply(step.rule(), step.field(), step.own());
      }
    }
  }

  /** Also counts what none of the field's steps carries. */
  private void addSteps(
      Field field, WritingRules rules, PicaRecord record, Directory directory, List<Step> steps) {
    int before = steps.size();
    Field own = links.own(directory, field);
    for (WritingRule rule : rules.of(field)) {
      if (WritingConditions.hold(rule.mapping, field, record, steps.size() > before)) {
        steps.add(new Step(rule, field, own));
      }
    }
    if (steps.size() == before) {
      count(directory, field, "");
      return;
    }
    for (int i = 0; i < own.subfields().size(); i++) {
      Subfield subfield = own.subfields().get(i);
      boolean carried = false;
      for (int step = before; step < steps.size() && !carried; step++) {
        carried = steps.get(step).rule().carried.get(subfield.code());
      }
      if (!carried && !CarriedSubfields.saysNothing(field, subfield)) {
        count(directory, field, " $" + subfield.code());
      }
    }
  }
}
