package picaterm.pica3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import picaterm.record.Field;
import picaterm.record.Level;

/** The order in which edited fields are stored. */
public final class FieldOrder {
  /** How often one content is typed, and how much of that is left to be placed. */
  private static final class Tally {
    final Field field;
    final Deque<Tally> repetitions;
    int typed;

    /** The typed ones that were there before, and wait for a place. */
    int kept;

    /** The old places that such fields have yet to take. */
    int places;

    Tally(Field field, Deque<Tally> repetitions) {
      this.field = field;
      this.repetitions = repetitions;
    }
  }

  private FieldOrder() {}

  /**
   * The typed fields by tag, repeated ones in typed order. Fields that were there before keep their
   * places even where those were not sorted, and a corrected field takes the place of the old one.
   */
  public static List<Field> arrange(List<Field> before, List<Field> typed) {
    Map<Field, Deque<Tally>> waiting = new TreeMap<>(FieldOrder::comparePlaces);
    Map<Field, Tally> tallies = new HashMap<>(2 * typed.size());
    for (Field field : typed) {
      Tally fresh = new Tally(field, waiting.computeIfAbsent(field, first -> new ArrayDeque<>(1)));
      Tally tally = Objects.requireNonNullElse(tallies.putIfAbsent(field, fresh), fresh);
      tally.typed++;
      tally.repetitions.add(tally);
    }
    List<Tally> old = new ArrayList<>(before.size());
    for (Field field : before) {
      Tally tally = tallies.get(field);
      if (tally == null) {
        tally = new Tally(field, waiting.getOrDefault(field, new ArrayDeque<>(0)));
      }
      tally.kept = Math.min(tally.typed, tally.kept + 1);
      tally.places = tally.kept;
      old.add(tally);
    }

    List<Field> arranged = new ArrayList<>(typed.size());
    for (Tally place : old) {
      // Repeated fields keep their typed order: an unchanged one goes where an unchanged one stood,
      // with the new ones that were typed before and after it.
      moveNew(place.repetitions, arranged);
      if (place.places > 0) {
        place.places--;
        Tally next = place.repetitions.remove();
        next.kept--;
        arranged.add(next.field);
        moveNew(place.repetitions, arranged);
      }
    }
    for (Deque<Tally> left : waiting.values()) {
      if (!left.isEmpty()) {
        arranged.addAll(
            placeFor(left.element().field, arranged),
            left.stream().map(each -> each.field).toList());
      }
    }
    return arranged;
  }

  private static void moveNew(Deque<Tally> repetitions, List<Field> arranged) {
    while (!repetitions.isEmpty() && repetitions.element().kept == 0) {
      arranged.add(repetitions.remove().field);
    }
  }

  private static int placeFor(Field field, List<Field> arranged) {
    int place = arranged.size();
    while (place > 0 && comparePlaces(arranged.get(place - 1), field) > 0) {
      place--;
    }
    return place;
  }

  /** Fields that compare as equal are repetitions of one field. */
  private static int comparePlaces(Field one, Field other) {
    Level level = one.tag().level();
    int order = level.compareTo(other.tag().level());
    if (order == 0 && level == Level.COPY) {
      order = Integer.compare(one.tag().number(), other.tag().number());
    }
    order = order != 0 ? order : one.tag().compareTo(other.tag());
    return order != 0 ? order : counter(one).compareTo(counter(other));
  }

  /** 7100 and 7109 are both 209A, yet different fields: a copy's two-digit $x tells them apart. */
  private static String counter(Field field) {
    return field.tag().level() == Level.COPY
        ? field.value('x').filter(value -> value.length() == 2).orElse("")
        : "";
  }
}
