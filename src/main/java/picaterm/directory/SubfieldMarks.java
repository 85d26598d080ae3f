package picaterm.directory;

import java.util.ArrayList;
import java.util.List;

/** All that may begin a subfield in one field's PICA3 line, except {@code $} with its own code. */
final class SubfieldMarks {
  private final String[] marks;

  /** A bit for each mark's first character, modulo 64. Most characters of a line have none. */
  private final long initials;

  SubfieldMarks(List<SubfieldDefinition> subfields) {
    List<String> all = new ArrayList<>();
    for (SubfieldDefinition subfield : subfields) {
      all.addAll(subfield.separators());
      if (!subfield.isCoded() && !subfield.prefix().isEmpty()) {
        all.add(subfield.prefix());
      }
      for (SubfieldDefinition other : subfield.otherSpellings()) {
        if (!other.prefix().isEmpty()) {
          all.add(other.prefix());
        }
      }
    }
    marks = all.toArray(new String[0]);
    long bits = 0;
    for (String mark : marks) {
      bits |= mark.isEmpty() ? -1L : 1L << mark.charAt(0);
    }
    initials = bits;
  }

  /** Where the next one stands, or a dollar sign; else the length of the text. */
  int next(String text, int from) {
    long wanted = initials | (1L << '$');
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (((wanted >>> c) & 1) != 0 && (c == '$' || standsAt(text, at))) {
        return at;
      }
    }
    return text.length();
  }

  boolean standsAt(String text, int at) {
    char c = text.charAt(at);
    for (String mark : marks) {
      if (mark.isEmpty() || (mark.charAt(0) == c && text.startsWith(mark, at))) {
        return true;
      }
    }
    return false;
  }
}
