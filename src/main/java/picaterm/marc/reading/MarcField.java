package picaterm.marc.reading;

import java.util.ArrayList;
import java.util.List;
import picaterm.marc.mapping.NonFiling;

/**
 * A MARC data field while it is read. It remembers which subfields were taken, so that the rest can
 * be named. Its values have PICA's filing marks, and blank ones are left out.
 */
final class MarcField {
  private final String writtenTag;
  private String tag;
  private final char firstIndicator;
  private final char secondIndicator;
  private final char[] codes;
  private final String[] values;
  private final boolean[] taken;
  private final boolean originalScript;
  private int size;

  /** An 880 is read as the field that its $6 names. */
  MarcField(MarcRecord.Data field) {
    codes = new char[field.codes().length];
    values = new String[codes.length];
    taken = new boolean[codes.length];
    for (int i = 0; i < codes.length; i++) {
      String value = NonFiling.typed(field.values()[i]).strip();
      if (!value.isEmpty()) {
        codes[size] = field.codes()[i];
        values[size++] = value;
      }
    }
    writtenTag = field.tag();
    originalScript = writtenTag.equals("880") && first('6').length() >= 3;
    tag = originalScript ? first('6').substring(0, 3) : writtenTag;
    firstIndicator = field.firstIndicator();
    secondIndicator = field.secondIndicator();
  }

  static List<MarcField> allOf(MarcRecord marc) {
    List<MarcField> fields = new ArrayList<>(marc.fields().size());
    for (MarcRecord.Data each : marc.fields()) {
      fields.add(new MarcField(each));
    }
    return fields;
  }

  String tag() {
    return tag;
  }

  /** The tag under which it came. */
  String writtenTag() {
    return writtenTag;
  }

  /** Lets the rules for another tag read it. */
  void readAs(String otherTag) {
    tag = otherTag;
  }

  boolean isOriginalScript() {
    return originalScript;
  }

  char firstIndicator() {
    return firstIndicator;
  }

  char secondIndicator() {
    return secondIndicator;
  }

  int size() {
    return size;
  }

  char code(int index) {
    return codes[index];
  }

  String value(int index) {
    return values[index];
  }

  void set(int index, String value) {
    values[index] = value;
  }

  boolean isTaken(int index) {
    return taken[index];
  }

  /** Where the first subfield with this code stands, or -1. */
  int indexOf(char code) {
    for (int i = 0; i < size; i++) {
      if (codes[i] == code) {
        return i;
      }
    }
    return -1;
  }

  /** The code of the first subfield that contains this text, or 'a'. */
  char codeOf(String text) {
    for (int i = 0; i < size; i++) {
      if (values[i].contains(text)) {
        return codes[i];
      }
    }
    return 'a';
  }

  boolean has(char code) {
    return indexOf(code) >= 0;
  }

  /** The first value with this code, taken or not, or "". */
  String first(char code) {
    int index = indexOf(code);
    return index < 0 ? "" : values[index];
  }

  String takeAt(int index) {
    taken[index] = true;
    return values[index];
  }

  /** Takes the next value with this code, or gives "". */
  String take(char code) {
    return take(code, "");
  }

  /** Takes the next value with this code and prefix, and gives what follows the prefix, or "". */
  String take(char code, String prefix) {
    for (int i = 0; i < size; i++) {
      if (!taken[i] && codes[i] == code && values[i].startsWith(prefix)) {
        return takeAt(i).substring(prefix.length());
      }
    }
    return "";
  }

  /** Takes the remaining values with any of these codes. */
  List<String> takeAll(String wanted) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (!taken[i] && wanted.indexOf(codes[i]) >= 0) {
        found.add(takeAt(i));
      }
    }
    return found;
  }

  /** Leaves the whole field out on purpose. */
  void drop() {
    for (int i = 0; i < size; i++) {
      taken[i] = true;
    }
  }

  /** Leaves the subfields with these codes out on purpose. */
  void drop(String unwanted) {
    for (int c = 0; c < unwanted.length(); c++) {
      for (int i = 0; i < size; i++) {
        taken[i] |= codes[i] == unwanted.charAt(c);
      }
    }
  }

  /** Adds the tag if nothing was taken, else each remaining subfield, as in "245 $k". */
  void nameRest(List<String> notCarried) {
    int rest = 0;
    for (int i = 0; i < size; i++) {
      rest += taken[i] ? 0 : 1;
    }
    if (rest > 0 && rest == size) {
      notCarried.add(writtenTag);
    } else if (rest > 0) {
      for (int i = 0; i < size; i++) {
        if (!taken[i]) {
          notCarried.add(writtenTag + " $" + codes[i]);
        }
      }
    }
  }
}
