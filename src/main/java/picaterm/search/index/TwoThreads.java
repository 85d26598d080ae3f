package picaterm.search.index;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import picaterm.text.internal.SharedWork;

/** Shares the segments with a second thread. If that thread is busy, this one does it all. */
public final class TwoThreads {
  /** With fewer documents beside the largest segment, waking the thread costs what it saves. */
  private static final int WORTH_SHARING = 20_000;

  /** What is done with each segment. */
  public interface Work {
    void on(SegmentReader segment) throws IOException;
  }

  private TwoThreads() {}

  public static void forEach(List<SegmentReader> segments, Work work) throws IOException {
    int rest = 0;
    for (int i = 1; i < segments.size(); i++) {
      rest += segments.get(i).size();
    }
    if (rest < WORTH_SHARING) {
      for (SegmentReader segment : segments) {
        work.on(segment);
      }
      return;
    }
    SharedWork.forEach(
        segments.size(),
        i -> {
          try {
            work.on(segments.get(i));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
