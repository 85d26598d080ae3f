package picaterm.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.record.Field;

/** Finds repeated fields. A field in its original script is no repeat of its transliteration. */
final class Repetitions {
  private final Map<String, List<Field>> seen = new HashMap<>();

  /** Whether this field repeats one that was given before under the same name. */
  boolean isRepeated(String name, Field field) {
    List<Field> earlier = seen.computeIfAbsent(name, key -> new ArrayList<>(1));
    for (Field other : earlier) {
      if (!arePaired(field, other)) {
        return true;
      }
    }
    earlier.add(field);
    return false;
  }

  /** A pair shares its $T and differs in $U. The transliteration may go without both. */
  private static boolean arePaired(Field one, Field other) {
    return !script(one).equals(script(other))
        && (one.value('T').isEmpty()
            || other.value('T').isEmpty()
            || one.value('T').equals(other.value('T')));
  }

  private static String script(Field field) {
    return field.value('T').flatMap(pair -> field.value('U')).orElse("Latn");
  }
}
