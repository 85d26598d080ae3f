package picaterm.catalog;

/** What became of imported records. */
public record ImportCount(int added, int replaced, int unchanged) {}
