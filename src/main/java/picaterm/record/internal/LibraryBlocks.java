package picaterm.record.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;

/**
 * A record's libraries' blocks while copies from elsewhere join them. A copy is known again by its
 * EPN, and one without an EPN by its content. Blocks that get nothing stay as they are.
 */
public final class LibraryBlocks {
  /** An occurrence has three digits. */
  public static final int MOST_COPIES = 999;

  /** What became of a copy. */
  public enum Outcome {
    ADDED,
    REPLACED,
    UNCHANGED,
    SKIPPED,
    NO_ROOM
  }

  private static final class Block {
    final Holding original;
    final List<Field> local;
    final SortedMap<Integer, Copy> copies = new TreeMap<>();
    boolean changed;

    Block(Holding original) {
      this.original = original;
      local = new ArrayList<>(original.localFields());
      original.copies().forEach(copy -> copies.put(copy.number(), copy));
    }

    void put(int number, Copy copy) {
      copies.put(
          number,
          new Copy(
              number,
              copy.fields().stream()
                  .map(field -> new Field(field.tag().withNumber(number), field.subfields()))
                  .toList()));
      changed = true;
    }

    Holding holding() {
      if (!changed) {
        return original;
      }
      List<Field> fields = new ArrayList<>(local);
      copies.values().forEach(copy -> fields.addAll(copy.fields()));
      return new Holding(fields);
    }
  }

  private record Place(Block block, int number) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Block> byLibrary = new HashMap<>();
  private final Map<Object, Place> places = new HashMap<>();

  public LibraryBlocks(List<Holding> holdings) {
    holdings.forEach(this::open);
  }

  /** A copy's fields without their occurrence, which differs from one catalogue to the next. */
  public static List<Field> content(Copy copy) {
    return copy.fields().stream().map(field -> field.withOccurrence("")).toList();
  }

  /**
   * Adds the block's copies, and says for each what became of it. Local fields are added if the
   * library has none of their tag.
   *
   * @param replaceable is asked about a copy that is here already, and differs
   */
  public List<Outcome> join(Holding brought, Predicate<Copy> replaceable) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Copy copy : brought.copies()) {
      Place place = places.get(identity(brought, copy));
      outcomes.add(place == null ? add(brought, copy) : replace(place, copy, replaceable));
    }
    List<Field> local =
        brought.localFields().stream().filter(field -> !field.is(Holding.OPENER)).toList();
    if (!local.isEmpty()) {
      Block block = blockOf(brought);
      Holding before = new Holding(block.local);
      block.changed |=
          block.local.addAll(
              local.stream()
                  .filter(
                      field ->
                          before.fields().stream()
                              .noneMatch(each -> each.tag().sameAs(field.tag())))
                  .toList());
    }
    return outcomes;
  }

  /** Removes those of this library's copies that pass the test. */
  public void remove(Holding library, Predicate<Copy> outdated) {
    Block block = byLibrary.get(key(library));
    if (block != null) {
      for (Copy copy : block.copies.values().stream().filter(outdated).toList()) {
        block.copies.remove(copy.number());
        places.remove(identity(library, copy));
        block.changed = true;
      }
    }
  }

  public List<Holding> holdings() {
    return blocks.stream().map(Block::holding).toList();
  }

  private Outcome add(Holding brought, Copy copy) {
    Block block = blockOf(brought);
    int number = Math.max(copy.number(), 1);
    if (block.copies.containsKey(number)) {
      number = 1;
      while (block.copies.containsKey(number)) {
        number++;
      }
    }
    if (number > MOST_COPIES) {
      return Outcome.NO_ROOM;
    }
    block.put(number, copy);
    places.put(identity(brought, copy), new Place(block, number));
    return Outcome.ADDED;
  }

  private static Outcome replace(Place place, Copy copy, Predicate<Copy> replaceable) {
    Copy known = Objects.requireNonNull(place.block().copies.get(place.number()));
    if (content(known).equals(content(copy))) {
      return Outcome.UNCHANGED;
    }
    if (!replaceable.test(known)) {
      return Outcome.SKIPPED;
    }
    place.block().put(place.number(), copy);
    return Outcome.REPLACED;
  }

  private Block blockOf(Holding brought) {
    Block block = byLibrary.get(key(brought));
    return block != null ? block : open(new Holding(brought.localFields()));
  }

  private Block open(Holding holding) {
    Block block = new Block(holding);
    // A block without 101@ would become a part of the one before it.
    blocks.add(opener(holding).isPresent() ? blocks.size() : 0, block);
    byLibrary.putIfAbsent(key(holding), block);
    for (Copy copy : block.copies.values()) {
      places.putIfAbsent(identity(holding, copy), new Place(block, copy.number()));
    }
    return block;
  }

  private static Object identity(Holding holding, Copy copy) {
    return copy.epn().<Object>map(epn -> epn).orElseGet(() -> List.of(key(holding), content(copy)));
  }

  /** The library's ILN, or else whatever its 101@ says. */
  private static String key(Holding holding) {
    return holding.library().isEmpty()
        ? opener(holding).map(Field::toString).orElse("")
        : holding.library();
  }

  private static Optional<Field> opener(Holding holding) {
    return holding.fields().stream().findFirst().filter(field -> field.is(Holding.OPENER));
  }
}
