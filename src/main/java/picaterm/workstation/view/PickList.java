package picaterm.workstation.view;

import java.util.List;
import java.util.function.Supplier;

/**
 * Things to choose from while editing, such as the codes of a field. The front filters them by what
 * the user types, and puts the chosen one into the draft.
 *
 * @param sections lists to switch between, such as the short and the full list of form terms
 * @param filter what the line already held of the wanted entry
 */
public record PickList(String title, List<Section> sections, String filter) {
  /** One list, with a name if there are several. */
  public record Section(String name, List<Entry> entries) {}

  /**
   * One row.
   *
   * @param line the text that replaces the cursor's line; it may be several lines
   */
  public record Entry(String code, String label, Supplier<String> line) {}
}
