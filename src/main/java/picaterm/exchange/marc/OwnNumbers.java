package picaterm.exchange.marc;

import java.util.List;
import org.marc4j.marc.DataField;
import org.marc4j.marc.Record;
import org.marc4j.marc.Subfield;
import picaterm.marc.Agency;
import picaterm.record.Idn;

/**
 * Recognises the numbers that this catalogue has exported under its ISIL, or without one. They are
 * IDNs like the DNB's, so {@code (DE-1a)9012345677} is given to the mapping as {@code
 * (DE-101)9012345677}. A number of another system of the same library stays foreign.
 */
final class OwnNumbers {
  static final String DNB = "DE-101";

  private final List<String> codes;

  OwnNumbers(Agency agency) {
    codes = List.of(agency.code(), Agency.UNNAMED.code());
  }

  void recognise(Record marc) {
    if (isOwn(MarcConverter.control(marc, "003"), MarcConverter.control(marc, "001"))) {
      marc.getControlFields().stream()
          .filter(field -> field.getTag().equals("003"))
          .forEach(field -> field.setData(DNB));
    }
    for (DataField field : marc.getDataFields()) {
      for (Subfield subfield : field.getSubfields()) {
        String value = subfield.getData();
        int end = value.startsWith("(") ? value.indexOf(')') : -1;
        if (end > 0 && isOwn(value.substring(1, end), value.substring(end + 1))) {
          subfield.setData("(" + DNB + value.substring(end));
        } else if (subfield.getCode() == '2'
            && field.getTag().equals("016")
            && field.getSubfield('a') != null
            && isOwn(value, field.getSubfield('a').getData())) {
          subfield.setData(DNB);
        }
      }
    }
  }

  private boolean isOwn(String source, String number) {
    return (codes.get(0).equalsIgnoreCase(source) || codes.get(1).equals(source))
        && Idn.isOwn(number)
        && Idn.isValid(number);
  }
}
