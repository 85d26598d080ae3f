package picaterm.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.AuthorityFields;

/** Entities that a title names in other ways than by a link with today's expansion. */
final class EntityText {
  /** The letters that open an unlinked subject heading, and the kinds that they stand for. */
  private static final String INDICATORS = "pkctzsgf";

  private static final String KINDS = "pbfu" + Entity.PERIOD + "sg" + Entity.FORM;
  private static final Pattern DATES = Pattern.compile("(?:(.*?), )?([^,]*\\d{3}[^,]*)");
  private static final Pattern SUBDIVISION = Pattern.compile(" -- ");

  private EntityText() {}

  /** A name as typed, or a subject heading such as {@code g Aach -- Geschichte}. */
  static Entity unlinked(Field field) {
    char kind = AuthorityFields.entityNamedIn(field);
    Optional<String> gnd = field.value('6');
    if (kind == 's') {
      return subject(field.value('a').orElse(""), gnd.or(() -> field.value('5')));
    }
    List<Subfield> name = new ArrayList<>();
    // K10plus has a person's dates in $h, the DNB among the additions in $l.
    String dates = kind == 'p' ? field.value('h').orElse("") : "";
    for (Subfield part : field.subfields()) {
      Matcher dated = kind == 'p' && part.code() == 'l' ? DATES.matcher(part.value()) : null;
      if (dated != null && dated.matches()) {
        dates = dated.group(2);
        Optional.ofNullable(dated.group(1)).ifPresent(rest -> name.add(new Subfield('l', rest)));
      } else {
        name.add(kind == 'b' && part.code() == 'x' ? new Subfield('g', part.value()) : part);
      }
    }
    return new Entity(kind, name, dates, gnd);
  }

  private static Entity subject(String typed, Optional<String> gnd) {
    String text = typed.startsWith(":") ? typed.substring(1) : typed;
    int indicator =
        text.length() > 2 && text.charAt(1) == ' ' ? INDICATORS.indexOf(text.charAt(0)) : -1;
    List<Subfield> name = new ArrayList<>();
    for (String part : SUBDIVISION.split(indicator < 0 ? text : text.substring(2), -1)) {
      name.add(new Subfield(name.isEmpty() ? 'a' : 'x', part));
    }
    char kind = indicator < 0 ? 's' : KINDS.charAt(indicator);
    Matcher dated = DATES.matcher(kind == 'p' ? name.get(0).value() : "");
    if (dated.matches() && dated.group(1) != null) {
      name.set(0, new Subfield('a', dated.group(1)));
      return new Entity(kind, name, dated.group(2), gnd);
    }
    return new Entity(kind, name, "", gnd);
  }

  /** The letter that 689 $A has for an unlinked heading of this kind. */
  static char indicator(char kind) {
    return INDICATORS.charAt(
        KINDS.indexOf(kind) < 0 ? INDICATORS.indexOf('s') : KINDS.indexOf(kind));
  }

  /** From {@code $9698510445Akbar, Yusuf *1969-* ; ID: gnd/…}, or from {@code $7gnd/…$AAkbar}. */
  static Optional<Entity> ofK10plus(Field field) {
    char kind = AuthorityFields.entityNamedIn(field);
    String link = field.value('9').orElse("").strip();
    int number = Links.target(field).orElse(link).length();
    if (number < link.length()) {
      return Optional.of(Entity.ofText(kind, link.substring(number)));
    }
    return field
        .value('7')
        .filter(identifier -> identifier.startsWith("gnd/"))
        .map(
            identifier ->
                new Entity(
                    kind,
                    kind == 'p'
                        ? LinkedTitle.recoded(field, "ADCPadcln", "adcPadcln")
                        : LinkedTitle.recoded(field, "Aabgnt", "aabgna"),
                    field.value('h').orElse(""),
                    Optional.of(identifier.substring(4))));
  }

  /**
   * From an expansion without $7, as dumps had them before the GND. There a subject's code tells
   * its kind, as in {@code $gDeutschland <DDR>}, and a classification has its term in $j.
   */
  static Entity ofEarlyDump(char kindByTag, List<Subfield> expansion) {
    Optional<String> gnd =
        expansion.stream().filter(each -> each.code() == '0').map(Subfield::value).findFirst();
    if (kindByTag != 's') {
      boolean organ =
          expansion.stream().anyMatch(each -> each.code() == 't' && each.value().startsWith("g"));
      List<Subfield> name = new ArrayList<>(expansion);
      if (organ) {
        name.add(new Subfield('V', "kio"));
      }
      return new Entity(kindByTag, name, "", gnd);
    }
    for (char code : "jasgkcpt".toCharArray()) {
      for (Subfield part : expansion) {
        if (part.code() == code) {
          int indicator = INDICATORS.indexOf(code == 'c' ? 'k' : code);
          return new Entity(
              indicator < 0 ? 's' : KINDS.charAt(indicator), qualified(part.value()), "", gnd);
        }
      }
    }
    return new Entity(kindByTag, List.of(), "", gnd);
  }

  private static List<Subfield> qualified(String term) {
    int open = term.indexOf(" <");
    return open < 0 || !term.endsWith(">")
        ? List.of(new Subfield('a', term))
        : List.of(
            new Subfield('a', term.substring(0, open)),
            new Subfield('g', term.substring(open + 2, term.length() - 1)));
  }
}
