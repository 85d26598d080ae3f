package picaterm.directory;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.text.Language;
import picaterm.text.internal.Internal;

/** The codes that a subfield may hold, with their meanings. */
public final class CodeTable {
  /** A code and its meaning; the English one may be empty. */
  public record Code(String code, String german, String english) {
    public String label(Language language) {
      return new BilingualLabel(german, english).in(language);
    }
  }

  private final Map<String, Code> codes = new LinkedHashMap<>();

  private final Map<Code, String> usualTags = new HashMap<>();

  private final Map<Code, String> onlyTags = new HashMap<>();

  CodeTable(String name) {
    for (List<String> row : PackedTable.rows("directory/codes/" + name + ".tsv", 5)) {
      Code code = new Code(row.get(0), row.get(1), row.get(2));
      codes.put(code.code(), code);
      usualTags.put(code, row.get(3));
      onlyTags.put(code, row.get(4));
    }
  }

  public List<Code> codes() {
    return List.copyOf(codes.values());
  }

  /** All codes, beginning with those that are usual in the field with this tag. */
  public List<Code> codesFor(String tagName) {
    return codes.values().stream()
        .sorted(Comparator.comparing(code -> !usualTags.getOrDefault(code, "").contains(tagName)))
        .toList();
  }

  /** Whether the field with this tag can hold the code: a place of birth is no person. */
  @Internal
  public boolean fits(Code code, String tagName) {
    String only = onlyTags.getOrDefault(code, "");
    return only.isEmpty() || tagName.matches(only);
  }

  public Optional<Code> find(String code) {
    return Optional.ofNullable(codes.get(code));
  }
}
