package picaterm.catalog.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static picaterm.record.Records.record;
import static picaterm.workstation.Desk.IDA;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import picaterm.catalog.Account;
import picaterm.catalog.Delivery;
import picaterm.catalog.ImportUndo;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.record.Idn;
import picaterm.record.PicaRecord;
import picaterm.text.Language;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.workstation.AtDesk;

class ImportUndoTest extends AtDesk {
  private static final String A = idn(1);
  private static final String B = idn(2);
  private static final String C = idn(3);

  private final List<String> left = new ArrayList<>();

  @Test
  void randomImportsAreTakenBackOneByOneToTheSameExport() {
    Random random = new Random(1);
    Deque<List<PicaRecord>> states = new ArrayDeque<>();
    for (int round = 0; round < 12; round++) {
      states.push(exported());
      desk.at("2026-04-%02dT00:00:00Z".formatted(round + 1));
      Delivery batch = desk.catalog().delivery(IDA);
      for (int batches = 1 + random.nextInt(3); batches > 0; batches--) {
        batch.add(record("002@ $0Aa\n021A $aOhne Nummer " + round));
        for (int records = random.nextInt(8); records > 0; records--) {
          String own = idn(random.nextInt(25));
          batch.add(
              record(
                  title(own, "Titel " + random.nextInt(3))
                      + linkTo(idn(random.nextInt(25)))
                      + (random.nextBoolean() ? "" : "101@ $a" + round + "\n208@/01 $bx\n")));
        }
        desk.catalog().load(batch);
        batch = desk.catalog().deliveryAfter(batch);
      }
    }
    while (!states.isEmpty()) {
      undo();
      assertThat(left).isEmpty();
      assertThat(exported()).isEqualTo(states.pop());
      assertSound();
    }
    assertThatThrownBy(this::undo).hasMessageContaining("no import");
  }

  @Test
  void theSecondLinkOfAFieldKeepsItsTarget() {
    desk.load("002@ $0Tb1\n003@ $0" + A + "\n029A $aFink");
    desk.load("002@ $0Tb1\n003@ $0" + B + "\n029A $aStar");
    String score =
        desk.enter("0500 Aa\n1100 1950\n4000 Lieder\n033A $9" + A + "$pAach$9" + B + "$pBonn");
    assertThat(desk.stored(score).field("033A").orElseThrow().values('9')).containsExactly(A, B);
    undo();
    assertThat(left).singleElement().asString().contains(B, score);
    assertThat(desk.catalog().get(B)).isPresent();
  }

  @Test
  void whatWasEditedSinceIsNamedAndLeft() {
    desk.load(title(A, "Moos") + "\n" + title(B, "Farn"));
    desk.load(title(A, "Moose") + "\n" + title(B, "Farne") + "\n" + title(C, "Gras"));
    desk.correct(A, "Moose", "Laubmoose");
    desk.type("f idn " + B + "; loe");
    desk.answer(true);
    desk.edit("f idn " + C + "; e e1");
    desk.save("7001 x\n7100 A 1");
    List<PicaRecord> before = exported();
    assertThat(undo()).containsExactly(0, 0, 3);
    assertThat(left)
        .map(message -> message.substring(0, A.length() + 12))
        .containsExactly(A + " was changed", B + " was deleted", C + " was changed");
    assertThat(exported()).isEqualTo(before);
  }

  @Test
  void aNewRecordStaysWithWhatItLinksToOnceAStayingOneLinksToIt() {
    desk.load(
        title(A, "Moos")
            + "\n"
            + title(B, "Farn")
            + linkTo(A)
            + "\n"
            + title(C, "Gras")
            + linkTo(B));
    String own = desk.enter("0500 Aa\n4000 Eigenes\n4243 !" + B + "!");
    desk.answer(false);
    assertThat(undo()).containsExactly(1, 0, 2);
    assertThat(left)
        .containsExactly(
            B + " stays, because " + own + " links to it",
            A + " stays, because " + B + " links to it");
    assertThat(desk.type("ver geloescht")).contains("1 Treffer");
    assertSound();
  }

  @Test
  void anEarlierImportsLinkLeadsOutsideAgain() {
    desk.load(title(A, "Moos") + linkTo(B));
    desk.load(title(B, "Farn"));
    assertThat(undo()).containsExactly(1, 0, 0);
    assertSound();
    assertThat(desk.save(desk.edit("f idn " + A + "; kop"))).startsWith("OK");
  }

  @Test
  void aBatchChangeThatWasTakenBackIsNoEdit() {
    desk.load(title(A, "Moos"));
    desk.type("f tit moos; ers 4000 \"Moos\" \"Farn\"");
    desk.answer(true);
    desk.type("ers zurueck");
    desk.answer(true);
    assertThat(undo()).containsExactly(1, 0, 0);
  }

  @Test
  void anImportThatChangedNothingAndATrialDoNotCount() {
    desk.load(title(A, "Moos"));
    desk.load(title(A, "Moos"));
    desk.catalog().tryLoad(List.of(record(title(B, "Farn"))), IDA);
    assertThat(lastImport(IDA).trial(Progress.NONE).deleted()).isOne();
    assertThat(exported()).hasSize(1);
    assertThat(undo()).containsExactly(1, 0, 0);
    assertThat(desk.catalog().load(List.of(record(title(A, "Moos"))), IDA).added()).isOne();
    assertThat(undo()).containsExactly(1, 0, 0);
  }

  @Test
  void anInterruptedRunGoesOnWhenRepeated() {
    desk.load(title(A, "Moos"));
    List<PicaRecord> before = exported();
    desk.load(title(A, "Moose") + "\n" + title(B, "Farn"));
    assertThatThrownBy(
            () ->
                lastImport(IDA)
                    .perform(
                        afterEachBatch(
                            () -> {
                              throw new Refusal("text.disk-full");
                            })))
        .isInstanceOf(Refusal.class);
    assertThat(undo()).containsExactly(1, 0, 0);
    assertThat(exported()).isEqualTo(before);
  }

  @Test
  void whatIsSavedMeanwhileStays() {
    desk.load(title(A, "Moos"));
    desk.load(title(A, "Moose") + "\n" + title(B, "Farn") + "\n" + title(C, "Gras"));
    Runnable colleague =
        () -> {
          if (left.isEmpty()) {
            desk.correct(B, "4000 Farn", "4000 Farn\n4243 !" + C + "!");
            desk.answer(false);
          }
        };
    assertThat(lastImport(IDA).perform(afterEachBatch(colleague)).left()).isEqualTo(2);
    assertThat(exported()).hasSize(3);
  }

  @Test
  void itTakesAnAdmin() {
    desk.load(title(A, "Moos"));
    User otto = new User("otto", "1250", 1, Role.TRAINER);
    desk.catalog().accounts().add(new Account(otto, "", List.of()));
    assertThatThrownBy(() -> lastImport(otto)).hasMessageContaining("admin");
  }

  private static Progress afterEachBatch(Runnable action) {
    return (job, done, total) -> {
      if (job.key().equals("catalog.undoing")) {
        action.run();
      }
    };
  }

  private ImportUndo lastImport(User user) {
    return desk.catalog().lastImport(user, reason -> left.add(Language.ENGLISH.say(reason)));
  }

  /** How many were deleted, restored and left. */
  private List<Integer> undo() {
    ImportUndo.Count count = lastImport(IDA).perform(Progress.NONE);
    desk.catalog().updateIndex(Progress.NONE);
    return List.of(count.deleted(), count.restored(), count.left());
  }

  private void assertSound() {
    List<Message> findings = new ArrayList<>();
    desk.catalog().verify(false, findings::add, Progress.NONE);
    assertThat(findings).isEmpty();
  }

  private List<PicaRecord> exported() {
    List<PicaRecord> records = new ArrayList<>();
    desk.catalog()
        .export(desk.catalog().inOrderOfEntry(Optional.empty()), records::add, Progress.NONE);
    return records;
  }

  private static String idn(int count) {
    return Idn.complete(Integer.toString(10_000_000 + count));
  }

  private static String title(String idn, String title) {
    return "002@ $0Aa\n003@ $0" + idn + "\n021A $a" + title + "\n";
  }

  private static String linkTo(String idn) {
    return "039D $9" + idn + "$8Mitgebracht\n";
  }
}
