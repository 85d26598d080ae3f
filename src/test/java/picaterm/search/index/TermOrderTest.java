package picaterm.search.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermOrderTest {
  private static final byte[] ALPHABET = {0, 'a', (byte) 0xFF};

  /** So few letters make long common beginnings, and terms that differ only by zeros at the end. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 50, 40_000})
  void termsComeInTheOrderOfTheirUnsignedBytesWithRepeatsMarked(int count) {
    Random random = new Random(count);
    SortedSet<byte[]> expected = new TreeSet<>(Arrays::compareUnsigned);
    while (expected.size() < count) {
      byte[] term = new byte[random.nextInt(15)];
      for (int i = 0; i < term.length; i++) {
        term[i] = ALPHABET[random.nextInt(ALPHABET.length)];
      }
      expected.add(term);
    }
    List<byte[]> terms = new ArrayList<>(expected);
    terms.addAll(List.copyOf(terms.subList(0, count / 2)));
    Collections.shuffle(terms, random);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] bounds = new int[terms.size() + 1];
    for (int i = 0; i < terms.size(); i++) {
      bytes.writeBytes(terms.get(i));
      bounds[i + 1] = bytes.size();
    }

    int[] order = TermOrder.of(bytes.toByteArray(), bounds, terms.size());

    assertThat(order).hasSameSizeAs(terms);
    List<byte[]> distinct = new ArrayList<>();
    for (int number : order) {
      if (number >= 0) {
        distinct.add(terms.get(number));
      } else {
        assertThat(terms.get(~number)).isSameAs(distinct.get(distinct.size() - 1));
      }
    }
    assertThat(distinct).isEqualTo(List.copyOf(expected));
  }
}
