package picaterm.workstation.command.merging;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picaterm.catalog.Right;
import picaterm.catalog.redirect.RedirectUndo;
import picaterm.catalog.redirect.Stubs;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.SetCursor;

/**
 * {@code uml [LOSER] WINNER [mit FIELDS]}: redirects a duplicate. Each record is an IDN or a row of
 * the list. {@code uml zurueck} takes the last redirect back.
 */
public record RedirectCommand(
    CatalogAccess access,
    Replies replies,
    BackStack backStack,
    Selection selection,
    RedirectDialog dialog)
    implements Command {
  /** A number of more digits is an IDN. */
  private static final Pattern ROW = Pattern.compile("\\d{1,7}");

  private static final Pattern IDN = Pattern.compile("!?(\\d[\\dx-]*)!?");

  @Override
  public List<String> names() {
    return List.of("uml", "umlenken", "redirect");
  }

  @Override
  public void run(Arguments arguments) {
    access.require(Right.BATCH);
    if (arguments.takeBack()) {
      arguments.end();
      undo();
      return;
    }
    String[] parts = CommandWord.fold(arguments.text()).split("(^|\\s+)(mit|with)(\\s+|$)", 2);
    Arguments records = new Arguments(name(), parts[0]);
    boolean swapped = records.takeWord("tausch", "tauschen", "swap");
    Optional<String> first = records.take(RedirectCommand::recordWord);
    Optional<String> second = records.take(RedirectCommand::recordWord);
    records.end();
    if (parts.length == 2 && parts[1].isEmpty()) {
      throw new Refusal("workstation.redirect.fields-missing");
    }
    List<StoredRecord> pair = pair(first, second);
    dialog.begin(
        pair.get(swapped ? 1 : 0),
        pair.get(swapped ? 0 : 1),
        parts.length < 2 ? List.of() : List.of(parts[1].split("[\\s,]+")));
  }

  private static Optional<String> recordWord(String word) {
    Matcher number = IDN.matcher(word);
    return number.matches() ? Optional.of(number.group(1)) : Optional.empty();
  }

  /** Loser and winner. In the list of {@code dubl} a row is a pair. */
  private List<StoredRecord> pair(Optional<String> first, Optional<String> second) {
    boolean atMostRow = second.isEmpty() && first.map(ROW.asMatchPredicate()::test).orElse(true);
    if (atMostRow && backStack.place() instanceof DuplicatesPlace pairs) {
      return pairs.pair(first.map(Integer::parseInt).orElse(pairs.selected() + 1));
    }
    if (first.isEmpty()) {
      return obviousPair();
    }
    return second.isEmpty()
        ? List.of(selection.record(), named(first.get()))
        : List.of(named(first.get()), named(second.get()));
  }

  /** The record with the one that its 682 or 0599 names; else the two records of the set. */
  private List<StoredRecord> obviousPair() {
    if (backStack.place().record().isPresent()) {
      StoredRecord shown = selection.record();
      Optional<String> target = Stubs.target(shown.record());
      if (target.isPresent()) {
        return List.of(shown, dialog.withIdn(target.get()));
      }
    }
    RecordSet set =
        backStack
            .place()
            .cursor()
            .map(SetCursor::set)
            .filter(each -> each.size() == 2)
            .orElseThrow(() -> new Refusal("workstation.redirect.which"));
    return dialog.ranked(dialog.withNumber(set.get(0)), dialog.withNumber(set.get(1)));
  }

  private StoredRecord named(String word) {
    if (!ROW.matcher(word).matches()) {
      return dialog.withIdn(word);
    }
    if (backStack.place() instanceof DuplicatesPlace) {
      throw new Refusal("workstation.duplicates.row-is-pair");
    }
    return dialog.withNumber(
        selection.cursorInSet().at(Integer.parseInt(word)).record().orElseThrow());
  }

  private void undo() {
    RedirectUndo.Result undone =
        RedirectUndo.perform(dialog.redirects(), access.user(), dialog.cancellation().progress());
    if (undone.restored() > 0) {
      replies.confirmed(Optional.empty());
      replies.inform(Message.of("workstation.redirect.undone", undone.restored(), undone.loser()));
    }
    undone.warnings().forEach(replies::warn);
    backStack.refresh();
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("mit", "tausch", "zurueck"));
  }
}
