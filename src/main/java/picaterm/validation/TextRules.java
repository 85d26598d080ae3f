package picaterm.validation;

import static picaterm.text.Severity.ERROR;
import static picaterm.text.Severity.WARNING;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.record.internal.FilingFields;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Inspection.Entry;
import picaterm.validation.Inspection.Value;

/**
 * Blanks, which are syntax in PICA3, characters that cannot be seen, and the filing marks {@code @}
 * and <code>{</code>.
 */
final class TextRules {

  /** After a closing bracket the mark may end the text: {@code [s.n.] @} has no filing word. */
  private static final Pattern LOOSE_AT = Pattern.compile("(?<= )@(?= )|(?<= )(?<!] )@$");

  private static final Pattern GLUED_AT = Pattern.compile("(?<=[\\p{L}\\d])@");
  private static final Pattern SECOND_AT = Pattern.compile("(?<=[ '’]|^)@[^;]*?[ '’](@)");
  private static final Pattern LOOSE_BRACE = Pattern.compile("(?<= )\\{(?= |$)");
  private static final Pattern GLUED_BRACE = Pattern.compile("(?<=[^ \\[(])\\{(?![^{]*})");
  private static final Pattern BRACE_FIRST = Pattern.compile("^\\{(?![^{]*})|(?<= )\\{(?=[^;]* @)");
  private static final Pattern STRAY_BLANK = Pattern.compile("(?<=\\S )( +)\\S");

  private TextRules() {}

  /** This one holds in every network. */
  static void checkInvisible(Inspection inspection) {
    for (Entry entry : inspection.entries()) {
      for (Value value : entry.values()) {
        checkControlCharacters(entry, value);
      }
    }
  }

  static void check(Inspection inspection) {
    for (Entry entry : inspection.entries()) {
      for (Value value : entry.values()) {
        // The PICA3 reader warns of a blank too many beside a control character.
        if (value.text().contains("  ")) {
          report(
              entry,
              value,
              STRAY_BLANK,
              WARNING,
              Message.of("validation.stray-blank", value.code()));
        }
        if ((value.text().indexOf('@') >= 0 || value.text().indexOf('{') >= 0)
            && FilingFields.isFiled(value.code())
            && FilingFields.contains(entry.field())) {
          checkFilingMarks(entry, value);
        }
      }
    }
  }

  /** They come from a paste or a wrong encoding, but U+0098 and U+009C enclose non-filing words. */
  private static void checkControlCharacters(Entry entry, Value value) {
    String text = value.text();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && c != 0x98 && c != 0x9C) {
        String name = String.format(Locale.ROOT, "U+%04X", (int) c);
        entry.report(
            WARNING,
            value,
            text.codePointCount(0, i),
            Message.of("validation.invisible", value.code(), name));
        return;
      }
    }
  }

  private static void checkFilingMarks(Entry entry, Value value) {
    report(entry, value, SECOND_AT, ERROR, Message.of("validation.second-at"));
    report(entry, value, LOOSE_AT, ERROR, Message.of("validation.loose-mark", "@"));
    report(entry, value, LOOSE_BRACE, ERROR, Message.of("validation.loose-mark", "{"));
    // These may be meant as text: a title can hold an e-mail address or a formula.
    report(entry, value, GLUED_AT, WARNING, Message.of("validation.glued-mark", "@"));
    report(entry, value, GLUED_BRACE, WARNING, Message.of("validation.glued-mark", "{"));
    report(entry, value, BRACE_FIRST, WARNING, Message.of("validation.brace-first"));
  }

  private static void report(
      Entry entry, Value value, Pattern fault, Severity severity, Message message) {
    Matcher matcher = fault.matcher(value.text());
    if (matcher.find()) {
      entry.report(
          severity,
          value,
          value.text().codePointCount(0, matcher.start(matcher.groupCount())),
          message);
    }
  }
}
