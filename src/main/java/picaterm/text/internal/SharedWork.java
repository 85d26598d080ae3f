package picaterm.text.internal;

import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Shares short steps with a thread of Java's common pool. The caller never waits for that thread to
 * become free, as a parallel stream may: on a server it can be busy with somebody's slow search.
 */
public final class SharedWork {
  private SharedWork() {}

  /** Does the steps from 0 to below the count, and returns when all are done or one has failed. */
  public static void forEach(int count, IntConsumer step) {
    AtomicInteger next = new AtomicInteger();
    if (count < 2) {
      work(count, next, step);
      return;
    }
    AtomicBoolean claimed = new AtomicBoolean();
    ForkJoinTask<?> other =
        ForkJoinTask.adapt(
                () -> {
                  if (!claimed.getAndSet(true)) {
                    work(count, next, step);
                  }
                })
            .fork();
    boolean helped;
    try {
      work(count, next, step);
    } finally {
      helped = claimed.getAndSet(true);
      if (helped) {
        other.quietlyJoin();
      }
    }
    if (helped) {
      other.join();
    }
  }

  /** The steps' results, in their order. */
  public static <T> List<T> map(int count, IntFunction<T> step) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    forEach(count, i -> results.set(i, step.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void work(int count, AtomicInteger next, IntConsumer step) {
    try {
      for (int i; (i = next.getAndIncrement()) < count; ) {
        step.accept(i);
      }
    } finally {
      // After a failure the other thread need not go on.
      next.set(count);
    }
  }
}
