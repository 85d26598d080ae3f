package picaterm.exchange.ead;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.Tag;
import picaterm.record.internal.ArchiveFields;
import picaterm.record.internal.TagGroup;
import picaterm.record.internal.TitleFields;

/**
 * Makes the fields for one unit's persons and bodies. The text {@code Fink, Otto (1880-1950)
 * [ermittelt]} becomes {@code Fink, Otto <1880-1950> %ermittelt}, after the GND number in braces.
 */
final class NameFields {
  /** Life dates have a year, and no word that would make them another kind of qualifier. */
  static final Pattern LIFE_DATES =
      Pattern.compile("(?=.*\\d{3})(?:[-–\\d.?X/ ]|ca|um|v|n|Chr){3,40}");

  private static final Pattern ADDITIONS =
      Pattern.compile("(.+?)(?: \\(([^()]{3,40})\\))?(?: \\[([^\\[\\]]{1,200})])?");
  private static final Pattern QUALIFIED = Pattern.compile("([^<>]+) <([^<>]+)>");
  private static final Pattern PREFIXED = Pattern.compile("(.+?) ((?:von|van|de|zu)(?: de[rnm])?)");
  private static final Pattern GND =
      Pattern.compile("(https?://d-nb\\.info/gnd/|\\(DE-588\\))?(\\d{1,10}-?[\\dX])/?");
  private static final int LAST_OCCURRENCE = 9;

  private final Map<String, Integer> counts = new HashMap<>();
  private final Set<List<Object>> seen = new HashSet<>();
  private final List<Field> fields = new ArrayList<>();
  private final Consumer<String> notCarried;

  NameFields(Consumer<String> notCarried) {
    this.notCarried = notCarried;
  }

  List<Field> fields() {
    return fields;
  }

  /** Only a number that the element says to be the GND's. */
  static Optional<String> gndNumber(EadElement element) {
    Matcher number =
        GND.matcher(element.attribute("authfilenumber", "identifier").replaceFirst("x$", "X"));
    return number.matches()
            && (number.group(1) != null || element.attribute("source").matches("(?i)gnd|DE-588"))
        ? Optional.of(number.group(2))
        : Optional.empty();
  }

  /** The role is the element's own, else this one. */
  void add(EadElement element, String usualRole) {
    String text = element.text().isEmpty() ? element.attribute("normal") : element.text();
    Matcher parts = ADDITIONS.matcher(text);
    if (!parts.matches()) {
      notCarried.accept(element.name());
      return;
    }
    boolean isBody = element.name().equals("corpname");
    String brackets = Strings.nullToEmpty(parts.group(2));
    String life = !isBody && LIFE_DATES.matcher(brackets).matches() ? brackets : "";
    String written = parts.group(1) + (brackets.equals(life) ? "" : " (" + brackets + ")");
    String name = element.attribute("normal").isEmpty() ? written : element.attribute("normal");
    String remark =
        Stream.of(name.startsWith(written) ? "" : written, Strings.nullToEmpty(parts.group(3)))
            .filter(each -> !each.isEmpty() && !name.endsWith("[" + each + "]"))
            .collect(Collectors.joining("; "));

    List<Subfield> subfields = new ArrayList<>();
    gndNumber(element).ifPresent(number -> subfields.add(new Subfield('6', number)));
    if (subfields.isEmpty() && !element.attribute("authfilenumber", "identifier").isEmpty()) {
      notCarried.accept(element.name() + "/@authfilenumber");
    }
    subfields.addAll(isBody ? List.of(new Subfield('a', name)) : person(name, life));
    if (!remark.isEmpty() && isBody) {
      notCarried.accept("corpname […]");
    } else if (!remark.isEmpty()) {
      subfields.add(new Subfield('p', remark));
    }
    String word =
        element.attribute("role", "relator").isEmpty()
            ? usualRole
            : element.attribute("role", "relator");
    Role role = EadRoles.of(word);
    if (!word.equalsIgnoreCase(EadRoles.word(role)) && !word.equals(EadRoles.CREATOR_OF_WHOLE)) {
      subfields.add(new Subfield('B', word));
    }
    // EAD(DDB) names a writer both as the origination and in the index.
    if (seen.add(List.of(role, subfields))) {
      fields.add(new Field(tag(role, isBody), subfields));
    }
  }

  private static List<Subfield> person(String name, String life) {
    Matcher qualified = QUALIFIED.matcher(name);
    String bare = qualified.matches() ? qualified.group(1) : name;
    String qualifier = qualified.matches() ? qualified.group(2) : "";
    List<Subfield> subfields = new ArrayList<>();
    int comma = bare.indexOf(", ");
    if (comma > 0) {
      String forenames = bare.substring(comma + 2);
      Matcher prefixed = PREFIXED.matcher(forenames);
      subfields.add(new Subfield('d', prefixed.matches() ? prefixed.group(1) : forenames));
      if (prefixed.matches()) {
        subfields.add(new Subfield('c', prefixed.group(2)));
      }
    }
    subfields.add(new Subfield('a', comma > 0 ? bare.substring(0, comma) : bare));
    String addition = qualifier + (qualifier.isEmpty() || life.isEmpty() ? "" : ", ") + life;
    if (!addition.isEmpty()) {
      subfields.add(new Subfield('l', addition));
    }
    return subfields;
  }

  /** The next field of the role's range, whose last field takes all that are left. */
  private Tag tag(Role role, boolean isBody) {
    TagGroup group =
        switch (role) {
          case WRITER -> TitleFields.MAIN_ENTRIES;
          case ADDRESSEE -> TitleFields.ADDRESSEES;
          case CORRESPONDENT -> TitleFields.CORRESPONDENTS;
          case DOCUMENTED -> TitleFields.DOCUMENTED;
          case CONTRIBUTOR -> ArchiveFields.CONTRIBUTORS;
        };
    String name = group.tags().get(isBody ? 1 : 0);
    int before = counts.merge(name, 1, Integer::sum) - 1;
    if (before == 0 || (isBody && role == Role.CORRESPONDENT)) {
      return Tag.of(name);
    }
    return Tag.of(name.equals(TitleFields.FIRST_PERSON) ? ArchiveFields.FURTHER_WRITER : name)
        .withNumber(Math.min(before, LAST_OCCURRENCE));
  }
}
