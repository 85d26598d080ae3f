package picaterm.marc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import picaterm.marc.mapping.MappingRule;

/** A rule of the mapping, with what follows from it for writing any field. */
final class WritingRule {
  /** Functions whose subfields only go with others, and make no field by themselves. */
  private static final Set<String> ACCOMPANYING = Set.of("agency", "national", "gnd", "vocabulary");

  /** Whose name a rule needs. */
  enum Naming {
    NOBODY,
    CREATOR_OF_LINKED_TITLE,
    ENTITY,
    /** A fixed tag, such as 240, has no place for a work's creator. */
    ENTITY_WITHOUT_CREATOR
  }

  /** A source that writes, and whether its values are reason enough for a field. */
  record Part(MappingRule.Source source, boolean isData) {}

  final MappingRule mapping;

  /** MARC fields are made in the order of the rules. */
  final int rank;

  final List<Part> parts = new ArrayList<>();
  final BitSet carried;
  final Naming naming;
  final boolean drops;
  final boolean run;
  final boolean series;
  final boolean notation;
  final boolean provenance;
  final boolean related;

  WritingRule(MappingRule rule, int rank) {
    mapping = rule;
    this.rank = rank;
    for (MappingRule.Source source : rule.sources()) {
      if (source.code() != '-') {
        parts.add(
            new Part(source, !source.isConstant() && !ACCOMPANYING.contains(source.function())));
      }
    }
    carried = CarriedSubfields.of(rule);
    drops = rule.tag().equals("-");
    run = rule.calls("run");
    series = rule.calls("series");
    notation = rule.calls("notation");
    provenance = rule.calls("provenance");
    related = rule.calls("related");
    if (series || rule.calls("creator")) {
      naming = Naming.CREATOR_OF_LINKED_TITLE;
    } else if (rule.tag().contains("X") || rule.calls("member")) {
      naming = Naming.ENTITY;
    } else if (rule.calls("name") || rule.calls("ids") || rule.calls("term")) {
      naming = Naming.ENTITY_WITHOUT_CREATOR;
    } else {
      naming = Naming.NOBODY;
    }
  }
}
