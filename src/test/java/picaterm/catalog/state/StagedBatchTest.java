package picaterm.catalog.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Batches;
import picaterm.catalog.Catalog;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.Maintenance;
import picaterm.catalog.Observer;
import picaterm.catalog.SaveResult;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.record.Records;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.internal.UnstoppableJob;

/** A colleague works, on another thread, at the moments just before and after a batch counts. */
class StagedBatchTest {
  private static final int LAST = LongJob.RECORDS_PER_STEP + 5;
  private static final int PERSON = LAST + 1;
  private static final int NAMESAKE = LAST + 2;
  private static final String BEFORE = "catalog.changing";
  private static final String AFTER = "catalog.finishing-batch";
  private static final String BOOK = "0500 Aa\n1100 1950\n3000 !" + idn(PERSON) + "!$4aut\n4000 ";
  private static final User IDA = new User("ida", "1140", 1);
  private static final User OTTO = new User("otto", "1250", 1);

  @TempDir Path scratch;
  private Catalog catalog;
  private final List<Integer> observed = new ArrayList<>();

  @BeforeEach
  void open() {
    List<PicaRecord> records = new ArrayList<>();
    for (int number = 1; number <= NAMESAKE; number++) {
      records.add(
          Records.record(
              number <= LAST
                  ? "002@ $0Aa\n003@ $0%s\n011@ $a1950\n021A $aMoos\n028A $9%s$4aut"
                      .formatted(idn(number), idn(PERSON))
                  : "002@ $0Tp1\n003@ $0%s\n028A $dOtto$aFink".formatted(idn(number))));
    }
    Catalog.create(scratch.resolve("catalog"), records, IDA, Clock.systemUTC());
    catalog = Catalog.open(scratch.resolve("catalog"), Clock.systemUTC(), Progress.NONE);
    catalog.observe(
        new Observer() {
          @Override
          public void changed(Change change, List<String> idns) {
            observed.add(idns.size());
          }

          @Override
          public void removed(String account) {}
        });
  }

  @AfterEach
  void close() {
    catalog.close();
  }

  @Test
  void aSaveBeforeTheBatchCountsIsKeptAndRefusesIt() {
    Runnable colleague =
        () -> {
          assertThat(stored(1).record().value("021A", 'a')).contains("Moos");
          save(Draft.of(stored(1)), BOOK + "Tang");
        };
    assertThatThrownBy(() -> change(BOOK + "Farn", at(BEFORE, colleague)))
        .isInstanceOf(Conflict.class);
    assertThat(titles(catalog)).containsOnlyOnce("Tang").containsOnly("Tang", "Moos");
    assertThatThrownBy(() -> catalog.batches().undo(IDA, Progress.NONE))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void aSaveAfterTheBatchCountsIsJoinedWithItAndFoundAtOnce() {
    Draft early = Draft.of(stored(LAST));
    change(
        BOOK + "Farn",
        at(
            AFTER,
            () -> {
              assertThat(titles(catalog)).containsOnly("Farn");
              save(early, BOOK.replace("1950", "1951") + "Moos");
              assertThat(catalog.find("tit farn und jah 1951", OTTO).size()).isOne();
            }));
    assertThat(stored(LAST).version()).isEqualTo(3);
    assertThat(catalog.find("tit farn", IDA).size()).isEqualTo(LAST);
    assertThat(observed).containsExactly(LAST, 1);

    Batches.Undone undone =
        catalog.batches().undo(IDA, at(BEFORE, () -> save(Draft.of(stored(1)), BOOK + "Tang")));
    assertThat(undone.skipped()).containsExactlyInAnyOrder(idn(1), idn(LAST));
    assertThat(catalog.find("tit moos", IDA).size()).isEqualTo(undone.restored());
    assertThat(titles(catalog)).startsWith("Tang", "Moos").endsWith("Moos", "Farn");
    assertThat(catalog.verify(true, finding -> {}, Progress.NONE).faults()).isZero();
  }

  @Test
  void aBackupInTheMiddleHoldsNothingOrAllAlsoAfterARepair() {
    Progress before = at(BEFORE, () -> catalog.backUp(scratch.resolve("Moos.backup")));
    Progress after = at(AFTER, () -> catalog.backUp(scratch.resolve("Farn.backup")));
    change(
        BOOK + "Farn",
        (job, done, total) -> {
          before.report(job, done, total);
          after.report(job, done, total);
        });
    for (String title : List.of("Moos", "Farn")) {
      Path folder = scratch.resolve(title);
      Catalog.restore(scratch.resolve(title + ".backup"), folder, scratch.resolve("aside"));
      new Maintenance(folder, scratch.resolve("aside"), note -> {}, Progress.NONE)
          .repair(Optional.empty(), IDA, Clock.systemUTC());
      try (Catalog restored = Catalog.open(folder, Clock.systemUTC(), Progress.NONE)) {
        assertThat(titles(restored)).containsOnly(title);
        assertThat(restored.find("tit " + title, IDA).size()).isEqualTo(LAST);
        if (title.equals("Farn")) {
          assertThat(restored.batches().undo(IDA, Progress.NONE).restored()).isEqualTo(LAST);
        }
      }
    }
  }

  @Test
  void noLinkIsLeftToARecordThatIsDeletedMeanwhile() {
    String text = BOOK.replace(idn(PERSON), idn(NAMESAKE)) + "Moos";
    Runnable deletion = () -> catalog.delete(stored(NAMESAKE), OTTO);
    assertThatThrownBy(() -> change(text, at(BEFORE, deletion))).isInstanceOf(Conflict.class);
    catalog.history().restore(NAMESAKE, 1, OTTO);
    change(
        text,
        at(
            AFTER,
            () ->
                assertThatThrownBy(deletion::run)
                    .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal ->
                            assertThat(refusal.reason().key())
                                .isEqualTo("catalog.linked-by-batch"))));
    assertThat(catalog.linkingTo(idn(NAMESAKE)).size()).isEqualTo(LAST);
  }

  @Test
  void aNewLinkToTheLoserRefusesARedirect() {
    var plan = catalog.redirects().plan(stored(PERSON), stored(NAMESAKE), IDA, Progress.NONE);
    Progress colleague = at(BEFORE, () -> save(Draft.NEW, BOOK + "Tang"));
    assertThatThrownBy(() -> catalog.redirects().apply(plan, List.of(), IDA, colleague))
        .isInstanceOf(Refusal.class);
    assertThat(stored(PERSON).version()).isOne();
    assertThat(catalog.linkingTo(idn(PERSON)).size()).isEqualTo(LAST + 1);
  }

  @Test
  void aSecondBatchIsToldForWhomItWaits() {
    List<String> told = new ArrayList<>();
    Progress impatient =
        (job, done, total) -> {
          told.add(job.toString());
          throw new Refusal("workstation.interrupted");
        };
    Runnable second =
        () ->
            assertThatThrownBy(() -> catalog.batches().undo(OTTO, impatient))
                .isInstanceOf(Refusal.class);
    change(BOOK + "Farn", at(BEFORE, second));
    assertThat(told).singleElement().asString().contains("waiting-for-batch", "ida");
  }

  private void change(String text, Progress progress) {
    List<Batches.Target> targets =
        IntStream.rangeClosed(1, LAST).mapToObj(number -> new Batches.Target(number, 1)).toList();
    assertThat(catalog.batches().apply(targets, any -> text, IDA, progress)).isEmpty();
  }

  /** Runs the colleague's work at the job's first report of this kind. */
  private static Progress at(String moment, Runnable colleague) {
    AtomicBoolean ran = new AtomicBoolean();
    return (job, done, total) -> {
      if (UnstoppableJob.unmarked(job).key().equals(moment) && !ran.getAndSet(true)) {
        CompletableFuture.runAsync(colleague).orTimeout(1, TimeUnit.MINUTES).join();
      }
    };
  }

  private void save(Draft draft, String text) {
    assertThat(catalog.save(draft, text, OTTO)).isInstanceOf(SaveResult.Saved.class);
  }

  private StoredRecord stored(int number) {
    return catalog.get(number).orElseThrow();
  }

  private static List<String> titles(Catalog catalog) {
    List<String> titles = new ArrayList<>();
    catalog.export(
        IntStream.rangeClosed(1, LAST).toArray(),
        record -> titles.add(record.value("021A", 'a').orElseThrow()),
        Progress.NONE);
    return titles;
  }

  private static String idn(int number) {
    return Idn.complete(Integer.toString(50_000_000 + number));
  }
}
