package picaterm.store.codec;

import java.util.ArrayList;
import java.util.List;

/** A value of the journal: a commit's first sequence number, and the record of each version. */
public record JournalEntry(long first, List<Integer> numbers) {
  public static JournalEntry read(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    long first = in.number();
    List<Integer> numbers = new ArrayList<>();
    for (long number = 0; in.hasMore(); ) {
      number += in.signed();
      numbers.add(Math.toIntExact(number));
    }
    return new JournalEntry(first, numbers);
  }

  public byte[] toBytes() {
    Packer steps = new Packer(numbers.size()).number(first);
    long before = 0;
    for (int number : numbers) {
      steps.signed(number - before);
      before = number;
    }
    return steps.toBytes();
  }
}
