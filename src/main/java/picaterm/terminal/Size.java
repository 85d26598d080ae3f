package picaterm.terminal;

/** A window's size in cells. An unknown size (0) means 80x24, and an absurd one is cut down. */
public record Size(int columns, int rows) {
  public Size {
    columns = columns <= 0 ? 80 : Math.min(columns, 1000);
    rows = rows <= 0 ? 24 : Math.min(rows, 400);
  }
}
