package picaterm.directory;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What an entry without our own keys leaves unsaid. Such files list subfields by code, not in the
 * order of typing, and do not tell a mark before a value from one behind it.
 */
final class PlainAvram {
  private PlainAvram() {}

  static FieldContent content(Collection<SubfieldDefinition> listed) {
    List<SubfieldDefinition> typed =
        listed.stream()
            .map(
                each ->
                    each.suffix().isEmpty() && each.prefix().equals(": ")
                        ? each.closedByItsMark()
                        : each)
            .sorted(Comparator.comparingInt(PlainAvram::rank))
            .toList();
    String stored = typed.stream().anyMatch(PlainAvram::isForename) ? "dca" : "";
    return new FieldContent(typed, Map.of(), List.of(), "", stored, false);
  }

  private static int rank(SubfieldDefinition subfield) {
    if (!subfield.suffix().isEmpty() || subfield.isExpansion()) {
      return subfield.isExpansion() ? 1 : 0;
    }
    if (subfield.prefix().isEmpty()) {
      return 2;
    }
    return isForename(subfield) ? 3 : 4;
  }

  private static boolean isForename(SubfieldDefinition subfield) {
    return subfield.code() == 'd' && subfield.prefix().equals(", ");
  }
}
