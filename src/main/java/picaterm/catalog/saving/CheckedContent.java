package picaterm.catalog.saving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import picaterm.catalog.User;
import picaterm.catalog.copies.CopyRevision;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.state.Stamps;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;

/**
 * A record's new content that has passed all checks, kept from the preview until the change. To
 * save memory, an unchanged field is kept as its place in the stored record.
 */
final class CheckedContent {
  private static final int NEW = -1;

  /** About what a small object, such as a subfield or a short string, takes in the heap. */
  private static final int OBJECT_BYTES = 64;

  private final int[] places;
  private final int titleLength;
  private final List<Field> added = new ArrayList<>(1);
  private final List<String> consulted;

  CheckedContent(PicaRecord before, PicaRecord title, Holding typed, Collection<String> consulted) {
    // A line that was not changed is read as the very object that the stored record has.
    IdentityHashMap<Field, Integer> stored = new IdentityHashMap<>(before.fields().size());
    for (int i = 0; i < before.fields().size(); i++) {
      stored.put(before.fields().get(i), i);
    }
    List<Field> fields = PicaRecord.of(title.fields(), List.of(typed)).fields();
    titleLength = title.fields().size();
    places = new int[fields.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = stored.getOrDefault(fields.get(i), NEW);
      if (places[i] == NEW) {
        added.add(fields.get(i));
      }
    }
    this.consulted = List.copyOf(consulted);
  }

  /** The IDNs of the other records on which the checks rest. */
  List<String> consulted() {
    return consulted;
  }

  /** An estimate of the bytes that it takes in the heap. */
  long size() {
    long size = (long) Integer.BYTES * places.length + OBJECT_BYTES * (3L + 2L * consulted.size());
    for (Field field : added) {
      for (Subfield subfield : field.subfields()) {
        size += 3L * OBJECT_BYTES + (long) Character.BYTES * subfield.value().length();
      }
    }
    return size;
  }

  /** The new version of the record that it was made from. */
  PicaRecord revised(PicaRecord before, User user, Stamps stamps, Supplier<String> nextEpn) {
    List<Field> fields = new ArrayList<>(places.length);
    int next = 0;
    for (int place : places) {
      fields.add(place == NEW ? added.get(next++) : before.fields().get(place));
    }
    PicaRecord title = stamps.corrected(before, new PicaRecord(fields.subList(0, titleLength)));
    Holding typed = new Holding(fields.subList(titleLength, fields.size()));
    Holding own = new CopyRevision(stamps, nextEpn).revise(OwnHolding.in(before, user), typed);
    return PicaRecord.of(title.fields(), OwnHolding.replace(before, user, own));
  }
}
