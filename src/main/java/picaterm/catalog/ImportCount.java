package picaterm.catalog;

/** What became of a batch: records that were new, replaced a version, or were there already. */
public record ImportCount(int added, int replaced, int unchanged) {
  public ImportCount plus(ImportCount more) {
    return new ImportCount(
        added + more.added, replaced + more.replaced, unchanged + more.unchanged);
  }
}
