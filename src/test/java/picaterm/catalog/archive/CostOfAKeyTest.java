package picaterm.catalog.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picaterm.catalog.Catalog;
import picaterm.store.Store;
import picaterm.workstation.AtDesk;

/** What the editor does at a key reads as many records in a large catalogue as in a small one. */
class CostOfAKeyTest extends AtDesk {
  private static final String SHELVED =
      "002@ $0%s\n021A $aStück\n%s101@ $a1\n208@/01 $bx\n209A/01 $a%s$x00";

  private void load(int first, int last, IntFunction<String> record) {
    desk.load(
        IntStream.rangeClosed(first, last).mapToObj(record).collect(Collectors.joining("\n\n")));
  }

  private void shelve(int first, int last, String estate) {
    String link = "036F $9" + estate + "\n";
    load(first, last, i -> SHELVED.formatted("Daxe", link, "EB 90/1-A.01.%04d".formatted(i)));
    load(first, last, i -> SHELVED.formatted("Huxe", link, "EB 90/1-B." + i));
    load(first, last, i -> SHELVED.formatted("Qdxe", "", "EB 90/" + (1000 + i)));
  }

  private long recordsRead() {
    try {
      var store = Catalog.class.getDeclaredField("store");
      store.setAccessible(true);
      return ((Store) store.get(desk.catalog())).recordsRead();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the catalogue has no store", e);
    }
  }

  private long readsFor(String head, String line) {
    long before = recordsRead();
    for (int end = 0; end <= line.length(); end++) {
      String text = head + line.substring(0, end);
      desk.workstation().assistant().faults(text);
      desk.workstation().assistant().picaPlus(text);
    }
    return recordsRead() - before;
  }

  @ParameterizedTest
  @ValueSource(strings = {"Daxe", "Huxe"})
  void inAShelfmark(String type) {
    String estate = desk.enter("0500 Qdxe\n0701 EB 90/1\n4000 Nachlass Ida Amsel");
    shelve(1, 20, estate);
    desk.edit("e");
    String head = "0500 " + type + "\n4000 Brief\n0701 ";
    long few = readsFor(head, "EB 90/1-A.01.0007");
    shelve(21, 300, estate);
    assertThat(readsFor(head, "EB 90/1-A.01.0007")).isEqualTo(few).isPositive();
  }

  @Test
  void inAWorkOfManyVolumes() {
    String whole = desk.enter("0500 Ac\n1100 1950\n4000 Werke");
    String text = desk.edit("f idn " + whole + "; k").strip() + "\n";
    long few = readsFor(text, "4201 Notiz");
    load(1, 50, i -> "002@ $0Af\n021A $aBand\n036D $9" + whole);
    assertThat(readsFor(text, "4201 Notiz")).isEqualTo(few);
  }

  @Test
  void theHighestNumberIsFoundWhateverItsSpellingAndNeighbours() {
    desk.enter("0500 Qdxe\n0701 EB 90/1\n4000 Nachlass Ida Amsel");
    for (String rest :
        new String[] {".9999", ".10000", ".000012", "/20000", ".30000a", ".1.40000"}) {
      desk.load(SHELVED.formatted("Daxe", "", "EB 90/1-A" + rest));
    }
    desk.load(SHELVED.formatted("Daxe", "", "EB 90/1-A.50000").replace("101@ $a1", "101@ $a2"));
    desk.enter("0500 Daxe\n0701 EB 90/1-A\n4000 Brief");
    assertThat(desk.type("s d")).contains("7100 EB 90/1-A.10001\n");
  }
}
