package picaterm.exchange.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedWorkTest {
  private final List<Integer> ended = new ArrayList<>();

  @Test
  void resultsFollowInOrderOnTheAddingThreadAndFewWait() {
    Thread adding = Thread.currentThread();
    for (int workers : new int[] {0, 1, 3}) {
      ended.clear();
      try (OrderedWork work = new OrderedWork(workers, 1000)) {
        for (int i = 0; i < 5000; i++) {
          int number = i;
          work.add(
              i % 997 == 0 ? 100_000 : 100,
              () ->
                  () -> {
                    assertSame(adding, Thread.currentThread());
                    ended.add(number);
                  });
          assertTrue(i - ended.size() < 200);
        }
        work.catchUp();
        assertTrue(work.isIdle());
      }
      assertEquals(IntStream.range(0, 5000).boxed().toList(), ended);
    }
  }

  @Test
  void aFailureComesAfterAllEarlierResultsAndBeforeAnyLaterOne() {
    try (OrderedWork work = new OrderedWork(2, 1000)) {
      assertThrows(
          ArithmeticException.class,
          () -> {
            for (int i = 0; i < 500; i++) {
              int number = i;
              work.add(
                  100,
                  () -> {
                    if (number == 333) {
                      throw new ArithmeticException();
                    }
                    return () -> ended.add(number);
                  });
            }
            work.catchUp();
          });
    }
    assertEquals(IntStream.range(0, 333).boxed().toList(), ended);
  }
}
