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
    boolean prose) {
  static final FieldContent NONE = new FieldContent(List.of(), Map.of(), List.of(), "", "", false);
}
