package picaterm.workstation.command.finding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picaterm.search.order.SortCriterion;
import picaterm.search.order.SortKey;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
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

/**
 * {@code sor [sN] key [ab] [dez] …}: puts a set in another order, as in {@code sor per jah ab}. A
 * word for the direction or the numbers belongs to the key before it, or else to the first.
 */
public record SortCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation)
    implements Command {
  private static final List<String> DOWN = List.of("ab", "-", "desc", "absteigend");
  private static final List<String> UP = List.of("auf", "+", "asc", "aufsteigend");
  private static final List<String> DECIMAL = List.of("dez", "dezimal", "dec", "decimal");
  private static final List<String> WHOLE = List.of("ganz", "whole");

  @Override
  public List<String> names() {
    return List.of("sor", "sortiere", "sort");
  }

  @Override
  public void run(Arguments arguments) {
    Optional<RecordSet> named = arguments.takeSet(sets);
    List<SortCriterion> criteria = criteria(arguments);
    RecordSet set = named.orElseGet(() -> selection.cursorInSet().set());
    RecordSet sorted =
        set.inOrder(
            access
                .catalog()
                .sorted(
                    set.records().toArray(),
                    criteria,
                    access.user(),
                    replies::error,
                    cancellation.progress()));
    sets.replace(set, sorted);
    backStack.replace(new ListPlace(new SetCursor(sorted, 0)));
  }

  private static List<SortCriterion> criteria(Arguments arguments) {
    List<String> words =
        Stream.generate(() -> arguments.take(Optional::of))
            .takeWhile(Optional::isPresent)
            .flatMap(word -> Stream.of(word.orElseThrow().split(",", -1)))
            .filter(word -> !word.isEmpty())
            .toList();
    List<SortCriterion> criteria = new ArrayList<>();
    List<String> waiting = new ArrayList<>();
    for (String word : words) {
      if (Stream.of(DOWN, UP, DECIMAL, WHOLE).anyMatch(each -> each.contains(word))) {
        waiting.add(word);
      } else {
        criteria.add(SortCriterion.of(key(word, criteria)));
      }
      while (!criteria.isEmpty() && !waiting.isEmpty()) {
        criteria.add(changed(criteria.remove(criteria.size() - 1), waiting.remove(0)));
      }
    }
    if (criteria.isEmpty()) {
      throw new Refusal("workstation.sort.which", keyNames());
    }
    SortCriterion last = criteria.get(criteria.size() - 1);
    if (last.key() == SortKey.PERSON) {
      criteria.add(SortCriterion.of(SortKey.TITLE).withDescending(last.descending()));
    }
    return criteria;
  }

  private static SortKey key(String word, List<SortCriterion> before) {
    SortKey key =
        SortKey.named(word)
            .orElseThrow(() -> new Refusal("workstation.sort.no-such-key", word, keyNames()));
    if (before.stream().anyMatch(criterion -> criterion.key() == key)) {
      throw new Refusal("workstation.sort.twice", word);
    }
    return key;
  }

  private static SortCriterion changed(SortCriterion criterion, String word) {
    if (DOWN.contains(word) || UP.contains(word)) {
      return criterion.withDescending(DOWN.contains(word));
    }
    if (!criterion.key().isMark()) {
      throw new Refusal("workstation.sort.only-marks", word);
    }
    return criterion.withDecimal(DECIMAL.contains(word));
  }

  private static String keyNames() {
    return String.join(" ", SortKey.usualNames());
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(
        arguments,
        Stream.concat(SortKey.usualNames().stream(), Stream.of("ab", "dez", "ganz")).toList());
  }
}
