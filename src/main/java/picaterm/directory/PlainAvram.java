package picaterm.directory;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Fills in what a standard Avram file, without our extensions, does not say. Such files list
 * subfields by code rather than in typing order, and do not say whether a control character
 * precedes or follows its value.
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
