package picaterm.catalog.redirect;

import com.google.common.hash.Hashing;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import picaterm.catalog.state.OpenCatalog;
import picaterm.text.Message;
import picaterm.text.Progress;

/**
 * Finds likely duplicates. Each record is read once, and leaves eight bytes for each of its keys: a
 * hash and its number. After sorting, only neighbours with the same hash are compared.
 */
public final class DuplicateSearch {
  /** Two records by their numbers in the store. */
  public record Pair(int older, int newer, Likeness.Reason reason) {}

  private record Candidate(int number, Likeness likeness, List<Likeness.Key> keys) {}

  private static final int NUMBER_BITS = 28;
  private static final long NUMBER_MASK = (1L << NUMBER_BITS) - 1;

  /** A record is compared with at most so many before it, however many share its key. */
  private static final int MOST_COMPARED = 50;

  private final OpenCatalog catalog;
  private final Consumer<Message> damaged;
  private final Map<List<Integer>, Pair> pairs = new HashMap<>();

  public DuplicateSearch(Redirects redirects, Consumer<Message> damaged) {
    catalog = redirects.catalog();
    this.damaged = damaged;
  }

  /** The pairs among these records, the surest first. */
  public List<Pair> among(int[] numbers, Progress progress) {
    LongStream.Builder all = LongStream.builder();
    for (int i = 0; i < numbers.length; i++) {
      progress.report(Message.of("catalog.redirect.reading"), i, numbers.length);
      int number = numbers[i];
      candidate(number).stream()
          .flatMap(each -> each.keys().stream())
          .forEach(key -> all.add(hash(key) | number));
    }
    long[] entries = all.build().sorted().distinct().toArray();
    Deque<Candidate> earlier = new ArrayDeque<>();
    for (int i = 0; i < entries.length; i++) {
      long hash = entries[i] & ~NUMBER_MASK;
      boolean goesOn = i + 1 < entries.length && (entries[i + 1] & ~NUMBER_MASK) == hash;
      if (goesOn || !earlier.isEmpty()) {
        progress.report(Message.of("catalog.redirect.comparing"), i, entries.length);
        candidate((int) (entries[i] & NUMBER_MASK)).ifPresent(next -> compare(next, earlier, hash));
      }
      if (!goesOn) {
        earlier.clear();
      }
    }
    return pairs.values().stream()
        .sorted(
            Comparator.comparing(Pair::reason)
                .thenComparing(Pair::older)
                .thenComparing(Pair::newer))
        .toList();
  }

  /** Three equal records make two pairs, both with the oldest. */
  private void compare(Candidate next, Deque<Candidate> earlier, long hash) {
    for (Likeness.Key key : next.keys().stream().filter(each -> hash(each) == hash).toList()) {
      for (Candidate old : earlier) {
        if (old.keys().contains(key) && old.likeness().resembles(next.likeness(), key.reason())) {
          pairs.merge(
              List.of(old.number(), next.number()),
              new Pair(old.number(), next.number(), key.reason()),
              (one, other) -> one.reason().compareTo(other.reason()) < 0 ? one : other);
          return;
        }
      }
    }
    earlier.add(next);
    if (earlier.size() > MOST_COMPARED) {
      earlier.remove();
    }
  }

  private Optional<Candidate> candidate(int number) {
    return catalog
        .get(number, damaged)
        .map(stored -> new Likeness(catalog, stored.record()))
        .map(likeness -> new Candidate(number, likeness, likeness.keys()));
  }

  private static long hash(Likeness.Key key) {
    return Hashing.farmHashFingerprint64()
            .hashString(key.reason() + key.text(), StandardCharsets.UTF_8)
            .asLong()
        & ~NUMBER_MASK;
  }
}
