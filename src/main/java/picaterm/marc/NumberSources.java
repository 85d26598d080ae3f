package picaterm.marc;

import static picaterm.record.Idn.isOwn;

import picaterm.directory.Profile;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.TitleFields;

/**
 * Says who gave out a record's number and the numbers that it links to: this catalogue, K10plus or
 * the DNB. Our own have ten characters and begin with 9, which no union catalogue has reached.
 */
final class NumberSources {
  private static final String DNB = "DE-101";
  private static final String K10PLUS = "DE-627";

  private final Agency own;
  private final String network;
  private final String agency;

  NumberSources(PicaRecord record, Agency own, Profile profile) {
    this.own = own;
    network = profile == Profile.K10PLUS && !record.isAuthority() ? K10PLUS : DNB;
    if (record.idn().filter(idn -> !isOwn(idn)).isEmpty()) {
      agency = own.code();
    } else {
      // Where the DNB names the first cataloguing institution in $a, K10plus has $i.
      boolean k10plus =
          record.value(TitleFields.FIRST_CATALOGUED, 'i').isPresent()
              || record.fields().stream().anyMatch(NumberSources::isK10plusLink);
      agency = k10plus ? K10PLUS : network;
    }
  }

  /** Such a link has its expansion glued to the number, or names its target as "gnd/…". */
  static boolean isK10plusLink(Field field) {
    for (int i = 0; i < field.subfields().size(); i++) {
      Subfield subfield = field.subfields().get(i);
      String value = subfield.value();
      if ((subfield.code() == '9'
              && value.length() > 10
              && Links.target(field).orElse(value).length() < value.strip().length())
          || (subfield.code() == '7' && value.startsWith("gnd/"))
          || (subfield.code() == '8' && value.contains(" ; ID: gnd/"))) {
        return true;
      }
    }
    return false;
  }

  /** The code for 003. */
  String agency() {
    return agency;
  }

  boolean isNational() {
    return agency.equals(DNB);
  }

  /** For 040: the DNB's records name the code in their stamp, ours the institution. */
  String cataloguer(String stamp) {
    int colon = stamp.indexOf(':');
    return agency.equals(own.code())
        ? own.codeOrName()
        : colon < 0 ? stamp : stamp.substring(0, colon);
  }

  /** The ISIL of whoever holds the copy with this number, if that is this catalogue; else "". */
  String owner(String epn) {
    return isOwn(epn) ? own.isil() : "";
  }

  /** What stands before a number from this field: {@code (DE-101)}. */
  String prefix(String number, Field field) {
    return "(" + (isK10plusLink(field) ? K10PLUS : isOwn(number) ? own.code() : network) + ")";
  }
}
