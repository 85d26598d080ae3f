package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import picaterm.record.Subfield;

/** The name in an authority record's 1XX, 4XX, 5XX or 7XX, as PICA+ subfields. */
final class AuthorityNames {
  /**
   * A name, whose subfields have been taken from its field.
   *
   * @param kind position 2 of the record type
   */
  record Name(char kind, List<Subfield> parts) {}

  private static final String ABOUT = "ca. ";

  private AuthorityNames() {}

  /** What the field names. A name with a title is a work. */
  static char kind(MarcField field) {
    return field.has('t') ? 'u' : NameSubfields.kind(field);
  }

  /** The name, or of a work its title. A person's dates are not taken. */
  static Name named(MarcField field) {
    return read(field, kind(field), Math.max(0, field.indexOf('t')), field.size());
  }

  /** The name before $t. A jurisdiction without subordinate body is a place. */
  static Name creator(MarcField field) {
    char kind = NameSubfields.kind(field);
    boolean place = kind == 'b' && field.firstIndicator() == '1' && !field.has('b');
    return read(field, place ? 'g' : kind, 0, field.indexOf('t'));
  }

  private static Name read(MarcField field, char kind, int from, int to) {
    List<Subfield> parts = new ArrayList<>();
    for (int i = from; i < to; i++) {
      char code = field.code(i);
      if (code == '9' && field.value(i).startsWith("g:")) {
        parts.add(new Subfield('g', field.takeAt(i).substring(2)));
      } else if (kind == 'p' && code == 'a') {
        addPerson(withoutComma(field.takeAt(i)), field.firstIndicator(), parts);
      } else if (picaCode(kind, code) != ' ') {
        String value = field.takeAt(i);
        parts.add(new Subfield(picaCode(kind, code), kind == 'p' ? withoutComma(value) : value));
      }
    }
    return new Name(kind, parts);
  }

  /** A blank for a subfield that is no part of such a name. */
  private static char picaCode(char kind, char code) {
    String pairs =
        switch (kind) {
          case 'p' -> "bnclggxx";
          case 'b' -> "aabbnnggxx";
          case 'f' -> "aaebnnddccggxx";
          case 'u' -> "aataffgghhllmmnnoopprrssxx";
          case 'g' -> "aaggzzxx";
          default -> "aaggxx";
        };
    for (int i = 0; i < pairs.length(); i += 2) {
      if (pairs.charAt(i) == code) {
        return pairs.charAt(i + 1);
      }
    }
    return ' ';
  }

  /** The words that do not file at a name's end are its prefix: "Goethe, Johann Wolfgang von". */
  private static void addPerson(String whole, char indicator, List<Subfield> parts) {
    int prefix = whole.indexOf(" {");
    String name = prefix < 0 ? whole : whole.substring(0, prefix);
    int comma = indicator == '0' ? -1 : name.indexOf(", ");
    boolean personal = comma < 0 && indicator != '1';
    if (personal) {
      parts.add(new Subfield('P', name));
    } else if (comma >= 0) {
      parts.add(new Subfield('d', name.substring(comma + 2)));
    }
    if (prefix >= 0) {
      parts.add(new Subfield('c', whole.substring(prefix + 1).replace("{", "")));
    }
    if (!personal) {
      parts.add(new Subfield('a', comma < 0 ? name : name.substring(0, comma)));
    }
  }

  /** Other files than the GND end a name with the comma that comes before its dates. */
  private static String withoutComma(String value) {
    return value.length() > 1 && value.endsWith(",")
        ? value.substring(0, value.length() - 1)
        : value;
  }

  /**
   * Reads "1815-1852", "1962-", "1974" and "ca. 16. Jh.".
   *
   * @param codes for beginning, end, point of time and rough date
   */
  static List<Subfield> period(String text, String codes) {
    if (text.startsWith(ABOUT)) {
      return List.of(new Subfield(codes.charAt(3), text.substring(ABOUT.length())));
    }
    int dash = text.indexOf('-');
    if (dash < 0) {
      return text.isEmpty() ? List.of() : List.of(new Subfield(codes.charAt(2), text));
    }
    List<Subfield> ends = new ArrayList<>(2);
    if (dash > 0 || text.length() == 1) {
      ends.add(new Subfield(codes.charAt(0), text.substring(0, dash)));
    }
    if (dash < text.length() - 1) {
      ends.add(new Subfield(codes.charAt(1), text.substring(dash + 1)));
    }
    return ends;
  }
}
