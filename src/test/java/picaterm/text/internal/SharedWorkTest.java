package picaterm.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import picaterm.text.Refusal;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedWorkTest {
  @Test
  void resultsKeepTheirOrder() {
    assertThat(SharedWork.map(5000, i -> i)).isEqualTo(IntStream.range(0, 5000).boxed().toList());
  }

  @Test
  void theCallerDoesAllWhileThePoolIsBusyWithOthersWork() throws InterruptedException {
    int threads = ForkJoinPool.getCommonPoolParallelism();
    CountDownLatch busy = new CountDownLatch(threads);
    CountDownLatch over = new CountDownLatch(1);
    Runnable slow =
        () -> {
          busy.countDown();
          Uninterruptibles.awaitUninterruptibly(over);
        };
    try {
      IntStream.range(0, threads).forEach(any -> ForkJoinPool.commonPool().execute(slow));
      busy.await();
      // Work that is queued after ours keeps it from being taken back.
      assertThat(
              SharedWork.map(
                  2,
                  i -> {
                    ForkJoinPool.commonPool().execute(slow);
                    return Thread.currentThread();
                  }))
          .containsOnly(Thread.currentThread());
    } finally {
      over.countDown();
    }
  }

  @Test
  void aRefusalOfEitherThreadReachesTheCaller() {
    Refusal refusal = new Refusal("search.cancelled");
    assertThatThrownBy(
            () ->
                SharedWork.forEach(
                    5000,
                    i -> {
                      if (i == 4000) {
                        throw refusal;
                      }
                    }))
        .isSameAs(refusal);
  }
}
