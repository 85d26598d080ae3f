package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.Idn;
import picaterm.record.Subfield;
import picaterm.record.internal.Subfields;
import picaterm.text.Unicode;

/**
 * A field taken apart into its own subfields and the expansion that its link brought along.
 *
 * @param link the index of $9 in {@code own}; -1 if there is no link that takes an expansion
 */
record LinkedField(Field own, int link, Form form, List<Subfield> brought) {
  /** How an expansion is stored. */
  enum Form {
    NONE,
    /** As text in $8, as in downloads. */
    TEXT,
    /** As text that follows the number in $9, as K10plus writes it. */
    GLUED,
    /** As subfields of the target after $9 with no end mark, as in the DNB's dumps. */
    SUBFIELDS
  }

  /** The codes with which a dump's expansion begins. */
  private static final String OPENERS = "70gYDVAF";

  /** Classifications have no type or number first; they begin with their notation or scheme. */
  private static final String NOTATION_OPENERS = "ah";

  private static final int LONGEST_IDN = 10;

  /**
   * A short number and a mark of the Basisklassifikation, such as 83.48. The mark's first digit may
   * happen to be the check digit of a long number.
   */
  private static final Pattern BEFORE_CLASS_MARK = Pattern.compile("\\d{11}\\.\\d\\d");

  static LinkedField of(Directory directory, Field field) {
    FieldDefinition definition =
        Subfields.indexOf(field.subfields(), '9') < 0 ? null : directory.of(field).orElse(null);
    return definition == null || !definition.expands()
        ? new LinkedField(field, -1, Form.NONE, List.of())
        : split(definition, field);
  }

  /** Whether the text is digits and perhaps an X, as record numbers are. */
  static boolean isNumber(String text) {
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    return digits > 0 && (digits == text.length() || text.substring(digits).equalsIgnoreCase("X"));
  }

  /** The record number at the start of a $9, without an expansion that is glued to it. */
  static String numberIn(String value) {
    if (value.length() > LONGEST_IDN || !isNumber(value)) {
      int longest = BEFORE_CLASS_MARK.matcher(value).lookingAt() ? LONGEST_IDN - 1 : LONGEST_IDN;
      for (int length = Math.min(longest, value.length() - 1);
          length >= LONGEST_IDN - 1;
          length--) {
        String start = value.substring(0, length);
        if (isNumber(start) && Idn.isValid(start)) {
          return start;
        }
      }
    }
    return value;
  }

  Optional<String> target() {
    return link < 0
        ? Optional.empty()
        : Optional.of(Idn.canonical(own.subfields().get(link).value()));
  }

  /** The brought expansion as it is shown, or "". */
  String text() {
    return Unicode.nfc(
        switch (form) {
          case NONE -> "";
          case TEXT, GLUED -> brought.get(0).value();
          case SUBFIELDS -> DumpedHeading.read(brought).text();
        });
  }

  /** The own subfields with this expansion. */
  Field with(Form otherForm, List<Subfield> expansion) {
    List<Subfield> subfields = new ArrayList<>(own.subfields());
    if (otherForm == Form.GLUED) {
      subfields.set(
          link, new Subfield('9', subfields.get(link).value() + expansion.get(0).value()));
    } else {
      subfields.addAll(link + 1, expansion);
    }
    return new Field(own.tag(), subfields);
  }

  Field withText(String text) {
    return with(Form.TEXT, List.of(new Subfield('8', text)));
  }

  /** As {@link #with}, but as $8 where that form could not be told from the own subfields again. */
  Field withEither(Directory directory, Form otherForm, List<Subfield> expansion, String text) {
    Field field = with(otherForm, expansion);
    return of(directory, field).own().equals(own) ? field : withText(text);
  }

  private static LinkedField split(FieldDefinition definition, Field field) {
    List<Subfield> all = field.subfields();
    int link = Subfields.indexOf(all, '9');
    String value = all.get(link).value();
    String number = numberIn(value);
    if (number.length() < value.length()) {
      List<Subfield> own = new ArrayList<>(all);
      own.set(link, new Subfield('9', number));
      return new LinkedField(
          new Field(field.tag(), own),
          link,
          Form.GLUED,
          List.of(new Subfield('8', value.substring(number.length()))));
    }
    List<Subfield> rest = all.subList(link + 1, all.size());
    boolean text = !rest.isEmpty() && rest.get(0).code() == '8';
    int counter = definition.counter().isEmpty() ? -1 : Subfields.indexOf(rest, 'x');
    int length = text ? 1 : dumpedLength(definition, counter < 0 ? rest : rest.subList(0, counter));
    if (length == 0) {
      return new LinkedField(field, link, Form.NONE, List.of());
    }
    List<Subfield> own = new ArrayList<>(all.subList(0, link + 1));
    own.addAll(rest.subList(length, rest.size()));
    return new LinkedField(
        new Field(field.tag(), own),
        link,
        text ? Form.TEXT : Form.SUBFIELDS,
        rest.subList(0, length));
  }

  private static int dumpedLength(FieldDefinition definition, List<Subfield> rest) {
    if (rest.isEmpty() || !opens(definition, rest.get(0).code())) {
      return 0;
    }
    if (rest.get(0).code() == '7'
        && (definition.followsLink('Y') || Subfields.indexOf(rest, 'Y') < 0)) {
      // Life dates ($E, $D) come before the name, so only what follows the name can be the field's.
      int end = DumpedHeading.nameStart(rest);
      while (end < rest.size()
          && Heading.mayHold(rest.get(end).code())
          && !definition.followsLink(rest.get(end).code())) {
        end++;
      }
      return end;
    }
    // A title's expansion uses most codes of the alphabet, so here the end is sought from behind.
    int end = rest.size();
    while (definition.followsLink(rest.get(end - 1).code())) {
      end--;
    }
    return end;
  }

  private static boolean opens(FieldDefinition definition, char code) {
    return !definition.followsLink(code)
        && (OPENERS.indexOf(code) >= 0
            || (NOTATION_OPENERS.indexOf(code) >= 0 && definition.subfield(code).isEmpty()));
  }
}
