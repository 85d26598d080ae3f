package picaterm.directory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All that may begin a subfield in one field's PICA3 line, except {@code $} with its own code. */
final class SubfieldMarks {
  private static final int INITIALS = 128;

  private final String[] marks;

  /** Whether a mark begins with this character, modulo the length. Few in a line do. */
  private final boolean[] initials = new boolean[INITIALS];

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
    initials['$'] = true;
    for (String mark : marks) {
      if (mark.isEmpty()) {
        Arrays.fill(initials, true);
      } else {
        initials[mark.charAt(0) % INITIALS] = true;
      }
    }
  }

  /** Where the next one stands, or a dollar sign; else the length of the text. */
  int next(String text, int from) {

    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (initials[c % INITIALS] && (c == '$' || standsAt(text, at))) {
        return at;
      }
    }
    return text.length();
  }

  boolean standsAt(String text, int at) {
    char c = text.charAt(at);
    if (!initials[c % INITIALS]) {
      return false;
    }
    for (String mark : marks) {
      if (mark.isEmpty() || (mark.charAt(0) == c && text.startsWith(mark, at))) {
        return true;
      }
    }
    return false;
  }
}
