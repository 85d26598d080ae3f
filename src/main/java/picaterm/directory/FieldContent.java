package picaterm.directory;

import java.util.List;
import java.util.Map;

/** All that one field shares with another that is "like" it. */
record FieldContent(
    List<SubfieldDefinition> subfields,
    Map<String, String> index,
    List<String> linkTypes,
    String afterLink,
    String storedOrder,
    boolean prose) {
  static final FieldContent NONE = new FieldContent(List.of(), Map.of(), List.of(), "", "", false);
}
