package picaterm.pica3;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.RecordType;

/**
 * What a record is called: the name of an authority record, or a title.
 *
 * @param type the record's type, or "" if it is not known
 * @param parts the name and its additions; a person's forename is already part of the first
 * @param creator whose work this is, if it is a work or a title that has one
 */
record Heading(String type, boolean person, List<Subfield> parts, @Nullable Heading creator) {
  static final Pattern TYPE_SUFFIX = Pattern.compile(" ?\\[T[a-z][0-9a-z]{0,2}]");

  private static final String CODES = "abcdfghjlmnoprstxzPB";
  private static final Pattern TITLE_START = Pattern.compile("--[A-Za-z]{1,4}--(.*?: )?");
  private static final Pattern PART = Pattern.compile("\\$([" + CODES + "])");
  private static final Pattern FILING_MARK = Pattern.compile("(?<![^ '’\"„\\[(-])[@{]");

  /** Whether a subfield with this code can be part of an expansion's heading. */
  static boolean mayHold(char code) {
    return CODES.indexOf(code) >= 0;
  }

  /** From the subfields of a name; those that are no part of it are left out. */
  static Heading of(String type, boolean person, List<Subfield> subfields) {
    List<Subfield> parts = new ArrayList<>();
    String forename = "";
    boolean named = false;
    for (Subfield subfield : subfields) {
      char code = subfield.code();
      if (person && code == 'd') {
        forename = subfield.value();
      } else if (!named && (code == 'a' || code == 'P' || code == 't')) {
        named = true;
        parts.add(0, subfield);
      } else if (mayHold(code) && code != 'B') {
        parts.add(subfield);
      }
    }
    if (!forename.isEmpty()) {
      parts.add(0, new Subfield('a', named ? parts.remove(0).value() + ", " + forename : forename));
    }
    return new Heading(type, person, parts, null);
  }

  static Heading ofTitle(String type, String title) {
    return new Heading(type, false, List.of(new Subfield('a', title)), null);
  }

  /** From an expansion that is only text. */
  static Heading ofText(String expansion) {
    Matcher title = TITLE_START.matcher(expansion);
    if (title.lookingAt()) {
      return ofTitle("", expansion.substring(title.end()));
    }
    int identifier = expansion.indexOf(" ; ID: ");
    String text =
        TYPE_SUFFIX
            .matcher(identifier < 0 ? expansion : expansion.substring(0, identifier))
            .replaceAll("");
    List<Subfield> parts = new ArrayList<>();
    Matcher part = PART.matcher(text);
    char code = 'a';
    int from = 0;
    while (part.find()) {
      parts.add(new Subfield(code, text.substring(from, part.start())));
      code = part.group(1).charAt(0);
      from = part.end();
    }
    parts.add(new Subfield(code, text.substring(from)));
    return new Heading("", !text.contains("$d"), parts, null);
  }

  /** A title with its main entry. Archive material is called by its title alone. */
  Heading under(@Nullable Heading mainEntry) {
    return type.isEmpty() || PicaRecord.isArchiveType(type) ? this : by(mainEntry);
  }

  Heading by(@Nullable Heading author) {
    return new Heading(type, person, parts, author);
  }

  /** As it follows a link: {@code Venus$gPlanet [Tg1]}, {@code --Qd--: Nachlass Amsel}. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < parts.size(); i++) {
      text.append(i == 0 ? "" : "$" + parts.get(i).code()).append(parts.get(i).value());
    }
    if (new RecordType(type).isAuthority()) {
      text.append(text.isEmpty() ? "[" : " [").append(type).append(']');
    } else if (!type.isEmpty()) {
      String mainEntry = creator == null ? "" : creator.text();
      return "--" + type + "--" + (text.isEmpty() ? "" : mainEntry + ": " + text);
    }
    return creator == null ? text.toString() : creator.text() + "$a" + text;
  }

  /** For lists and descriptions: {@code Venus (Planet)}. */
  String readable() {
    StringBuilder text = new StringBuilder();
    for (Subfield part : parts) {
      String value = part.value().strip();
      if (value.indexOf('@') >= 0 || value.indexOf('{') >= 0) {
        value = FILING_MARK.matcher(value).replaceAll("");
      }
      if (!value.isEmpty()) {
        text.append(text.isEmpty() ? value : punctuated(part.code(), value));
      }
    }
    // A title is read, and found, without its main entry.
    boolean title = new RecordType(type).isTitle();
    return creator == null || title ? text.toString() : creator.readable() + ": " + text;
  }

  private String punctuated(char code, String value) {
    return switch (code) {
      case 'a', 't' -> ": " + value;
      case 'b', 'p' -> ". " + value;
      case 'g' -> " (" + value + ")";
      case 'x' -> " / " + value;
      case 'j' -> " " + value;
      case 'c', 'n' -> (person ? " " : ", ") + value;
      default -> ", " + value;
    };
  }
}
