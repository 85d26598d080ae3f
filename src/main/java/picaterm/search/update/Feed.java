package picaterm.search.update;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.TitleFields;
import picaterm.search.SearchKey;
import picaterm.search.index.IndexEntries;
import picaterm.search.term.IndexField;

/**
 * What one field gives to one key, from {@code _index} in its directory.
 *
 * <p>It names subfield codes and these marks: {@code 9} the link target's heading and variant
 * names, {@code 8} its heading alone, {@code ^} the main entry of a linked title, {@code +}
 * subfields count in a link's expansion too, {@code !} only if the field names a work's creator
 */
final class Feed {
  private static final Set<String> CREATORS =
      Set.of("aut1", "auta", "kom1", "koma", "kue1", "kuen");

  /** The letter by which a free heading says what it is: {@code z Geschichte 1933-1945}. */
  private static final Pattern KIND_OF_HEADING = Pattern.compile("^[cfgkpstz] ");

  private final SearchKey key;
  private final IndexField place;
  private final boolean[] codes = new boolean[128];

  Feed(SearchKey key, String codes) {
    this.key = key;
    place = IndexField.of(key, "");
    codes.chars().filter(code -> code < this.codes.length).forEach(code -> this.codes[code] = true);
  }

  /** Adds the terms for these values of a field. {@code iln} is its library, or "". */
  void index(
      List<String> values, Field field, PicaRecord record, String iln, IndexEntries entries) {
    if (!values.isEmpty()) {
      key.routine()
          .index(
              values, field, record, key.perLibrary() ? IndexField.of(key, iln) : place, entries);
    }
  }

  boolean followsLink() {
    return has('9') || has('8') || takesCreator();
  }

  boolean takesCreator() {
    return has('^');
  }

  boolean appliesTo(Field field) {
    return !has('!') || !Collections.disjoint(CREATORS, field.values('4'));
  }

  /** The values in the field itself; {@code own} is the field without its link's expansion. */
  List<String> values(Field field, Field own, boolean authority) {
    List<Subfield> subfields = (has('+') ? field : own).subfields();
    List<Subfield> fed = null;
    for (int i = 0; i < subfields.size(); i++) {
      Subfield subfield = subfields.get(i);
      char code = subfield.code();
      if (code != '9' && code != '8' && has(code)) {
        fed = fed == null ? new ArrayList<>(subfields.size() - i) : fed;
        fed.add(
            code == 'a' && !authority && field.is(TitleFields.SUBJECT_CHAIN)
                ? new Subfield(code, KIND_OF_HEADING.matcher(subfield.value()).replaceFirst(""))
                : subfield);
      }
    }
    return fed == null ? List.of() : key.routine().values(fed);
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
    return codes[code];
  }
}
