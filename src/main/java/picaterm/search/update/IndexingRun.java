package picaterm.search.update;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.search.index.DocumentNumbers;
import picaterm.search.index.IndexEntries;
import picaterm.store.Store;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** One indexing run: the changed records, then those whose link targets have other names now. */
final class IndexingRun {
  /** Records that a thread takes at a time; less work than that needs no second thread. */
  private static final int PORTION = 250;

  private static final int MOST_THREADS = 4;

  /** Adding up the memory of all fields costs a fiftieth of what indexing a record does. */
  private static final int MEASURED_EVERY = 8;

  /**
   * What all threads together gather before they write it. Larger segments are quicker to search,
   * but writing one takes as much again, and a small heap is needed for other things.
   */
  private static final long MEMORY =
      Math.max(
          4_000_000,
          Math.min(400_000_000, (Runtime.getRuntime().maxMemory() - 70_000_000) * 3 / 8));

  private final Store store;
  private final TermExtraction extraction;
  private final TargetNames targets;
  private final IndexWriter writer;
  private final IndexReader before;
  private final DocumentNumbers documentNumbers;
  private final int highestIndexed;
  private final BitSet outdated = new BitSet();

  /** {@code before} shows what the writer holds at the start. */
  IndexingRun(
      Store store,
      TermExtraction extraction,
      TargetNames targets,
      IndexWriter writer,
      IndexReader before,
      DocumentNumbers documentNumbers)
      throws IOException {
    this.store = store;
    this.extraction = extraction;
    this.targets = targets;
    this.writer = writer;
    this.before = before;
    this.documentNumbers = documentNumbers;
    highestIndexed = documentNumbers.highest(before);
  }

  /**
   * What a run has done.
   *
   * @param left the outdated records that it has found and not indexed
   */
  record Result(BitSet indexed, BitSet left) {}

  /** Indexes the changed records, and at most so many of those that it finds outdated. */
  Result run(int[] changed, int mostOutdated, Progress progress) {
    BitSet done = new BitSet();
    int allowed = mostOutdated;
    // It may take several rounds: a person's name is part of a work's, which a title links to.
    for (int[] round = changed; round.length > 0; allowed -= round.length) {
      indexAll(round, progress);
      Arrays.stream(round).forEach(done::set);
      outdated.andNot(done);
      round = outdated.stream().limit(allowed).toArray();
    }
    return new Result(done, outdated);
  }

  private void indexAll(int[] numbers, Progress progress) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    int threads =
        Math.min(
            Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS),
            Math.max(1, numbers.length / PORTION));
    long memory = MEMORY / threads;
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      others.add(
          CompletableFuture.runAsync(
              () -> work(numbers, next, failure, memory, Progress.NONE),
              task -> new Thread(task, "indexing").start()));
    }
    work(numbers, next, failure, memory, numbers.length > PORTION ? progress : Progress.NONE);
    others.forEach(CompletableFuture::join);
    Throwable first = failure.get();
    if (first != null) {
      Throwables.throwIfUnchecked(first);
    }
  }

  private void work(
      int[] numbers,
      AtomicInteger next,
      AtomicReference<Throwable> failure,
      long memory,
      Progress progress) {
    Message job = Message.of("search.indexing");
    try {
      IndexEntries entries = new IndexEntries();
      LinkTerms links = new LinkTerms(before, documentNumbers);
      for (int start = next.getAndAdd(PORTION);
          start < numbers.length && failure.get() == null;
          start = next.getAndAdd(PORTION)) {
        progress.report(job, start, numbers.length);
        for (int i = start; i < Math.min(start + PORTION, numbers.length); i++) {
          index(numbers[i], entries, links);
          if (i % MEASURED_EVERY == 0 && entries.memory() > memory) {
            entries.flush(writer);
          }
        }
      }
      if (failure.get() == null) {
        entries.flush(writer);
        progress.report(job, numbers.length, numbers.length);
      }
    } catch (IOException e) {
      failure.compareAndSet(null, new UncheckedIOException(e));
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private void index(int number, IndexEntries entries, LinkTerms links) throws IOException {
    Optional<PicaRecord> record;
    try {
      record = store.get(number).map(StoredRecord::record);
    } catch (Refusal damaged) {
      // What the index knew of it stays; whoever opens the record is told of the damage.
      return;
    }
    if (number <= highestIndexed) {
      entries.remove(number);
    }
    if (record.isPresent()) {
      extraction.add(number, record.get(), targets, entries);
    }
    Optional<String> idn = record.or(() -> lastVersion(number)).flatMap(PicaRecord::idn);
    if (idn.isPresent()) {
      links.findOutdated(Idn.canonical(idn.get()), targets, this::markOutdated);
    }
  }

  private Optional<PicaRecord> lastVersion(int deleted) {
    try {
      return store.version(deleted, store.versions(deleted).size() - 1);
    } catch (Refusal damaged) {
      return Optional.empty();
    }
  }

  private synchronized void markOutdated(int number) {
    outdated.set(number);
  }
}
