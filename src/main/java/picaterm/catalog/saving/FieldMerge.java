package picaterm.catalog.saving;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picaterm.record.Field;
import picaterm.record.Level;
import picaterm.record.Tag;

/** Joins two people's changes to the same fields. Where they clash, mine are taken and noted. */
final class FieldMerge {
  /** What each side has made of the same fields; nothing where it removed them. */
  record Clash(List<Field> theirs, List<Field> mine) {}

  private record Sides(List<Field> base, List<Field> theirs, List<Field> mine) {
    Sides only(Predicate<Field> wanted) {
      return new Sides(
          base.stream().filter(wanted).toList(),
          theirs.stream().filter(wanted).toList(),
          mine.stream().filter(wanted).toList());
    }

    Stream<Tag> tags() {
      return Stream.of(base, theirs, mine).flatMap(List::stream).map(Field::tag);
    }
  }

  private final List<Field> fields = new ArrayList<>();
  private final List<Clash> clashes = new ArrayList<>();

  /**
   * Each list holds a title level and one library's block.
   *
   * @param exchanged whether the copy with this number is another one in theirs than in the base
   */
  FieldMerge(List<Field> base, List<Field> theirs, List<Field> mine, IntPredicate exchanged) {
    Sides all = new Sides(base, theirs, mine);
    byTag(all.only(field -> field.tag().level() != Level.COPY));
    Sides copies = all.only(field -> field.tag().level() == Level.COPY);
    for (int number : copies.tags().map(Tag::number).distinct().sorted().toList()) {
      Sides copy = copies.only(field -> field.tag().number() == number);
      if (copy.base().isEmpty() || copy.theirs().isEmpty() || exchanged.test(number)) {
        asOne(copy);
      } else {
        byTag(copy);
      }
    }
  }

  List<Field> fields() {
    return fields;
  }

  List<Clash> clashes() {
    return clashes;
  }

  /**
   * A copy that one side added or deleted is taken whole from one side, never merged field by
   * field.
   */
  private void asOne(Sides sides) {
    if (sides.mine().equals(sides.base())) {
      fields.addAll(sides.theirs());
      return;
    }
    fields.addAll(sides.mine());
    if (!sides.theirs().equals(sides.base())) {
      clashes.add(new Clash(sides.theirs(), sides.mine()));
    }
  }

  private void byTag(Sides sides) {
    SortedSet<Tag> tags = new TreeSet<>(sides.tags().toList());
    for (Tag tag : tags) {
      Sides same = sides.only(field -> field.tag().sameAs(tag));
      joined(same).ifPresentOrElse(fields::addAll, () -> asOne(same));
    }
  }

  /** Repeated fields merge as long as the two changes touch different ones. */
  private static Optional<List<Field>> joined(Sides sides) {
    Set<AbstractDelta<Field>> both =
        new LinkedHashSet<>(DiffUtils.diff(sides.base(), sides.theirs()).getDeltas());
    List<AbstractDelta<Field>> deltas = new ArrayList<>(both);
    DiffUtils.diff(sides.base(), sides.mine()).getDeltas().stream()
        .filter(delta -> !both.contains(delta))
        .forEach(deltas::add);
    deltas.sort(
        Comparator.<AbstractDelta<Field>>comparingInt(delta -> delta.getSource().getPosition())
            .thenComparingInt(delta -> delta.getSource().size()));
    List<Field> joined = new ArrayList<>();
    int done = 0;
    int lastInsertion = -1;
    for (AbstractDelta<Field> delta : deltas) {
      Chunk<Field> source = delta.getSource();
      if (source.getPosition() < done
          || (source.size() == 0 && source.getPosition() == lastInsertion)) {
        return Optional.empty();
      }
      joined.addAll(sides.base().subList(done, source.getPosition()));
      joined.addAll(delta.getTarget().getLines());
      done = source.getPosition() + source.size();
      lastInsertion = source.size() == 0 ? done : -1;
    }
    joined.addAll(sides.base().subList(done, sides.base().size()));
    return Optional.of(joined);
  }
}
