package picaterm.isbd;

import java.util.Map;
import picaterm.record.Field;
import picaterm.record.Filing;
import picaterm.record.Subfield;
import picaterm.text.Unicode;

/** Text that grows by elements, each behind its punctuation. The first element has none. */
final class PunctuatedText {
  /** What stands between two areas of the description. */
  static final String AREA = ". - ";

  private final StringBuilder text = new StringBuilder();

  /** An empty element is left out, and no mark is doubled. */
  PunctuatedText add(String mark, Object element) {
    String shown = Unicode.nfc(Filing.shown(element.toString())).strip();
    if (!shown.isEmpty()) {
      if (!text.isEmpty()) {
        char last = text.charAt(text.length() - 1);
        if (mark.startsWith(".") && (last == ',' || last == ':')) {
          text.setLength(text.length() - 1);
          last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        }
        boolean doubled = !mark.isEmpty() && mark.charAt(0) == last;
        // An open date keeps a blank after its hyphen: "1936- . - ".
        text.append(last == '-' && mark.startsWith(".") ? " " : "")
            .append(doubled ? mark.substring(1) : mark);
      }
      text.append(shown);
    }
    return this;
  }

  /** Adds, in their order, the subfields that have a mark. */
  PunctuatedText add(Field field, Map<Character, String> marks) {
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
