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
  public static PickList of(String title, List<Entry> entries, String filter) {
    return new PickList(title, List.of(new Section("", entries)), filter);
  }

  /** One list, with a name if there are several. */
  public record Section(String name, List<Entry> entries) {}

  /** What is done with the text of the chosen entry. */
  public enum Effect {
    /** It replaces the cursor's line, and may be several lines. */
    REPLACE_LINE,
    INSERT,
    /** It begins a new authority record, to which the cursor's line will link. */
    CREATE_TARGET
  }

  /** One row. */
  public record Entry(String code, String label, Effect effect, Supplier<String> text) {
    public Entry(String code, String label, Supplier<String> line) {
      this(code, label, Effect.REPLACE_LINE, line);
    }
  }
}
