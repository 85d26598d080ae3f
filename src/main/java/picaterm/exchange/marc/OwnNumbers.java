package picaterm.exchange.marc;

import picaterm.marc.Agency;
import picaterm.marc.reading.MarcRecord;
import picaterm.record.Idn;

/**
 * Recognises the numbers that this catalogue has exported under its ISIL, or without one. They are
 * IDNs like the DNB's, so {@code (DE-1a)9012345677} is given to the mapping as {@code
 * (DE-101)9012345677}. A number of another system of the same library stays foreign.
 */
final class OwnNumbers {
  static final String DNB = "DE-101";

  private final String code;

  OwnNumbers(Agency agency) {
    code = agency.code();
  }

  /** Looks at the record's own number. */
  void recogniseSource(MarcRecord marc) {
    if (isOwn(marc.control("003"), marc.control("001"))) {
      marc.controls()
          .replaceAll(
              field -> field.tag().equals("003") ? new MarcRecord.Control("003", DNB) : field);
    }
  }

  /** Looks at the numbers in the data fields. */
  void recogniseLinks(MarcRecord marc) {
    for (MarcRecord.Data field : marc.fields()) {
      String[] values = field.values();
      for (int i = 0; i < values.length; i++) {
        String value = values[i];
        int end = value.startsWith("(") ? value.indexOf(')') : -1;
        if (end > 0 && isAgency(value.substring(1, end)) && isIdn(value.substring(end + 1))) {
          values[i] = "(" + DNB + value.substring(end);
        } else if (field.codes()[i] == '2'
            && field.tag().equals("016")
            && isOwn(value, field.first('a'))) {
          values[i] = DNB;
        }
      }
    }
  }

  private boolean isOwn(String source, String number) {
    return isAgency(source) && isIdn(number);
  }

  private boolean isAgency(String source) {
    return code.equalsIgnoreCase(source) || Agency.UNNAMED.code().equals(source);
  }

  private static boolean isIdn(String number) {
    return Idn.isOwn(number) && Idn.isValid(number);
  }
}
