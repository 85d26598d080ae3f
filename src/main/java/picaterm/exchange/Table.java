package picaterm.exchange;

/**
 * The shape of a CSV file.
 *
 * @param columns PICA3 numbers or PICA Paths, with commas between them
 */
public record Table(String columns, boolean rowPerCopy, char delimiter) {
  /** IDN, type, creator, title, imprint, year, shelfmark. */
  public static final String USUAL_COLUMNS = "0100,0500,3000,4000,4030,1100,7100";

  public static final Table USUAL = new Table(USUAL_COLUMNS, false, ',');
}
