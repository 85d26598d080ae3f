package picaterm.directory;

import java.util.List;
import java.util.Map;

/**
 * The part of a definition that a field inherits when the directory says that it is "like" another.
 */
record FieldContent(
    List<SubfieldDefinition> subfields,
    Map<String, String> index,
    List<String> linkTypes,
    String afterLink,
    String storedOrder,
    boolean prose,
    String codes,
    SubfieldMarks marks) {
  static final FieldContent NONE = new FieldContent(List.of(), Map.of(), List.of(), "", "", false);

  FieldContent(
      List<SubfieldDefinition> subfields,
      Map<String, String> index,
      List<String> linkTypes,
      String afterLink,
      String storedOrder,
      boolean prose) {
    this(
        subfields,
        index,
        linkTypes,
        afterLink,
        storedOrder,
        prose,
        codesOf(subfields),
        new SubfieldMarks(subfields));
  }

  private static String codesOf(List<SubfieldDefinition> subfields) {
    char[] codes = new char[subfields.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = subfields.get(i).code();
    }
    return new String(codes);
  }
}
