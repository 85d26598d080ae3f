package picaterm.catalog.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Batches;
import picaterm.catalog.Catalog;
import picaterm.catalog.Draft;
import picaterm.catalog.Observer;
import picaterm.catalog.SaveResult;
import picaterm.catalog.User;
import picaterm.catalog.transfer.RowImport;
import picaterm.catalog.transfer.RowOutcome;
import picaterm.cli.call.Console;
import picaterm.exchange.io.TableRow;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.store.Change;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.UnstoppableJob;
import picaterm.workstation.Desk;

/** Otto saves while Ida does something that takes long. */
class TurnsTest {
  private static final int TITLES = 1600;
  private static final int PERSON = 1;
  private static final String BOOK = "0500 Aa\n1100 1950\n4000 Tang";
  private static final String RENAMED = "005 Tp1\n100 Zeisig, Otto";
  private static final User IDA = Desk.IDA;
  private static final User OTTO = new User("otto", "1250", 1);

  @TempDir Path scratch;
  private Desk desk;
  private Catalog catalog;
  private final List<Integer> foundMeanwhile = new ArrayList<>();

  /** Runs once, under the lock, when the next change has been stored. */
  private final AtomicReference<Runnable> whileLocked = new AtomicReference<>(() -> {});

  private void open(int titles) {
    desk = new Desk(scratch.resolve("catalog"));
    catalog = desk.catalog();
    List<PicaRecord> records = new ArrayList<>(List.of(person("Fink")));
    for (int i = 1; i <= titles; i++) {
      records.add(
          Records.record(
              "002@ $0Aa\n003@ $0%s\n021A $aMoos\n028A $9%s$4aut"
                  .formatted(idn(PERSON + i), idn(PERSON))));
    }
    desk.load(records);
    catalog.observe(
        new Observer() {
          @Override
          public void changed(Change change, List<String> idns) {
            whileLocked.getAndSet(() -> {}).run();
          }

          @Override
          public void removed(String account) {}
        });
  }

  @AfterEach
  void close() {
    desk.close();
  }

  @Test
  void theIndexingOfLinkingTitlesIsReportedAsUnstoppable() {
    open(TITLES);
    List<Message> jobs = new ArrayList<>();
    rename((job, done, total) -> jobs.add(job));
    assertThat(jobs).containsOnly(UnstoppableJob.mark(Message.of("search.indexing")));
  }

  @Test
  void othersSaveWhileASaveIndexesTheLinkingTitles() {
    open(TITLES);
    rename(this::saveBetweenSlices);
    assertSliced();
  }

  @Test
  void othersSaveWhileAnImportIndexesThem() {
    open(TITLES);
    catalog.reportingTo(this::saveBetweenSlices).load(List.of(person("Zeisig")), IDA);
    assertSliced();
  }

  @Test
  void othersSaveWhileABatchIndexesThem() {
    open(TITLES);
    catalog
        .reportingTo(this::saveBetweenSlices)
        .batches()
        .apply(List.of(new Batches.Target(PERSON, 1)), any -> RENAMED, IDA, Progress.NONE);
    assertSliced();
  }

  @Test
  void theIndexingGoesOnAfterAnInterruption() {
    open(TITLES);
    rename(
        (job, done, total) -> {
          throw new Refusal("workstation.interrupted");
        });
    assertThat(found(catalog, "zeisig")).isEqualTo(TITLES);
  }

  @Test
  void aStartFinishesWhatACrashHasLeftOfTheSlices() {
    open(TITLES);
    List<Path> crashes = new ArrayList<>();
    rename((job, done, total) -> crashes.add(copyOfTheFolder("crash" + done)));
    assertThat(crashes).hasSize(3);
    for (Path crash : crashes) {
      try (Catalog restarted = Catalog.open(crash, Clock.systemUTC(), Progress.NONE)) {
        assertThat(found(restarted, "zeisig")).isEqualTo(TITLES);
        assertThat(found(restarted, "fink")).isZero();
      }
    }
  }

  @Test
  void aDryRunNeedsNoTurnAndStoresNothing() {
    open(0);
    List<TableRow.CellField> fields =
        Records.record("002@ $0Aa\n011@ $a1950\n021A $aFarn").fields().stream()
            .map(field -> new TableRow.CellField(field, 0))
            .toList();
    TableRow row = new TableRow("", 2, List.of("Titel"), List.of("Farn"), List.of(), fields, "");
    RowImport trial = catalog.rowImport(IDA, new RowImport.Mode(false, false, true));
    List<RowOutcome> outcomes = new ArrayList<>(trial.load(List.of(row), catalog.delivery(IDA)));
    assertThat(outcomes).extracting(RowOutcome::kind).containsExactly(RowOutcome.Kind.ADDED);
    // Reading this list is the first thing that a batch does in its transaction.
    List<TableRow> rows =
        Lists.transform(
            List.of(row),
            each -> {
              aside(() -> save(catalog, OTTO));
              return each;
            });
    assertThat(trial.load(rows, catalog.delivery(IDA)))
        .extracting(RowOutcome::kind)
        .containsExactly(RowOutcome.Kind.ADDED);
    assertThat(catalog.find("tit tang", IDA).size()).isPositive().isEqualTo(catalog.count() - 1);
  }

  @Test
  void aWaitingSaveIsToldForWhomAndCanBeGivenUp() {
    open(0);
    Desk otto = desk.colleague(OTTO);
    ByteArrayOutputStream stderr = new ByteArrayOutputStream();
    Progress script =
        new Console(new ByteArrayOutputStream(), stderr, false, Clock.systemUTC()).progress();
    CountDownLatch reports = new CountDownLatch(2);
    otto.workstation()
        .onProgress(
            (job, done, total) -> {
              script.report(job, done, total);
              reports.countDown();
              if (reports.getCount() == 0) {
                otto.workstation().interrupt();
              }
            });
    otto.edit("e");
    whileLocked.set(() -> aside(() -> assertThat(otto.save(BOOK)).doesNotStartWith("OK")));
    save(catalog, IDA);
    assertThat(stderr.toString(UTF_8)).isEqualTo("Warten auf eine Änderung von ida\n");
    assertThat(otto.save(BOOK)).contains("OK");
    assertThat(catalog.find("tit tang", IDA).size()).isEqualTo(2);
  }

  @Test
  void aWaiterWhoseScreenHangsHoldsNobodyUp() {
    open(0);
    CountDownLatch hanging = new CountDownLatch(1);
    CountDownLatch reading = new CountDownLatch(1);
    Catalog stalled =
        catalog.reportingTo(
            (job, done, total) -> {
              hanging.countDown();
              Uninterruptibles.awaitUninterruptibly(reading);
            });
    AtomicReference<CompletableFuture<Void>> waiter = new AtomicReference<>();
    whileLocked.set(
        () -> {
          waiter.set(start(() -> save(stalled, OTTO)));
          Uninterruptibles.awaitUninterruptibly(hanging);
        });
    save(catalog, IDA);
    aside(() -> save(catalog, IDA));
    reading.countDown();
    Objects.requireNonNull(waiter.get()).join();
    assertThat(catalog.find("tit tang", IDA).size()).isEqualTo(3);
  }

  private void saveBetweenSlices(Message job, long done, long total) {
    aside(() -> save(catalog, OTTO));
    foundMeanwhile.add(found(catalog, "zeisig"));
  }

  private void assertSliced() {
    assertThat(foundMeanwhile).containsExactly(500, 1000, 1500);
    assertThat(found(catalog, "zeisig")).isEqualTo(TITLES);
    assertThat(found(catalog, "fink")).isZero();
  }

  private void rename(Progress progress) {
    Draft draft = Draft.of(catalog.get(PERSON).orElseThrow());
    assertThat(catalog.reportingTo(progress).save(draft, RENAMED, IDA))
        .isInstanceOf(SaveResult.Saved.class);
  }

  private Path copyOfTheFolder(String name) {
    Path folder = scratch.resolve("catalog");
    Path copy = scratch.resolve(name);
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(folder.relativize(file)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return copy;
  }

  private static void save(Catalog catalog, User user) {
    assertThat(catalog.save(Draft.NEW, BOOK, user)).isInstanceOf(SaveResult.Saved.class);
  }

  private static void aside(Runnable work) {
    start(work).join();
  }

  private static CompletableFuture<Void> start(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start())
        .orTimeout(1, TimeUnit.MINUTES);
  }

  private static int found(Catalog catalog, String surname) {
    return catalog.find("tit moos und per " + surname, IDA).size();
  }

  private static PicaRecord person(String surname) {
    return Records.record("002@ $0Tp1\n003@ $0%s\n028A $dOtto$a%s".formatted(idn(PERSON), surname));
  }

  private static String idn(int number) {
    return Idn.complete(Integer.toString(50_000_000 + number));
  }
}
