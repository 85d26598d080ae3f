package picaterm.marc;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picaterm.marc.mapping.MappingRule;
import picaterm.record.Field;

/** One table of the mapping, by PICA+ tag. It is read when first asked. For one thread. */
final class WritingRules {
  private final Supplier<List<MappingRule>> table;
  private final Map<String, WritingRule[]> byKey = new HashMap<>();

  WritingRules(Supplier<List<MappingRule>> table) {
    this.table = Suppliers.memoize(table::get);
  }

  /** The rules for the field's tag, whose conditions are yet to be checked. */
  WritingRule[] of(Field field) {
    String key = MappingRule.key(field);
    WritingRule[] known = byKey.get(key);
    return known == null ? byKey.computeIfAbsent(key, this::matching) : known;
  }

  private WritingRule[] matching(String key) {
    List<MappingRule> rules = table.get();
    List<WritingRule> found = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      if (rules.get(rank).tags().matcher(key).matches()) {
        found.add(new WritingRule(rules.get(rank), rank));
      }
    }
    return found.toArray(new WritingRule[0]);
  }
}
