package picaterm.exchange.ead;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picaterm.record.Shelfmark;

class NotationsTest {
  @Test
  void aShelfmarkThatFitsIsTheNotation() {
    Notations notations = new Notations();
    assertThat(notations.next(1, "NL 7-B", true)).isEqualTo("NL 0007-B");
    assertThat(notations.next(2, "NL 7-B.2", false)).isEqualTo("NL 0007-B.0002");
    assertThat(notations.next(2, "", false)).isEqualTo("NL 0007-B.0002.0001");
  }

  @Test
  void anyShelfmarksKeepTheOrderAndTheNesting() {
    Random random = new Random(7);
    List<String> pieces = List.of("A", "B", "y", "z", "1", "9", "10", ".", "-", " ", "_", "ä", "/");
    for (int round = 0; round < 300; round++) {
      Notations notations = new Notations();
      Deque<String> headings = new ArrayDeque<>();
      String last = "";
      String mark = "";
      int deepest = 1;
      for (int i = 0; i < 30; i++) {
        int depth = 1 + random.nextInt(deepest);
        boolean isHeading = random.nextBoolean();
        mark =
            mark.substring(
                    0, random.nextInt(4) == 0 ? random.nextInt(mark.length() + 1) : mark.length())
                + pieces.get(random.nextInt(pieces.size()));
        String key = Shelfmark.sortKey(notations.next(depth, mark, isHeading));
        assertThat(key).isGreaterThan(last);
        while (!headings.isEmpty() && !Shelfmark.begins(headings.element(), key)) {
          headings.pop();
        }
        assertThat(headings).as(key).hasSize(depth - 1);
        if (isHeading) {
          headings.push(key);
        }
        last = key;
        deepest = isHeading ? depth + 1 : depth;
      }
    }
  }
}
