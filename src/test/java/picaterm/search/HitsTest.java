package picaterm.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HitsTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "40, 1000000", "500, 700", "5000, 200"})
  void listsEachNumberOnceAndTheNewestFirst(int count, int highest) {
    int[] numbers = new Random(count).ints(count, 1, highest + 1).toArray();
    Hits hits = Hits.of(numbers);
    assertThat(hits.stream().boxed().toList())
        .isEqualTo(
            Arrays.stream(numbers).boxed().distinct().sorted(Comparator.reverseOrder()).toList());
    assertThatThrownBy(() -> hits.get(hits.size())).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> hits.get(-1)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
