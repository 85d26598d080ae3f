package picaterm.isbd;

import java.util.Map;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/** Text that grows by elements, each behind its punctuation. The first element has none. */
final class Punctuated {
  /** What stands between two areas of the description. */
  static final String AREA = ". - ";

  private final StringBuilder text = new StringBuilder();

  /** An empty element is left out, and a full stop is never doubled. */
  Punctuated add(String mark, Object element) {
    String shown = Unicode.nfc(Filing.shown(element.toString())).strip();
    if (!shown.isEmpty()) {
      if (!text.isEmpty()) {
        boolean doubled = mark.startsWith(".") && text.charAt(text.length() - 1) == '.';
        text.append(doubled ? mark.substring(1) : mark);
      }
      text.append(shown);
    }
    return this;
  }

  /** Adds, in their order, the subfields that have a mark. */
  Punctuated add(Field field, Map<Character, String> marks) {
    for (Subfield subfield : field.subfields()) {
      String mark = marks.get(subfield.code());
      if (mark != null) {
        add(mark, subfield.value());
      }
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
