package picaterm.workstation;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.catalog.Batches;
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
import picaterm.workstation.view.Page;

/** {@code ers [sN] FIELD "old" "new"}: changes a whole set after a preview; {@code ers zurueck}. */
final class ReplaceCommand implements Command {
  private static final Pattern SET = Pattern.compile("(?i)s(?:et)?\\d+ +");
  private static final int MOST_SHOWN = 500;

  @Override
  public List<String> names() {
    return List.of("ers", "ersetze", "replace");
  }

  @Override
  public void run(Session session, Arguments arguments) {
    session.require(Right.BATCH);
    if (!arguments.text().contains("\"") && arguments.takeBack()) {
      arguments.end();
      undo(session);
      return;
    }
    Matcher named = SET.matcher(arguments.text());
    boolean hasSet = named.lookingAt();
    RecordSet set =
        (hasSet ? arguments.takeSet(session.sets()) : Optional.<RecordSet>empty())
            .orElseGet(() -> session.cursorInSet().set());
    preview(session, set, Replacement.parse(arguments.text().substring(hasSet ? named.end() : 0)));
  }

  private static void preview(Session session, RecordSet set, Replacement replacement) {
    List<Batches.Target> targets = new ArrayList<>();
    List<Line> changes = new ArrayList<>();
    List<Line> faults = new ArrayList<>();
    Set<Message> unstored = new LinkedHashSet<>();
    List<Message> damage = new ArrayList<>();
    int faulty = 0;
    for (int i = 0; i < set.size(); i++) {
      session.brake().progress().report(Message.of("workstation.replace.checking"), i, set.size());
      StoredRecord stored =
          session
              .catalog()
              .get(set.get(i), damage::add)
              .filter(each -> replacement.suits(each.record().isAuthority()))
              .orElse(null);
      if (stored == null) {
        continue;
      }
      List<Line> lines = lines(session, stored);
      List<String> before = lines.stream().map(Line::text).toList();
      List<String> after =
          replacement.apply(stored.record(), lines, session.directory(stored.record().type()));
      if (after.equals(before)) {
        continue;
      }
      Batches.Trial trial =
          session
              .catalog()
              .batches()
              .trial(stored, String.join("\n", before), String.join("\n", after), session.user());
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
                    + new ShortEntry(session, stored.record()).name(),
                Style.HEADING));
        shown.addAll(RecordDiff.changes(before, after));
        Stream.concat(
                errors.stream().map(Severity.ERROR::label),
                trial.warnings().stream().map(Severity.WARNING::label))
            .forEach(message -> shown.add(Line.plain(session.language().say(message))));
      }
    }
    if (targets.isEmpty()) {
      damage.forEach(session.replies()::error);
      session.replies().inform(Message.of("workstation.replace.nothing", set.number()));
      unstored.forEach(session.replies()::warn);
      return;
    }
    List<Line> shown = faulty > 0 ? faults : changes;
    // An error here would end a script before its answer, so that comes after the change.
    damage.forEach(
        each -> shown.add(0, Line.plain(session.language().say(Severity.WARNING.label(each)))));
    if ((faulty > 0 ? faulty : targets.size()) > MOST_SHOWN) {
      shown.add(Line.of(session.say("workstation.replace.more", MOST_SHOWN), Style.FAINT));
    }
    unstored.forEach(
        warning -> shown.add(Line.plain(session.language().say(Severity.WARNING.label(warning)))));
    HelpPlace.show(
        session,
        any ->
            new Page(
                Page.Kind.TEXT,
                session.say(
                    "workstation.replace.preview", targets.size(), set.size(), set.number()),
                shown));
    if (faulty > 0) {
      throw new Refusal("workstation.replace.faulty", faulty);
    }
    session
        .replies()
        .confirm(
            Message.of("workstation.replace.question", targets.size()),
            () -> {
              apply(session, targets, replacement);
              damage.forEach(session.replies()::error);
            });
  }

  private static void apply(
      Session session, List<Batches.Target> targets, Replacement replacement) {
    session
        .replies()
        .confirmed(
            session
                .catalog()
                .batches()
                .apply(
                    targets,
                    stored ->
                        String.join(
                            "\n",
                            replacement.apply(
                                stored.record(),
                                lines(session, stored),
                                session.directory(stored.record().type()))),
                    session.user(),
                    session.brake().progress()));
    session.replies().inform(Message.of("workstation.replace.done", targets.size()));
    session.trail().back();
  }

  private static void undo(Session session) {
    Batches.Undone undone =
        session.catalog().batches().undo(session.user(), session.brake().progress());
    session.replies().confirmed(undone.remark());
    session.replies().inform(Message.of("workstation.replace.undone", undone.restored()));
    if (!undone.skipped().isEmpty()) {
      session
          .replies()
          .warn(Message.of("workstation.replace.skipped", String.join(", ", undone.skipped())));
    }
    session.trail().redisplay();
  }

  /** Styled as in the editor, where a $8 that follows no link is the field's own text. */
  private static List<Line> lines(Session session, StoredRecord stored) {
    PicaRecord record = Draft.of(stored).editable(session.user());
    LinkTargets targets = session.catalog().targets();
    return session.pica3().show(record, Notation.PICA3, targets).stream()
        .map(
            line ->
                line.text().contains("$8")
                    ? session
                        .pica3()
                        .highlightDraft(
                            line.text(), session.directory(record.type()), record, targets)
                    : line)
        .toList();
  }

  @Override
  public List<String> words(Session session, String arguments) {
    return Commands.continuing(arguments, List.of("zurueck"));
  }
}
