package picaterm.pica3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import picaterm.record.Field;
import picaterm.record.Level;

/** The order in which edited fields are stored. */
public final class FieldOrder {
  /** Fields that compare as equal are repetitions of one field. */
  private static final Comparator<Field> BY_PLACE =
      Comparator.comparing((Field field) -> field.tag().level())
          .thenComparingInt(field -> field.tag().level() == Level.COPY ? field.tag().number() : 0)
          .thenComparing(Field::tag)
          .thenComparing(FieldOrder::counter);

  private FieldOrder() {}

  /**
   * The typed fields by tag, repeated ones in typed order. Fields that were there before keep their
   * places even where those were not sorted, and a corrected field takes the place of the old one.
   */
  public static List<Field> arrange(List<Field> before, List<Field> typed) {
    Map<Field, Deque<Field>> waiting = new TreeMap<>(BY_PLACE);
    typed.forEach(field -> waiting.computeIfAbsent(field, first -> new ArrayDeque<>()).add(field));
    Map<Field, Integer> kept = counts(typed);
    Map<Field, Integer> old = counts(before);
    kept.replaceAll((field, count) -> Math.min(count, old.getOrDefault(field, 0)));

    List<Field> arranged = new ArrayList<>();
    Map<Field, Integer> places = new HashMap<>(kept);
    for (Field place : before) {
      Deque<Field> repetitions = waiting.getOrDefault(place, new ArrayDeque<>());
      boolean placeKept = takeOne(places, place);
      // Repeated fields keep their typed order: an unchanged one goes where an unchanged one stood,
      // with the new ones that were typed before and after it.
      moveNew(repetitions, kept, arranged);
      if (placeKept) {
        Field next = repetitions.remove();
        takeOne(kept, next);
        arranged.add(next);
        moveNew(repetitions, kept, arranged);
      }
    }
    waiting.forEach(
        (first, repetitions) -> arranged.addAll(placeFor(first, arranged), repetitions));
    return arranged;
  }

  private static void moveNew(
      Deque<Field> repetitions, Map<Field, Integer> kept, List<Field> arranged) {
    while (!repetitions.isEmpty() && kept.getOrDefault(repetitions.element(), 0) == 0) {
      arranged.add(repetitions.remove());
    }
  }

  private static int placeFor(Field field, List<Field> arranged) {
    int place = arranged.size();
    while (place > 0 && BY_PLACE.compare(arranged.get(place - 1), field) > 0) {
      place--;
    }
    return place;
  }

  private static boolean takeOne(Map<Field, Integer> counts, Field field) {
    int count = counts.getOrDefault(field, 0);
    counts.put(field, Math.max(0, count - 1));
    return count > 0;
  }

  private static Map<Field, Integer> counts(List<Field> fields) {
    Map<Field, Integer> counts = new HashMap<>();
    fields.forEach(field -> counts.merge(field, 1, Integer::sum));
    return counts;
  }

  /** 7100 and 7109 are both 209A, yet different fields: a copy's two-digit $x tells them apart. */
  private static String counter(Field field) {
    return field.tag().level() == Level.COPY
        ? field.value('x').filter(value -> value.length() == 2).orElse("")
        : "";
  }
}
