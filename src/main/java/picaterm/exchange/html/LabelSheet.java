package picaterm.exchange.html;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picaterm.settings.SettingLines;
import picaterm.settings.SettingLines.Entry;
import picaterm.settings.SiteFiles;
import picaterm.settings.TextFile;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * A sheet of labels, from lines such as {@code label-width = 48,5}. Lengths are in millimetres and
 * the font size is in points. A site's file needs only what differs from the bundled one.
 */
public final class LabelSheet {
  private static final String FILE = "screens/labels.sheet";
  private static final Set<String> COUNTS = Set.of("columns", "rows");
  private static final Set<String> MAY_BE_ZERO = Set.of("left", "top", "column-gap", "row-gap");

  /** Makers round their sizes: three labels of 70.1 mm are sold as one A4 width. */
  private static final double TOLERANCE = 0.5;

  private final Map<String, Double> values = new LinkedHashMap<>();

  /** Refuses a faulty line, and labels that do not fit on the sheet. */
  public LabelSheet(SiteFiles files) {
    SettingLines.read(SiteFiles.PACKED.find(FILE).orElseThrow())
        .forEach(entry -> values.put(entry.name(), number(entry)));
    TextFile site = files.find(FILE).orElseThrow();
    for (Entry entry : SettingLines.read(site)) {
      if (!values.containsKey(entry.name())) {
        throw entry.fault(
            Message.of("exchange.sheet.unknown", entry.name(), String.join(", ", values.keySet())));
      }
      values.put(entry.name(), number(entry));
    }
    requireFit(site, "sheet-width", left(columns() - 1) + get("label-width"));
    requireFit(site, "sheet-height", top(size() - 1) + get("label-height"));
  }

  private static double number(Entry entry) {
    boolean count = COUNTS.contains(entry.name());
    if (entry.value().matches(count ? "[0-9]{1,2}" : "[0-9]{1,3}([.,][0-9]{1,3})?")) {
      double value = Double.parseDouble(entry.value().replace(',', '.'));
      if (value >= 1 || MAY_BE_ZERO.contains(entry.name())) {
        return value;
      }
    }
    throw entry.fault(
        Message.of(
            count ? "exchange.sheet.no-count" : "exchange.sheet.no-length",
            entry.name(),
            entry.value()));
  }

  private void requireFit(TextFile file, String side, double needed) {
    if (needed > get(side) + TOLERANCE) {
      throw new Refusal("exchange.sheet.too-small", file.name(), side, (int) Math.ceil(needed));
    }
  }

  /** The number of labels on a sheet. */
  int size() {
    return columns() * (int) get("rows");
  }

  /** Where a label begins. Labels count from 0, row by row. */
  double left(int label) {
    return get("left") + (label % columns()) * (get("label-width") + get("column-gap"));
  }

  double top(int label) {
    return get("top") + Math.floorDiv(label, columns()) * (get("label-height") + get("row-gap"));
  }

  double get(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  private int columns() {
    return (int) get("columns");
  }
}
