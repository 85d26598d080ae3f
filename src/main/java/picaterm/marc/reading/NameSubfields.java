package picaterm.marc.reading;

import static picaterm.marc.reading.TitleStatement.add;

import java.util.ArrayList;
import java.util.List;
import picaterm.marc.mapping.CodeList;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;

/**
 * Takes the heading from a title's name, title or subject field: as a link with the expansion that
 * a dump would have, or as a cataloguer would type it. A kind is position 2 of an authority
 * record's type, and a form is MARC's first indicator.
 */
final class NameSubfields {
  static final String DNB = "(DE-101)";
  static final String GND = "(DE-588)";

  private static final CodeList SUBJECT_KINDS = new CodeList("subject-kind");
  private static final String WORK = "fghklmnoprsx";

  /** How the tags end that name a kind, and those kinds. */
  private static final List<String> ENDINGS = List.of("00", "10", "11", "30", "240", "51");

  private static final String KINDS = "pbfuug";

  private NameSubfields() {}

  static char kind(MarcField field) {
    String tag = field.tag();
    for (int i = 0; i < ENDINGS.size(); i++) {
      if (tag.endsWith(ENDINGS.get(i))) {
        return KINDS.charAt(i);
      }
    }
    return 's';
  }

  /** A link to the DNB, which takes the heading along; else a GND number in $6; else nothing. */
  static List<Subfield> identifiers(MarcField field, char kind, char form) {
    String idn = field.take('0', DNB);
    String gnd = field.take('0', GND);
    for (int i = 0; i < field.size(); i++) {
      int path =
          field.code(i) == '0' && !field.isTaken(i) ? field.value(i).indexOf("d-nb.info/gnd/") : -1;
      if (path >= 0) {
        String number = field.takeAt(i).substring(path + "d-nb.info/gnd/".length());
        gnd = gnd.isEmpty() ? number : gnd;
      }
    }
    List<Subfield> link = new ArrayList<>();
    if (!gnd.isEmpty()) {
      // The GND number makes up for another network's record number.
      field.take('0', "(DE-");
      field.take('0', "(DE-");
    }
    if (idn.isEmpty()) {
      add(link, '6', gnd);
      return link;
    }
    add(link, '9', idn);
    if (!field.has('a')) {
      return link;
    }
    boolean work = field.has('t') && kind != 'u';
    addExpansion(link, field, kind, form, work ? "" : gnd);
    if (work) {
      addExpansion(link, field, 'u', form, gnd);
    }
    return link;
  }

  /** A name ends where a title begins, in $t. */
  static void addExpansion(List<Subfield> link, MarcField field, char kind, char form, String gnd) {
    int title = field.indexOf('t');
    int end = title < 0 || kind == 'u' ? field.size() : title;
    boolean underPlace = kind == 'b' && form == '1';
    boolean place = underPlace && !field.has('b') && !field.tag().startsWith("6");
    add(link, '7', RecordType.AUTHORITY + (place ? 'g' : kind));
    add(link, 'V', underPlace && !place ? "kio" : "");
    add(link, 'A', gnd.isEmpty() ? "" : "gnd");
    add(link, '0', gnd);
    if (kind == 'p' || kind == 'n') {
      String dates = field.take('d');
      int dash = dates.indexOf('-');
      add(link, dash < 0 ? 'D' : 'E', dash < 0 ? dates : dates.substring(0, dash));
      add(link, 'G', dash < 0 ? "" : dates.substring(dash + 1));
      addPersonalName(link, field.take('a'), form == '0' ? 'P' : 'a');
      add(link, 'n', field.take('b'));
      add(link, 'l', String.join(", ", field.takeAll("c")));
      return;
    }
    add(link, kind == 'u' ? 't' : 'a', field.take(kind == 'u' && title >= 0 ? 't' : 'a'));
    // The subdivisions of 655 and the subfields of 38X are the field's own.
    boolean bare = field.tag().equals("655") || field.tag().startsWith("3");
    String codes =
        bare ? "g" : kind == 'u' ? WORK : kind == 'f' ? "cdegnx" : kind == 'b' ? "bcdgnx" : "gxz";
    for (int i = 0; i < end; i++) {
      if (!field.isTaken(i) && codes.indexOf(field.code(i)) >= 0) {
        add(link, field.code(i) == 'e' ? 'b' : field.code(i), field.takeAt(i));
      }
    }
  }

  /** "Goethe, Johann Wolfgang &#123;von" gives $d, $c and $a; other codes keep the name whole. */
  private static void addPersonalName(List<Subfield> into, String name, char code) {
    int comma = name.indexOf(", ");
    if (code != 'a' || comma < 0) {
      add(into, code, name);
      return;
    }
    int prefix = name.indexOf(" {", comma + 2);
    add(into, 'd', name.substring(comma + 2, prefix < 0 ? name.length() : prefix));
    add(into, 'c', prefix < 0 ? "" : name.substring(prefix + 1).replace("{", ""));
    add(into, 'a', name.substring(0, comma));
  }

  /** What a link has left of the heading, as text. */
  static List<Subfield> text(MarcField field) {
    List<Subfield> name = new ArrayList<>();
    char kind = kind(field);
    if (field.tag().startsWith("6")) {
      String letter = SUBJECT_KINDS.pica(field.tag().substring(1)).orElse("s");
      return subject(field, letter.equals("s") ? "" : letter);
    }
    String first = field.take('a');
    if (first.isEmpty()) {
      return name;
    } else if (kind == 'p') {
      String numbered = (first + " " + field.take('b')).strip();
      addPersonalName(name, numbered, field.firstIndicator() == '0' ? '5' : 'a');
      add(name, 'l', String.join(", ", field.takeAll("cd")));
      return name;
    }
    add(name, 'a', first);
    for (int i = 0; i < field.size(); i++) {
      char code = field.code(i);
      if (kind == 'u' && "fghkmnoprs".indexOf(code) >= 0) {
        add(name, code, field.takeAt(i));
      } else if (kind != 'u' && code == (kind == 'f' ? 'e' : 'b')) {
        add(name, 'b', field.takeAt(i));
      } else if (kind != 'u' && "cdgn".indexOf(code) >= 0) {
        addQualifier(name, field.takeAt(i));
      }
    }
    return name;
  }

  /** A body has one qualifier in $c, and each subordinate unit one in $x. */
  private static void addQualifier(List<Subfield> name, String qualifier) {
    Subfield last = name.get(name.size() - 1);
    if (last.code() == 'c' || last.code() == 'x') {
      name.set(name.size() - 1, new Subfield(last.code(), last.value() + ", " + qualifier));
    } else {
      add(name, last.code() == 'a' ? 'c' : 'x', qualifier);
    }
  }

  static String subjectIndicator(char kind) {
    return switch (kind) {
      case 'p', 'n' -> "p";
      case 'b' -> "k";
      case 'f' -> "c";
      case 'u' -> "t";
      default -> String.valueOf(kind);
    };
  }

  /** An unlinked subject heading as one text after its indicator: {@code g Aach -- History}. */
  static List<Subfield> subject(MarcField field, String indicator) {
    StringBuilder text = new StringBuilder(field.take('a'));
    if (text.isEmpty()) {
      return List.of();
    }
    for (int i = 0; i < field.size(); i++) {
      char code = field.code(i);
      if (!field.isTaken(i) && code >= 'b' && code <= 'z' && code != 'e') {
        String before =
            code >= 'v'
                ? " -- "
                : code == 'g' ? " (" : code == 'q' ? " " : "cd".indexOf(code) >= 0 ? ", " : ". ";
        text.append(before).append(field.takeAt(i)).append(code == 'g' ? ")" : "");
      }
    }
    return List.of(
        new Subfield('a', indicator.isEmpty() ? text.toString() : indicator + " " + text));
  }
}
