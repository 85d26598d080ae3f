package picaterm.directory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.text.Language;

/** The codes that a subfield may hold, with their meanings. */
public final class CodeTable {
  /** A code and its meaning; the English one may be empty. */
  public record Code(String code, String german, String english) {
    public String label(Language language) {
      return new Label(german, english).in(language);
    }
  }

  private final Map<String, Code> codes = new LinkedHashMap<>();

  CodeTable(String name) {
    for (List<String> row : PackedTable.rows("directory/codes/" + name + ".tsv", 3)) {
      codes.put(row.get(0), new Code(row.get(0), row.get(1), row.get(2)));
    }
  }

  public List<Code> codes() {
    return List.copyOf(codes.values());
  }

  public Optional<Code> find(String code) {
    return Optional.ofNullable(codes.get(code));
  }
}
