package picaterm.pica3;

import java.util.Locale;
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
    return String.format(
        Locale.ROOT,
        "%-71s SEITE1 .",
        String.format(Locale.ROOT, "%-29s %s: %s", where, label, Unicode.printable(idn)));
  }
}
