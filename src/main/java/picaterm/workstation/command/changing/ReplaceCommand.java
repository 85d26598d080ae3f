package picaterm.workstation.command.changing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.catalog.Batches;
import picaterm.catalog.Conflict;
import picaterm.catalog.Draft;
import picaterm.catalog.Right;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Notation;
import picaterm.pica3.Reading;
import picaterm.record.PicaRecord;
import picaterm.store.StoredRecord;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.text.Style;
import picaterm.workstation.command.Arguments;
import picaterm.workstation.command.Command;
import picaterm.workstation.command.CommandChain;
import picaterm.workstation.display.RecordDiff;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.draft.LinkExpansions;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.HelpPlace;
import picaterm.workstation.place.Selection;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.CommandWord;
import picaterm.workstation.session.RecordSet;
import picaterm.workstation.session.Replies;
import picaterm.workstation.session.ResultSets;
import picaterm.workstation.view.Page;

/** {@code ers [sN] FIELD "old" "new"}: changes a whole set after a preview; {@code ers zurueck}. */
public record ReplaceCommand(
    CatalogAccess access,
    ResultSets sets,
    Replies replies,
    BackStack backStack,
    Selection selection,
    Cancellation cancellation)
    implements Command {
  private static final Pattern SET = Pattern.compile("(?i)s(?:et)?\\d+ +");
  private static final int MOST_SHOWN = 500;

  @Override
  public List<String> names() {
    return CommandChain.REPLACE;
  }

  @Override
  public void run(Arguments arguments) {
    access.require(Right.BATCH);
    if (!arguments.text().contains("\"") && arguments.takeBack()) {
      arguments.end();
      undo();
      return;
    }
    Matcher named = SET.matcher(arguments.text());
    boolean hasSet = named.lookingAt();
    RecordSet set =
        (hasSet ? arguments.takeSet(sets) : Optional.<RecordSet>empty())
            .orElseGet(() -> selection.cursorInSet().set());
    preview(set, FieldReplacement.parse(arguments.text().substring(hasSet ? named.end() : 0)));
  }

  private void preview(RecordSet set, FieldReplacement replacement) {
    List<Batches.Target> targets = new ArrayList<>();
    List<Line> changes = new ArrayList<>();
    List<Line> faults = new ArrayList<>();
    Set<Message> unstored = new LinkedHashSet<>();
    List<Message> damage = new ArrayList<>();
    int faulty = 0;
    for (int i = 0; i < set.size(); i++) {
      cancellation.progress().report(Message.of("workstation.replace.checking"), i, set.size());
      StoredRecord stored =
          access
              .catalog()
              .get(set.get(i), damage::add)
              .filter(each -> replacement.suits(each.record().isAuthority()))
              .orElse(null);
      if (stored == null) {
        continue;
      }
      List<Line> lines = lines(stored);
      List<String> before = lines.stream().map(Line::text).toList();
      List<String> after =
          replacement.apply(stored.record(), lines, access.directory(stored.record().type()));
      if (after.equals(before)) {
        continue;
      }
      Batches.Trial trial =
          access
              .catalog()
              .batches()
              .trial(stored, String.join("\n", before), String.join("\n", after), access.user());
      List<Message> errors = trial.errors();
      // Text that would not be stored is quoted also for a record that the preview leaves out.
      if (!trial.changes() || targets.size() >= MOST_SHOWN) {
        trial.warnings().stream()
            .filter(warning -> Reading.quotesUnstoredText(warning) && unstored.size() < MOST_SHOWN)
            .forEach(unstored::add);
      }
      if (errors.isEmpty() && !trial.changes()) {
        continue;
      }
      targets.add(new Batches.Target(stored.number(), stored.version()));
      faulty += errors.isEmpty() ? 0 : 1;
      if ((errors.isEmpty() ? targets.size() : faulty) <= MOST_SHOWN) {
        List<Line> shown = errors.isEmpty() ? changes : faults;
        shown.add(
            Line.of(
                stored.record().idn().orElse("")
                    + "  "
                    + new ShortEntry(access, stored.record()).name(),
                Style.HEADING));
        shown.addAll(RecordDiff.changes(before, withHeadings(stored, before, after)));
        Stream.concat(
                errors.stream().map(Severity.ERROR::label),
                trial.warnings().stream().map(Severity.WARNING::label))
            .forEach(message -> shown.add(Line.plain(replies.language().say(message))));
      }
    }
    if (targets.isEmpty()) {
      damage.forEach(replies::error);
      replies.inform(Message.of("workstation.replace.nothing", set.number()));
      unstored.forEach(replies::warn);
      return;
    }
    List<Line> shown = faulty > 0 ? faults : changes;
    // Damage is a warning in the preview and an error only after the change, because an error
    // would end a script before it has answered the question.
    damage.forEach(
        each -> shown.add(0, Line.plain(replies.language().say(Severity.WARNING.label(each)))));
    if ((faulty > 0 ? faulty : targets.size()) > MOST_SHOWN) {
      shown.add(Line.of(replies.say("workstation.replace.more", MOST_SHOWN), Style.FAINT));
    }
    unstored.forEach(
        warning -> shown.add(Line.plain(replies.language().say(Severity.WARNING.label(warning)))));
    HelpPlace.show(
        backStack,
        () ->
            new Page(
                Page.Kind.TEXT,
                replies.say(
                    "workstation.replace.preview", targets.size(), set.size(), set.number()),
                shown));
    if (faulty > 0) {
      throw new Refusal("workstation.replace.faulty", faulty);
    }
    replies.confirm(
        Message.of("workstation.replace.question", targets.size()),
        () -> {
          try {
            apply(targets, replacement);
          } catch (Conflict conflict) {
            throw new Refusal(
                Message.of("workstation.replace.conflict", conflict.reason()), conflict);
          }
          damage.forEach(replies::error);
        });
  }

  /** The changed lines with their links expanded, as they will be shown once they are saved. */
  private List<String> withHeadings(StoredRecord stored, List<String> before, List<String> after) {
    LinkExpansions expansions =
        new LinkExpansions(
            access, Draft.of(stored).editable(access.user()), stored.record().type());
    return after.stream()
        .map(line -> before.contains(line) ? line : expansions.renew(line))
        .toList();
  }

  private void apply(List<Batches.Target> targets, FieldReplacement replacement) {
    replies.confirmed(
        access
            .catalog()
            .batches()
            .apply(
                targets,
                stored ->
                    String.join(
                        "\n",
                        replacement.apply(
                            stored.record(),
                            lines(stored),
                            access.directory(stored.record().type()))),
                access.user(),
                cancellation.progress()));
    replies.inform(Message.of("workstation.replace.done", targets.size()));
    backStack.back();
  }

  private void undo() {
    Batches.Undone undone = access.catalog().batches().undo(access.user(), cancellation.progress());
    replies.confirmed(undone.remark());
    replies.inform(Message.of("workstation.replace.undone", undone.restored()));
    if (!undone.skipped().isEmpty()) {
      replies.warn(Message.of("workstation.replace.skipped", String.join(", ", undone.skipped())));
    }
    backStack.refresh();
  }

  /** Styled as in the editor, where a $8 that follows no link is the field's own text. */
  private List<Line> lines(StoredRecord stored) {
    PicaRecord record = Draft.of(stored).editable(access.user());
    LinkTargets targets = access.catalog().targets();
    return access.pica3().show(record, Notation.PICA3, targets).stream()
        .map(
            line ->
                line.text().contains("$8")
                    ? access
                        .pica3()
                        .highlightDraft(
                            line.text(), access.directory(record.type()), record, targets)
                    : line)
        .toList();
  }

  @Override
  public List<String> words(String arguments) {
    return CommandWord.continuing(arguments, List.of("zurueck"));
  }
}
