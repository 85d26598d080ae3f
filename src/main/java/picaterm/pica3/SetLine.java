package picaterm.pica3;

import picaterm.text.Unicode;

/** The line above a record. As in the real system, the number is in column 31 and SEITE in 73. */
public record SetLine(int set, int size, int position, String idn) {
  public String forScreen() {
    return text("IDN");
  }

  public String forFile() {
    return text("PPN");
  }

  private String text(String label) {
    String where = "SET: S" + set + " [" + size + "] TTL: " + position;
    return padded(padded(where, 29) + " " + label + ": " + Unicode.printable(idn), 71)
        + " SEITE1 .";
  }

  private static String padded(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }
}
