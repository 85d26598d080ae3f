package picaterm.catalog.saving;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picaterm.catalog.Draft;
import picaterm.catalog.User;
import picaterm.catalog.archive.ArchiveWorkflow;
import picaterm.catalog.archive.RunningShelfmarks;
import picaterm.catalog.archive.ShelfmarkCorrection;
import picaterm.catalog.archive.ShelfmarkLookup;
import picaterm.catalog.copies.CopyRevision;
import picaterm.catalog.copies.CopyTypeRule;
import picaterm.catalog.copies.MachineFields;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.state.NumberIssuer;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.Stamps;
import picaterm.pica3.FieldOrder;
import picaterm.pica3.Pica3;
import picaterm.pica3.Reading;
import picaterm.pica3.TypedField;
import picaterm.record.Diagnostic;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.Level;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.record.internal.TitleFields;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Severity;
import picaterm.validation.Finding;

/** Parses and checks an editor's text, and stores it as the next version of a record. */
public final class Revision {
  private final OpenCatalog openCatalog;
  private final TargetLookUps targets;
  private final Draft draft;
  private final User user;
  private final String text;
  private final PicaRecord shown;
  private final Reading reading;
  private final PicaRecord typedTitle;
  private final Holding typedHolding;
  private final ArchiveWorkflow archive;
  private final ShelfmarkCorrection move;

  public Revision(OpenCatalog openCatalog, Draft draft, String text, User user) {
    this(openCatalog, draft, text, user, List.of());
  }

  /** One of several in a transaction, in which these shelfmarks have been given out. */
  public Revision(
      OpenCatalog openCatalog, Draft draft, String text, User user, List<String> shelved) {
    this(openCatalog, draft, text, user, shelved, new TargetLookUps(openCatalog));
  }

  Revision(
      OpenCatalog openCatalog,
      Draft draft,
      String text,
      User user,
      List<String> shelved,
      TargetLookUps targets) {
    this(
        openCatalog,
        draft,
        text,
        new Pica3(openCatalog.directories()).read(text, draft.editable(user), targets),
        user,
        shelved,
        Optional.empty(),
        targets);
  }

  /** Reads the text of an excerpt. The places of its faults are not those in the whole text. */
  Revision(
      OpenCatalog openCatalog,
      Draft draft,
      Excerpt excerpt,
      String text,
      User user,
      TargetLookUps targets) {
    this(
        openCatalog,
        draft,
        text,
        excerpt.read(text, new Pica3(openCatalog.directories()), targets),
        user,
        List.of(),
        Optional.empty(),
        targets);
  }

  /** One of an import's many, whose fields have been read from elsewhere than a text. */
  public Revision(
      OpenCatalog openCatalog,
      Draft draft,
      List<TypedField> fields,
      User user,
      RunningShelfmarks running) {
    this(
        openCatalog,
        draft,
        "",
        new Reading(fields, List.of()),
        user,
        List.of(),
        Optional.of(running),
        new TargetLookUps(openCatalog));
  }

  private Revision(
      OpenCatalog openCatalog,
      Draft draft,
      String text,
      Reading reading,
      User user,
      List<String> shelved,
      Optional<RunningShelfmarks> running,
      TargetLookUps targets) {
    this.openCatalog = openCatalog;
    this.targets = targets;
    this.draft = draft;
    this.user = user;
    this.text = text;
    shown = draft.editable(user);
    this.reading = reading;
    List<Field> title = new ArrayList<>();
    List<Field> block = new ArrayList<>();
    for (TypedField each : reading.fields()) {
      (each.field().tag().level() == Level.TITLE ? title : block).add(each.field());
    }
    List<Field> old = draft.before().titleFields();
    typedTitle =
        new PicaRecord(
            draft.copy().isPresent()
                ? old
                : FieldOrder.arrange(old, MachineFields.restore(title, old)));
    typedHolding = new Holding(block);
    ShelfmarkLookup shelfmarkLookup =
        new ShelfmarkLookup(openCatalog, user, draft.before(), running);
    archive = new ArchiveWorkflow(shelfmarkLookup, shown, typedTitle, typedHolding, shelved);
    move = new ShelfmarkCorrection(shelfmarkLookup, archive.title(), typedHolding);
  }

  /** Everything that is wrong with the text, in the order of its lines. */
  public List<Diagnostic> faults() {
    return faults(inherited -> {});
  }

  /** The same, and tells which of the validator's findings the record had before. */
  List<Diagnostic> faults(Consumer<Message> inherited) {
    return faults(/* ofRecord= */ true, inherited);
  }

  public List<Diagnostic> faultsOfLines() {
    return faults(/* ofRecord= */ false, inherited -> {});
  }

  /** The title level and the block as they were typed. */
  PicaRecord typed() {
    return PicaRecord.of(typedTitle.fields(), List.of(typedHolding));
  }

  /** The shelfmark that 0701 gives to the record's copy. */
  public Optional<String> shelfmark() {
    return archive.shelfmark();
  }

  public PicaRecord preview() {
    return PicaRecord.of(move.title().fields(), List.of(typedHolding));
  }

  private List<Diagnostic> faults(boolean ofRecord, Consumer<Message> inherited) {
    List<Diagnostic> faults = new ArrayList<>(reading.faults());
    faults.addAll(
        MachineFields.check(
            reading.fields(),
            shown.fields(),
            openCatalog.directories().forType(typedTitle.type())));
    draft.copy().ifPresent(number -> faults.addAll(strangersInCopy(number)));

    PicaRecord checked = PicaRecord.of(typedTitle.fields(), List.of(typedHolding));
    List<Finding> findings =
        new ArrayList<>(openCatalog.validator().checkChange(shown, checked, targets, inherited));
    findings.addAll(new LinkRules(shown, checked, openCatalog, targets).check(ofRecord));
    findings.addAll(archive.findings());
    findings.addAll(barredCopies(checked));
    Map<Integer, TypedField> sources = findings.isEmpty() ? Map.of() : sources(checked);
    for (Finding finding : findings) {
      if (ofRecord || finding.field() >= 0) {
        placed(finding, sources).ifPresent(faults::add);
      }
    }
    faults.sort(Diagnostic.BY_PLACE);
    return faults;
  }

  /**
   * The finding at its line in the text. Empty if it concerns a field outside the text, such as a
   * title field while only a copy is edited.
   */
  private Optional<Diagnostic> placed(Finding finding, Map<Integer, TypedField> sources) {
    if (finding.field() < 0) {
      return draft.copy().isPresent()
          ? Optional.empty()
          : Optional.of(onEmptyLine(finding).orElseGet(() -> onLastLine(finding)));
    }
    return Optional.ofNullable(sources.get(finding.field())).map(finding::at);
  }

  /** Where each field was typed, by its index in the record. Equal fields keep their order. */
  private Map<Integer, TypedField> sources(PicaRecord checked) {
    Map<Field, Deque<TypedField>> typed =
        reading.fields().stream()
            .collect(groupingBy(TypedField::field, toCollection(ArrayDeque::new)));
    Map<Integer, TypedField> sources = new HashMap<>();
    for (int i = 0; i < checked.fields().size(); i++) {
      Deque<TypedField> equal = typed.get(checked.fields().get(i));
      if (equal != null && !equal.isEmpty()) {
        sources.put(i, equal.remove());
      }
    }
    return sources;
  }

  /** A missing field is reported where its content is to be typed, if its number is there. */
  private Optional<Diagnostic> onEmptyLine(Finding finding) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> finding.missing().contains(lines.get(i).strip()))
        .mapToObj(
            i ->
                new Diagnostic(
                    finding.severity(), i + 1, lines.get(i).length() + 1, finding.message()))
        .findFirst();
  }

  /**
   * Places a fault without a line of its own at the end, so that the cursor goes to faults within
   * the text first.
   */
  private Diagnostic onLastLine(Finding finding) {
    int end =
        Stream.concat(
                reading.fields().stream().map(TypedField::line),
                reading.faults().stream().map(Diagnostic::line))
            .max(Integer::compare)
            .orElse(1);
    return new Diagnostic(finding.severity(), end, 1, finding.message());
  }

  private List<Diagnostic> strangersInCopy(int number) {
    Message only = Message.of("catalog.only-this-copy", copyLabel(number));
    if (reading.fields().isEmpty() && reading.faults().isEmpty()) {
      return List.of(Diagnostic.error(1, 1, only));
    }
    return reading.fields().stream()
        .filter(
            each ->
                each.field().tag().level() != Level.COPY || each.field().tag().number() != number)
        .map(each -> Diagnostic.error(each.line(), 1, only))
        .toList();
  }

  /** What saving does beyond the text. Leaving a copy out of it does not delete the copy. */
  public List<Message> remarks() {
    List<Message> remarks = new ArrayList<>();
    if (draft.copy().isEmpty()) {
      Holding old = draft.holding(user);
      old.copies().stream()
          .filter(copy -> typedHolding.copy(copy.number()).isEmpty())
          .map(copy -> Message.of("catalog.copy-kept", copyLabel(copy.number()), copy.number()))
          .forEach(remarks::add);
      if (CopyRevision.hasLocalText(old) && !CopyRevision.hasLocalText(typedHolding)) {
        remarks.add(Message.of("catalog.local-kept"));
      }
    }
    remarks.addAll(move.remarks());
    return remarks;
  }

  /**
   * Whether storing it would make a version. What the system derives or keeps may undo a change of
   * the text.
   */
  public boolean changesAnything() {
    return !move.title().fields().equals(draft.before().titleFields()) || changesHolding();
  }

  private boolean changesHolding() {
    return !holding(new CopyRevision(openCatalog.stamps(user), () -> ""))
        .equals(draft.holding(user));
  }

  /**
   * What is to be stored, once the faults have been asked for. Empty where shelfmarks are given out
   * or corrected, since that rests on searches.
   */
  Optional<CheckedContent> checkedContent() {
    boolean ordersCopy =
        typedTitle.isArchival() && typedTitle.field(TitleFields.COPY_ORDER).isPresent();
    if (ordersCopy || move.corrects()) {
      return Optional.empty();
    }
    Holding block = changesHolding() ? typedHolding : new Holding(List.of());
    return Optional.of(
        new CheckedContent(draft.before(), move.title(), block, targets.consulted()));
  }

  /** The user's block with the typed copies, and the one that 0701 asks for. */
  private Holding holding(CopyRevision copies) {
    Holding own = copies.revise(draft.holding(user), typedHolding);
    return archive
        .copy(own)
        .map(ordered -> copies.revise(own, new Holding(ordered.fields())))
        .orElse(own);
  }

  /**
   * Checks the new record type against stored copies that are not in the text, such as other
   * libraries'. The validator does not see those.
   */
  private List<Finding> barredCopies(PicaRecord checked) {
    PicaRecord before = draft.before();
    return CopyTypeRule.between(before, checked, openCatalog.directories())
        .filter(bar -> CopyTypeRule.copies(before) > CopyTypeRule.copies(checked))
        .map(
            bar ->
                Finding.ofField(
                    Severity.ERROR,
                    checked.fields().indexOf(checked.field(SystemFields.TYPE).orElseThrow()),
                    bar))
        .stream()
        .toList();
  }

  /** Stores the new version. A text that changes nothing makes none. */
  public StoredRecord store(Stamps stamps, Change.Kind kind, Transaction transaction) {
    NumberIssuer numbers =
        new NumberIssuer(openCatalog.store(), transaction, stamps.now().toInstant());
    PicaRecord record = revised(stamps, numbers::nextIdn, numbers::nextEpn);
    return draft
        .base()
        .filter(base -> !changesAnything())
        .orElseGet(() -> transaction.put(OpenCatalog.idn(record), record, stamps.change(kind)));
  }

  /** The new version, with the stamps and numbers that it lacks. */
  public PicaRecord revised(Stamps stamps, Supplier<String> nextIdn, Supplier<String> nextEpn) {
    PicaRecord before = draft.before();
    PicaRecord title =
        draft.base().isPresent()
            ? stamps.corrected(before, move.title())
            : stamps.complete(numbered(nextIdn.get()));
    Holding own = holding(new CopyRevision(stamps, nextEpn));
    return PicaRecord.of(title.fields(), OwnHolding.replace(before, user, own));
  }

  private String copyLabel(int number) {
    return openCatalog.directories().title().copyLabel(number);
  }

  private PicaRecord numbered(String idn) {
    PicaRecord numbered = move.title().with(SystemFields.idn(idn));
    return numbered.isArchival() && !openCatalog.directories().hasForeignTitles()
        ? numbered.with(Field.of(TitleFields.FIRST_CATALOGUED, 'a', "DNB").and('0', idn))
        : numbered;
  }
}
