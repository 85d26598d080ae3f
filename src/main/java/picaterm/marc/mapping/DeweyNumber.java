package picaterm.marc.mapping;

/**
 * A number of the DDC. One from an auxiliary table is T2--49435 in PICA, and {@code $z 2 $a 49435}
 * in MARC.
 *
 * @param table "" for a number from the main schedules
 */
public record DeweyNumber(String table, String number) {
  private static final char TABLE_MARK = 'T';

  public static DeweyNumber ofPica(String notation) {
    int dashes = notation.indexOf("--");
    return dashes > 0 && notation.charAt(0) == TABLE_MARK
        ? new DeweyNumber(notation.substring(1, dashes), notation.substring(dashes + 2))
        : new DeweyNumber("", notation);
  }

  public String inPica() {
    return table.isEmpty() ? number : TABLE_MARK + table + "--" + number;
  }
}
