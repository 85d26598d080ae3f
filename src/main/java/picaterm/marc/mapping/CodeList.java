package picaterm.marc.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.directory.PackedTable;
import picaterm.text.Unicode;

/**
 * One list of {@code codes.tsv}: values that PICA and MARC spell differently. The first row wins.
 */
public final class CodeList {
  private static final List<List<String>> ROWS = PackedTable.rows("marc/codes.tsv", 3);

  private final Map<String, String> toMarc = new HashMap<>();
  private final Map<String, String> toPica = new HashMap<>();

  /** The list with this name; for "" one without rows. */
  public CodeList(String name) {
    for (List<String> row : ROWS) {
      if (row.get(0).equals(name)) {
        toMarc.putIfAbsent(row.get(1), Unicode.nfd(row.get(2)));
        toPica.putIfAbsent(Unicode.nfd(row.get(2)), row.get(1));
        toPica.putIfAbsent(row.get(2), row.get(1));
      }
    }
    if (toMarc.isEmpty() && !name.isEmpty()) {
      throw new IllegalArgumentException("unknown code list in the MARC mapping: " + name);
    }
  }

  public Optional<String> marc(String pica) {
    return Optional.ofNullable(toMarc.get(pica));
  }

  public Optional<String> pica(String marc) {
    return Optional.ofNullable(toPica.get(marc));
  }
}
