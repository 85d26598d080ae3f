package picaterm.exchange.ead;

import java.util.Optional;
import picaterm.record.Idn;

/** The ids under which our records go out: ISIL and IDN, as in {@code DE-1a-IDN-100000010}. */
final class UnitIds {
  private static final String INFIX = "-IDN-";

  private UnitIds() {}

  /** An XML id can hold neither the colon nor the slash that an ISIL may have. */
  static String of(String isil, String idn) {
    return (isil + INFIX + idn).replaceAll("[^A-Za-z0-9-]", "_");
  }

  static Optional<String> idnIn(String id) {
    int at = id.lastIndexOf(INFIX);
    return at < 0
        ? Optional.empty()
        : Optional.of(id.substring(at + INFIX.length())).filter(Idn::isValid);
  }
}
