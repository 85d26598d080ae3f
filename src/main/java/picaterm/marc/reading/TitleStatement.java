package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import picaterm.marc.mapping.NonFiling;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.TitleFields;

/**
 * Reads 245 into 4000, and its $n and $p into 4005, or into 4004 in a dependent volume. Such a
 * volume's 4000 is the link that its 773 has.
 */
final class TitleStatement {
  private static final List<Tag> TITLE = List.of(Tag.of(TitleFields.TITLE));
  private static final List<Tag> VOLUME = List.of(Tag.of(TitleFields.VOLUME));
  private static final List<Tag> SECTION = List.of(Tag.of(TitleFields.SECTION));

  private TitleStatement() {}

  /** Turns the indicator that counts a title's non-filing characters into @. */
  static void markArticle(MarcField field) {
    char count =
        switch (field.tag()) {
          case "130", "630", "730", "740" -> field.firstIndicator();
          case "222", "240", "242", "243", "245", "440", "830" -> field.secondIndicator();
          default -> '0';
        };
    int title = field.indexOf('a');
    if (count > '0' && count <= '9' && title >= 0 && !field.value(title).contains("@")) {
      field.set(title, NonFiling.filedFrom(field.value(title), count - '0'));
    }
  }

  static void read(List<MarcField> fields, boolean volume, TitleAssembly record) {
    for (MarcField field : fields) {
      if (!field.tag().equals("245")) {
        continue;
      }
      List<Subfield> title = new ArrayList<>();
      String proper = field.take(field.has('a') ? 'a' : 'k');
      String whole = volume && !field.isOriginalScript() ? takeWhole(fields, title) : "";
      add(title, '9', whole);
      add(title, whole.isEmpty() ? 'a' : 'Y', proper);
      if (whole.isEmpty()) {
        add(title, 'n', field.take('h').replace("[", "").replace("]", ""));
        addRemainder(title, field.take('b'));
      }
      add(title, 'h', field.take('c'));
      if (!title.isEmpty()) {
        record.add(TITLE, title, field);
      }
      readParts(field, volume ? VOLUME : SECTION, record);
      dropParallelTitles(fields, title);
    }
  }

  /** The IDN of the whole, or "". The volume's sorting number goes into the title. */
  private static String takeWhole(List<MarcField> fields, List<Subfield> title) {
    for (MarcField field : fields) {
      String idn =
          field.tag().equals("773") && !field.has('t') ? field.take('w', NameSubfields.DNB) : "";
      if (!idn.isEmpty()) {
        add(title, 'x', field.take('q'));
        return idn;
      }
    }
    return "";
  }

  /** "Roman = Novel : Auszug" gives $d, $f and $d. */
  static void addRemainder(List<Subfield> title, String remainder) {
    String rest =
        remainder.startsWith("= ") || remainder.startsWith(": ")
            ? " " + remainder
            : " : " + remainder;
    while (!rest.isEmpty()) {
      int colon = rest.indexOf(" : ", 3);
      int equals = rest.indexOf(" = ", 3);
      int end = Math.min(colon < 0 ? rest.length() : colon, equals < 0 ? rest.length() : equals);
      add(title, rest.charAt(1) == '=' ? 'f' : 'd', rest.substring(3, end));
      rest = rest.substring(end);
    }
  }

  private static void readParts(MarcField field, List<Tag> tag, TitleAssembly record) {
    List<Subfield> part = new ArrayList<>();
    for (int i = 0; i < field.size(); i++) {
      char code = field.code(i);
      if (code == 'n' && !part.isEmpty()) {
        record.add(tag, List.copyOf(part), field);
        part.clear();
      }
      if (code == 'n') {
        String number = field.takeAt(i);
        add(part, 'l', number.equals("[...]") && field.has('p') ? "" : number);
      } else if (code == 'p') {
        add(part, 'a', field.takeAt(i));
        record.add(tag, List.copyOf(part), field);
        part.clear();
      }
    }
    if (!part.isEmpty()) {
      record.add(tag, part, field);
    }
  }

  /** A 246 that only repeats a parallel title is made from it again on the way out. */
  private static void dropParallelTitles(List<MarcField> fields, List<Subfield> title) {
    for (MarcField field : fields) {
      if (field.tag().equals("246")
          && field.secondIndicator() == '1'
          && title.contains(new Subfield('f', field.first('a')))) {
        field.drop();
      }
    }
  }

  /** Adds the value unless it is empty. */
  static void add(List<Subfield> subfields, char code, String value) {
    if (!value.isEmpty()) {
      subfields.add(new Subfield(code, value));
    }
  }
}
