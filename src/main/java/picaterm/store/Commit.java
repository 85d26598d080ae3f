package picaterm.store;

import java.util.ArrayList;
import java.util.List;

/** A value of the journal: a commit's first sequence number, and the record of each version. */
record Commit(long first, List<Integer> numbers) {
  static Commit read(byte[] bytes) {
    Unpacker in = new Unpacker(bytes);
    long first = in.number();
    List<Integer> numbers = new ArrayList<>();
    for (long number = 0; in.hasMore(); ) {
      number += in.signed();
      numbers.add(Math.toIntExact(number));
    }
    return new Commit(first, numbers);
  }

  byte[] toBytes() {
    Packer steps = new Packer(numbers.size()).number(first);
    long before = 0;
    for (int number : numbers) {
      steps.signed(number - before);
      before = number;
    }
    return steps.toBytes();
  }
}
