package picaterm.pica3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picaterm.directory.Directory;
import picaterm.record.Field;
import picaterm.record.PicaRecord;

/**
 * The fields of a record before editing. A line that was not changed is matched to its stored
 * field, which is then kept byte for byte.
 */
final class EarlierFields {
  private final Map<Field, Deque<Field>> byOwnContent = new HashMap<>();
  private final Map<String, List<LinkedField>> byTarget = new HashMap<>();

  EarlierFields(Directory directory, PicaRecord before) {
    for (Field field : before.fields()) {
      LinkedField linked = LinkedField.of(directory, field);
      byOwnContent.computeIfAbsent(key(linked.own()), key -> new ArrayDeque<>(1)).add(field);
      if (linked.form() != LinkedField.Form.NONE) {
        byTarget
            .computeIfAbsent(linked.target().orElseThrow(), idn -> new ArrayList<>())
            .add(linked);
      }
    }
  }

  /** The stored field that says the same, if there is one. Each is given out once. */
  Optional<Field> take(Field own) {
    return Optional.ofNullable(byOwnContent.get(key(own))).map(Deque::poll);
  }

  /** A link to the same record that brought an expansion, from the same field if there is one. */
  Optional<LinkedField> sameLink(LinkedField typed) {
    List<LinkedField> links = typed.target().map(byTarget::get).orElse(List.of());
    return links.stream()
        .filter(each -> each.own().tag().sameAs(typed.own().tag()))
        .findFirst()
        .or(() -> links.stream().findFirst());
  }

  private static Field key(Field own) {
    return RecordDisplay.composed(
        new Field(own.tag().withNumber(own.tag().number()), own.subfields()));
  }
}
