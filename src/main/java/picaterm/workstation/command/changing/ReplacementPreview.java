package picaterm.workstation.command.changing;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picaterm.catalog.Batches;
import picaterm.catalog.Draft;
import picaterm.catalog.saving.BatchPlan;
import picaterm.catalog.saving.Excerpt;
import picaterm.catalog.saving.RecordTrial;
import picaterm.exchange.io.OrderedWork;
import picaterm.exchange.io.RecordSize;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Notation;
import picaterm.pica3.Reading;
import picaterm.record.PicaRecord;
import picaterm.record.Tag;
import picaterm.store.StoredRecord;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Severity;
import picaterm.text.Style;
import picaterm.workstation.display.RecordDiff;
import picaterm.workstation.display.ShortEntry;
import picaterm.workstation.draft.LinkExpansions;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.RecordSet;

/** Tries a replacement on each record of a set, on all cores, and gathers what is to be shown. */
final class ReplacementPreview {
  private static final int MOST_SHOWN = 500;

  private final CatalogAccess access;
  private final FieldReplacement replacement;
  private final Language language;
  private final BatchPlan plan;
  private final List<Line> changes = new ArrayList<>();
  private final List<Line> faults = new ArrayList<>();
  private final Set<Message> unstored = new LinkedHashSet<>();
  private final List<Message> damage = new ArrayList<>();
  private int faulty;
  private volatile boolean errorPageIsFull;
  private volatile boolean pageIsFull;

  ReplacementPreview(CatalogAccess access, FieldReplacement replacement, Language language) {
    this.access = access;
    this.replacement = replacement;
    this.language = language;
    plan = access.catalog().batches().plan(access.user());
  }

  void tryOn(RecordSet set, Progress progress) {
    Message checking = Message.of("workstation.replace.checking");
    try (OrderedWork work = new OrderedWork()) {
      for (int i = 0; i < set.size(); i++) {
        progress.report(checking, i, set.size());
        access
            .catalog()
            .get(set.get(i), damage::add)
            .filter(stored -> replacement.suits(stored.record().isAuthority()))
            .ifPresent(stored -> work.add(RecordSize.length(stored.record()), () -> tryOn(stored)));
      }
      work.catchUp();
    }
  }

  /** Runs on any thread. What it returns runs in the order of the set. */
  private Runnable tryOn(StoredRecord stored) {
    RecordTrial trial = plan.trial(stored);
    PicaRecord record = editable(stored);
    Supplier<List<Line>> whole = Suppliers.memoize(() -> lines(record, record, trial.targets()));
    List<Tag> tags = replacement.tagsIn(record, whole, access.directory(record.type()));
    if (tags.isEmpty()) {
      return () -> {};
    }
    Optional<Runnable> unseen =
        pageIsFull
            ? Excerpt.of(record, tags).flatMap(excerpt -> tryUnseen(trial, record, excerpt))
            : Optional.empty();
    return unseen.orElseGet(() -> tryWhole(trial, whole.get()));
  }

  /**
   * A record that the preview has no room for needs no whole text, unless an error is to be shown.
   */
  private Optional<Runnable> tryUnseen(RecordTrial trial, PicaRecord record, Excerpt excerpt) {
    List<Line> lines = lines(excerpt.fields(), record, trial.targets());
    List<String> after = replaced(trial.stored(), lines);
    if (after.equals(texts(lines))) {
      return Optional.of(() -> {});
    }
    return trial
        .runWithoutWarnings(excerpt, String.join("\n", after))
        .filter(outcome -> outcome.errors().isEmpty() || errorPageIsFull)
        .map(outcome -> () -> count(trial, outcome));
  }

  private Runnable tryWhole(RecordTrial trial, List<Line> lines) {
    List<String> before = texts(lines);
    List<String> after = replaced(trial.stored(), lines);
    if (after.equals(before)) {
      return () -> {};
    }
    Batches.Trial outcome = trial.run(String.join("\n", before), String.join("\n", after));
    return () -> add(trial, outcome, before, after);
  }

  private void add(
      RecordTrial trial, Batches.Trial outcome, List<String> before, List<String> after) {
    List<Message> errors = outcome.errors();
    // Text that would not be stored is quoted also for a record that the preview leaves out.
    if (!outcome.changes() || plan.size() >= MOST_SHOWN) {
      outcome.warnings().stream()
          .filter(warning -> Reading.quotesUnstoredText(warning) && unstored.size() < MOST_SHOWN)
          .forEach(unstored::add);
    }
    if (count(trial, outcome) && (errors.isEmpty() ? plan.size() : faulty) <= MOST_SHOWN) {
      PicaRecord record = trial.stored().record();
      List<Line> shown = errors.isEmpty() ? changes : faults;
      shown.add(
          Line.of(
              record.idn().orElse("") + "  " + new ShortEntry(access, record).name(),
              Style.HEADING));
      shown.addAll(RecordDiff.changes(before, withHeadings(trial.stored(), before, after)));
      Stream.concat(
              errors.stream().map(Severity.ERROR::label),
              outcome.warnings().stream().map(Severity.WARNING::label))
          .forEach(message -> shown.add(Line.plain(language.say(message))));
    }
  }

  /** Returns whether the record counts, because it would change or has an error. */
  private boolean count(RecordTrial trial, Batches.Trial outcome) {
    if (outcome.errors().isEmpty() && !outcome.changes()) {
      return false;
    }
    plan.add(trial);
    pageIsFull = plan.size() >= MOST_SHOWN;
    faulty += outcome.errors().isEmpty() ? 0 : 1;
    errorPageIsFull = faulty >= MOST_SHOWN;
    return true;
  }

  BatchPlan plan() {
    return plan;
  }

  /** How many records would get an error. */
  int faulty() {
    return faulty;
  }

  List<Message> damage() {
    return damage;
  }

  Set<Message> unstored() {
    return unstored;
  }

  /** The records with errors if there are any, and else the changes. */
  List<Line> page() {
    List<Line> shown = new ArrayList<>(faulty > 0 ? faults : changes);
    // Damage is a warning in the preview and an error only after the change, because an error
    // would end a script before it has answered the question.
    damage.forEach(each -> shown.add(0, warning(each)));
    if ((faulty > 0 ? faulty : plan.size()) > MOST_SHOWN) {
      shown.add(
          Line.of(language.say(Message.of("workstation.replace.more", MOST_SHOWN)), Style.FAINT));
    }
    unstored.forEach(each -> shown.add(warning(each)));
    return shown;
  }

  String newText(StoredRecord stored) {
    PicaRecord record = editable(stored);
    return String.join("\n", replaced(stored, lines(record, record, access.catalog().targets())));
  }

  private PicaRecord editable(StoredRecord stored) {
    return Draft.of(stored).editable(access.user());
  }

  private static List<String> texts(List<Line> lines) {
    return lines.stream().map(Line::text).toList();
  }

  private Line warning(Message message) {
    return Line.plain(language.say(Severity.WARNING.label(message)));
  }

  private List<String> replaced(StoredRecord stored, List<Line> lines) {
    return replacement.apply(stored.record(), lines, access.directory(stored.record().type()));
  }

  /** The changed lines with their links expanded, as they will be shown once they are saved. */
  private List<String> withHeadings(StoredRecord stored, List<String> before, List<String> after) {
    LinkExpansions expansions =
        new LinkExpansions(access, editable(stored), stored.record().type());
    return after.stream()
        .map(line -> before.contains(line) ? line : expansions.renew(line))
        .toList();
  }

  /** Styled as in the editor, where a $8 that follows no link is the field's own text. */
  private List<Line> lines(PicaRecord part, PicaRecord record, LinkTargets targets) {
    return access.pica3().show(part, Notation.PICA3, targets).stream()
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
}
