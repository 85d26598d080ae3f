package picaterm.pica3;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.directory.FieldDefinition;
import picaterm.directory.SubfieldDefinition;

/**
 * How far the text after a link reaches in a PICA3 line. It has no end mark and may hold codes of
 * its own: in {@code !040625273!Venus$gPlanet$4obpa} it ends before $4. A further link ends it too.
 *
 * @param certainEnd the end of what is surely the expansion, and not something just being typed
 * @param end where the field's own subfields go on
 */
record ExpansionText(int certainEnd, int end) {
  private static final String HALF_TYPED = " $;%*+";
  private static final Pattern NO_NAME = Pattern.compile("[,;:]|\\s+(?:[,;:/(]|\\d)");
  private static final Pattern TYPED_NAME =
      Pattern.compile("(?!--).*" + Heading.TYPE_SUFFIX.pattern());
  private static final Pattern NAME_GOES_ON = Pattern.compile("\\$|: | ; ID: ");

  static ExpansionText find(String text, int from, FieldDefinition field, String known) {
    int matched = text.startsWith(known, from) ? known.length() : 0;
    int start = from + matched;
    if (Escapes.isCodeAt(text, start, field)
        && (matched > 0 || !isStrayHeading(text, start, field))) {
      return new ExpansionText(start, start);
    }
    int end = ownStart(text, matched > 0 ? start : afterLastType(text, start, field), field);
    if (matched > 0) {
      return new ExpansionText(start, end);
    }
    int certain = end;
    while (certain > from && HALF_TYPED.indexOf(text.charAt(certain - 1)) >= 0) {
      certain--;
    }
    return new ExpansionText(certain, end);
  }

  /**
   * Where a text after a link stops looking like an expansion, for a reader that cannot look the
   * target up; else its length. No name begins with a comma, or goes on after {@code [Tp1]}.
   */
  static int plausibleLength(String text) {
    if (NO_NAME.matcher(text).lookingAt()) {
      return 0;
    }
    Matcher name = TYPED_NAME.matcher(text);
    return name.lookingAt() && !NAME_GOES_ON.matcher(text.substring(name.end())).lookingAt()
        ? name.end()
        : text.length();
  }

  /** A pasted personal name may begin with its code: {@code !IDN!$PMadonna [Tp1]}. */
  private static boolean isStrayHeading(String text, int at, FieldDefinition field) {
    return text.charAt(at + 1) == 'P' && !field.followsLink('P');
  }

  /** Whatever comes before a record type such as {@code [Ts1]} is heading, even $x in 1131. */
  private static int afterLastType(String text, int from, FieldDefinition field) {
    int first = text.indexOf("[T", from);
    int limit = first < 0 ? text.length() : from;
    while (limit < text.length() && !isForeign(text, limit, field)) {
      limit++;
    }
    if (first < 0 || first >= limit) {
      return from;
    }
    Matcher type = Heading.TYPE_SUFFIX.matcher(text).region(Math.max(from, first - 1), limit);
    int after = from;
    while (type.find() && (after == from || ownStart(text, after, field) >= type.start())) {
      after = type.end();
    }
    return after;
  }

  private static int ownStart(String text, int from, FieldDefinition field) {
    int at = from;
    while (at < text.length() && !isForeign(text, at, field) && !isOwnMark(text, at, field)) {
      at++;
    }
    return at;
  }

  private static boolean isForeign(String text, int at, FieldDefinition field) {
    return text.charAt(at) == '!'
        ? Pica3Parser.LINK_IN_TEXT.matcher(text).region(at, text.length()).lookingAt()
        : Escapes.isCodeAt(text, at, field) && !Heading.mayHold(text.charAt(at + 1));
  }

  private static boolean isOwnMark(String text, int at, FieldDefinition field) {
    if (Escapes.isCodeAt(text, at, field)) {
      return field.followsLink(text.charAt(at + 1));
    }
    if (!field.hasMarkAt(text, at)) {
      return false;
    }
    for (SubfieldDefinition subfield : field.subfields()) {
      if (field.followsLink(subfield.code())
          && !subfield.prefix().isEmpty()
          && text.startsWith(subfield.prefix(), at)
          && isClosed(text, at + subfield.prefix().length(), subfield)) {
        return true;
      }
    }
    return false;
  }

  /** Of two opening brackets before one closing bracket, the first is text. */
  private static boolean isClosed(String text, int from, SubfieldDefinition subfield) {
    int closing = text.indexOf(subfield.suffix(), from);
    int reopening = text.indexOf(subfield.prefix(), from);
    return closing >= 0 && (reopening < 0 || reopening >= closing);
  }
}
