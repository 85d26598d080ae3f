package picaterm.search.update;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.Subfield;
import picaterm.record.internal.TitleFields;
import picaterm.search.SearchKey;

/**
 * What one field gives to one key, from {@code _index} in its directory.
 *
 * @param codes subfield codes and these marks: {@code 9} the link target's heading and variant
 *     names, {@code 8} its heading alone, {@code ^} the main entry of a linked title, {@code +}
 *     subfields count in a link's expansion too, {@code !} only if the field names a work's creator
 */
record Feed(SearchKey key, String codes) {
  private static final Set<String> CREATORS =
      Set.of("aut1", "auta", "kom1", "koma", "kue1", "kuen");

  /** The letter by which a free heading says what it is: {@code z Geschichte 1933-1945}. */
  private static final Pattern KIND_OF_HEADING = Pattern.compile("^[cfgkpstz] ");

  boolean followsLink() {
    return has('9') || has('8') || takesCreator();
  }

  boolean takesCreator() {
    return has('^');
  }

  boolean appliesTo(Field field) {
    return !has('!') || field.values('4').stream().anyMatch(CREATORS::contains);
  }

  /** The values in the field itself; {@code own} is the field without its link's expansion. */
  List<String> values(Field field, Field own, boolean authority) {
    boolean freeHeading = !authority && field.is(TitleFields.SUBJECT_CHAIN);
    List<Subfield> fed = new ArrayList<>(0);
    for (Subfield subfield : (has('+') ? field : own).subfields()) {
      char code = subfield.code();
      if (code != '9' && code != '8' && has(code)) {
        fed.add(
            freeHeading && code == 'a'
                ? new Subfield(code, KIND_OF_HEADING.matcher(subfield.value()).replaceFirst(""))
                : subfield);
      }
    }
    return fed.isEmpty() ? List.of() : key.routine().values(fed);
  }

  /** The values that come through the field's link. */
  List<String> values(TargetNames.Names target) {
    if (takesCreator()) {
      return target.creatorIsPerson() == key.routine().takesPersons()
          ? target.creator()
          : List.of();
    }
    return has('9') || target.all().isEmpty()
        ? target.all()
        : has('8') ? target.all().subList(0, 1) : List.of();
  }

  private boolean has(char code) {
    return codes.indexOf(code) >= 0;
  }
}
