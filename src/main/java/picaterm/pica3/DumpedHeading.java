package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.Subfields;

/**
 * Expansions as the DNB's dumps have them. An authority record gives $7 type, $V entity, $A and $0
 * GND number, life dates and its name; a work has its creator's in front. A title gives $g type and
 * $Y title among much else.
 */
final class DumpedHeading {
  private static final String IDENTIFYING = "7VA0";
  private static final String LIFE_DATES = "EGDB";
  private static final String NAME_STARTS = "adcPt";
  private static final Pattern TITLE_TYPE = Pattern.compile("[A-SU-Za-z][A-Za-z]{1,3}");

  private DumpedHeading() {}

  static Heading read(List<Subfield> brought) {
    if (Subfields.indexOf(brought, 'Y') >= 0) {
      return title(brought);
    }
    int last = lastType(brought);
    Heading heading = name(brought.subList(last, brought.size()));
    return last > 0 && brought.get(0).code() == '7'
        ? heading.by(name(brought.subList(0, last)))
        : heading;
  }

  /** Where the (last) name begins; without one, where the identifying subfields end. */
  static int nameStart(List<Subfield> subfields) {
    int identified = lastType(subfields);
    while (identified < subfields.size()
        && IDENTIFYING.indexOf(subfields.get(identified).code()) >= 0) {
      identified++;
    }
    int at = identified;
    while (at < subfields.size() && LIFE_DATES.indexOf(subfields.get(at).code()) >= 0) {
      at++;
    }
    return at < subfields.size() && NAME_STARTS.indexOf(subfields.get(at).code()) >= 0
        ? at
        : identified;
  }

  private static Heading title(List<Subfield> brought) {
    String type = "";
    StringBuilder title = new StringBuilder();
    for (Subfield subfield : brought) {
      char code = subfield.code();
      if (code == 'g' && type.isEmpty() && TITLE_TYPE.matcher(subfield.value()).matches()) {
        type = subfield.value();
      } else if (code == 'Y' || (!title.isEmpty() && (code == 'N' || code == 'O'))) {
        title.append(title.isEmpty() ? "" : ". ").append(subfield.value());
      }
    }
    int creator = Subfields.indexOf(brought, '7');
    int end = creator;
    // The creator's name ends at their role ($F, $4) or at the title.
    while (end >= 0 && end < brought.size() && "F4Y".indexOf(brought.get(end).code()) < 0) {
      end++;
    }
    boolean named = creator >= 0 && creator < Subfields.indexOf(brought, 'Y');
    return Heading.ofTitle(type, title.toString())
        .under(named ? name(brought.subList(creator, end)) : null);
  }

  private static Heading name(List<Subfield> subfields) {
    Subfield first = subfields.get(0);
    if (first.code() == '7') {
      boolean person = new RecordType(first.value()).isPersonOrName();
      return Heading.of(first.value(), person, subfields);
    }
    // Dumps from before the GND put codes of all kinds first. The name is $a, or comes after $0.
    int start = Subfields.indexOf(subfields, 'a');
    if (start < 0) {
      start = Math.min(Subfields.indexOf(subfields, '0') + 1, subfields.size() - 1);
    }
    List<Subfield> name = new ArrayList<>(subfields.subList(start, subfields.size()));
    name.set(0, new Subfield('a', name.get(0).value()));
    int forename = Subfields.indexOf(subfields.subList(0, start), 'd');
    if (forename >= 0) {
      name.addAll(subfields.subList(forename, start));
    }
    return Heading.of(first.code() == 'g' ? first.value() : "", forename >= 0, name);
  }

  private static int lastType(List<Subfield> subfields) {
    int last = subfields.size() - 1;
    while (last > 0 && subfields.get(last).code() != '7') {
      last--;
    }
    return last;
  }
}
