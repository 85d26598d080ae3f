package picaterm.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.IntRange;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.Term;

/** What one record puts into the index. Nothing is stored there but the record's number. */
final class Entries {
  static final String NUMBER = "_number";

  /** Holds one term for authority records, and none for titles. */
  static final Slot AUTHORITY = new Slot("_authority", "");

  private final List<IndexableField> fields = new ArrayList<>(96);
  private final Map<String, WordField> words = new HashMap<>();

  Entries(int number, boolean authority) {
    fields.add(new NumericDocValuesField(NUMBER, number));
    fields.add(new StringField(NUMBER, identity(number).bytes(), Field.Store.NO));
    if (authority) {
      term(AUTHORITY, "t");
    }
  }

  /** The term by which a record's entries are replaced or removed. */
  static Term identity(int number) {
    return new Term(NUMBER, Integer.toString(number));
  }

  void term(Slot slot, String term) {
    if (!term.isEmpty()) {
      fields.add(new StringField(slot.field(), slot.stored(term), Field.Store.NO));
    }
  }

  /** The slot's words, ready to take those of one more value. */
  WordField nextValue(Slot slot) {
    WordField field = words.get(slot.field());
    if (field == null) {
      field = new WordField(slot.field());
      words.put(slot.field(), field);
      fields.add(field);
    }
    field.gap();
    return field;
  }

  void days(Slot slot, Days days) {
    fields.add(new IntRange(slot.field(), new int[] {days.first()}, new int[] {days.last()}));
  }

  List<IndexableField> document() {
    return fields;
  }
}
