package picaterm.catalog.saving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.SaveResult;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.record.Idn;
import picaterm.record.Records;
import picaterm.store.StoredRecord;
import picaterm.text.Progress;
import picaterm.text.Refusal;

/** When a trial's outcome is stored as it is, and when the record is checked again. */
class BatchPlanTest {
  private static final User IDA = new User("ida", "1140", 1);
  private static final String SERIES = "0500 Ad\n4000 Reihe";
  private static final String BOOK = "0500 Aa\n4000 Moos";

  @TempDir Path scratch;
  private Catalog catalog;
  private final Map<Integer, String> texts = new TreeMap<>();
  private final List<Integer> checkedAgain = new ArrayList<>();

  @BeforeEach
  void open() {
    Catalog.create(
        scratch.resolve("catalog"),
        List.of(
            Records.record("002@ $0Ad\n003@ $0" + idn(1) + "\n021A $aReihe"),
            Records.record("002@ $0Ad\n003@ $0" + idn(2) + "\n021A $aReihe"),
            Records.record("002@ $0Aa\n003@ $0" + idn(3) + "\n021A $aMoos")),
        IDA,
        Clock.systemUTC());
    catalog = Catalog.open(scratch.resolve("catalog"), Clock.systemUTC(), Progress.NONE);
  }

  @AfterEach
  void close() {
    catalog.close();
  }

  @Test
  void aChangeThatDoesNotConcernLinkingRecordsNeedsNoSecondCheck() {
    texts.put(1, SERIES + "\n4201 Geschenk");
    texts.put(3, BOOK + partOf(1) + "\n7001 x\n7100 A 1");
    apply(tried(catalog.batches().plan(IDA)));
    assertThat(checkedAgain).isEmpty();
    assertThat(stored(1).record().toString()).contains("001B $09999:", "037A $aGeschenk");
    assertThat(stored(3).record().toString()).contains("$9" + idn(1), "203@/01 $09", "$aA 1");
  }

  @Test
  void aCircleThatOnlyTheWholeBatchClosesIsRefused() {
    texts.put(1, SERIES + partOf(2));
    texts.put(2, SERIES + partOf(1));
    BatchPlan plan = tried(catalog.batches().plan(IDA));
    assertThatThrownBy(() -> apply(plan)).isInstanceOf(Refusal.class).hasMessageContaining("cycle");
    assertThat(stored(1).version()).isOne();
  }

  @Test
  void aTargetThatTheBatchMakesUnfitIsRefused() {
    texts.put(1, BOOK);
    texts.put(3, BOOK + partOf(1));
    BatchPlan plan = tried(catalog.batches().plan(IDA));
    assertThatThrownBy(() -> apply(plan)).hasMessageContaining("the link leads upward");
  }

  @Test
  void aTargetThatIsMadeUnfitAfterThePreviewIsRefused() {
    texts.put(3, BOOK + partOf(1));
    BatchPlan plan = tried(catalog.batches().plan(IDA));
    save(1, BOOK);
    assertThatThrownBy(() -> apply(plan)).hasMessageContaining("the link leads upward");
  }

  @Test
  void aRecordThatIsSavedAfterThePreviewIsAConflict() {
    texts.put(3, BOOK + "\n4201 Geschenk");
    BatchPlan plan = tried(catalog.batches().plan(IDA));
    save(3, BOOK + " und Farn");
    assertThatThrownBy(() -> apply(plan)).isInstanceOf(Conflict.class);
  }

  @Test
  void recordsBeyondThePlansRoomAreCheckedAgain() {
    texts.put(1, SERIES + "\n4201 Geschenk");
    texts.put(3, BOOK + "\n4201 Geschenk");
    apply(tried(new BatchPlan((OpenCatalog) catalog.targets(), IDA, 1)));
    assertThat(checkedAgain).containsExactly(3);
    assertThat(stored(3).record().value("037A", 'a')).contains("Geschenk");
  }

  private BatchPlan tried(BatchPlan plan) {
    texts.forEach(
        (number, text) -> {
          RecordTrial trial = plan.trial(stored(number));
          assertThat(trial.run(number < 3 ? SERIES : BOOK, text).errors()).isEmpty();
          plan.add(trial);
        });
    return plan;
  }

  private void apply(BatchPlan plan) {
    var remark =
        catalog
            .batches()
            .apply(
                plan,
                stored -> {
                  checkedAgain.add(stored.number());
                  return texts.getOrDefault(stored.number(), "");
                },
                Progress.NONE);
    assertThat(remark).isEmpty();
  }

  private void save(int number, String text) {
    assertThat(catalog.save(Draft.of(stored(number)), text, IDA))
        .isInstanceOf(SaveResult.Saved.class);
  }

  private StoredRecord stored(int number) {
    return catalog.get(number).orElseThrow();
  }

  private static String partOf(int number) {
    return "\n4180 !" + idn(number) + "!";
  }

  private static String idn(int number) {
    return Idn.complete(Integer.toString(50_000_000 + number));
  }
}
