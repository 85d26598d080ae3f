package picaterm.workstation.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.text.Line;

class RecordDiffTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 500, 100_000})
  void bothStatesCanBeReadFromTheDifference(int kinds) {
    Random random = new Random(kinds);
    List<String> before = random.ints(1500, 0, kinds).mapToObj(Integer::toString).toList();
    List<String> after = new ArrayList<>(before);
    for (int i = 0; i < 300; i++) {
      after.remove(random.nextInt(after.size()));
      after.add(random.nextInt(after.size()), Integer.toString(random.nextInt(kinds)));
    }
    List<Line> lines = RecordDiff.whole(before, after);
    assertThat(without("+", lines)).isEqualTo(before);
    assertThat(without("-", lines)).isEqualTo(after);
  }

  @Test
  void aLongRecordShowsOnlyTheLineThatMoved() {
    List<String> before = IntStream.range(0, 2000).mapToObj(Integer::toString).toList();
    List<String> after = new ArrayList<>(before);
    after.add(after.remove(5));
    assertThat(RecordDiff.changes(before, after)).map(Line::text).containsExactly("- 5", "+ 5");
  }

  private static List<String> without(String sign, List<Line> lines) {
    return lines.stream()
        .map(Line::text)
        .filter(text -> !text.startsWith(sign))
        .map(text -> text.substring(2))
        .toList();
  }
}
