package picaterm.workstation.command.finding;

import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.ListPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.session.SetCursor;

/** {@code sor [sN] key [ab]}: puts a set in another order. Records without the value come last. */
public record SortCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation)
    implements Command {
  @SuppressWarnings("ArrayRecordComponent") // Only compared, by the comparator below.
  private record Row(int number, byte[] key) {}

  @Override
  public List<String> names() {
    return List.of("sor", "sortiere", "sort");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<RecordSet> named = arguments.takeSet(sets);
    Optional<SortKey> key = arguments.take(SortKey::named);
    boolean descending = arguments.takeWord("ab", "-", "desc");
    arguments.end();
    RecordSet set = named.orElseGet(() -> selection.cursorInSet().set());
    List<Row> rows = rows(set, key.orElseThrow(() -> new Refusal("workstation.sort.which")));

    Comparator<Row> byKey = (one, other) -> Arrays.compareUnsigned(one.key(), other.key());
    rows.sort(
        Comparator.comparing((Row row) -> row.key().length == 0)
            .thenComparing(descending ? byKey.reversed() : byKey));
    RecordSet sorted = set.inOrder(rows.stream().mapToInt(Row::number).toArray());
    sets.replace(set, sorted);
    backStack.replace(new ListPlace(new SetCursor(sorted, 0)));
  }

  private List<Row> rows(RecordSet set, SortKey key) {
    Collator collator = SortKey.collator();
    Message job = Message.of("workstation.sort.job");
    List<Row> rows = new ArrayList<>(set.size());
    for (int i = 0; i < set.size(); i++) {
      cancellation.progress().report(job, i, set.size());
      String text =
          access
              .catalog()
              .get(set.get(i), replies::error)
              .map(stored -> key.of(new ShortEntry(access, stored.record())))
              .orElse("");
      rows.add(
          new Row(
              set.get(i),
              text.isEmpty()
                  ? new byte[0]
                  : collator
                      .getCollationKey(text.substring(0, Math.min(text.length(), 120)))
                      .toByteArray()));
    }
    return rows;
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("tit", "per", "jah", "sig", "aed", "ab"));
  }
}
