package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picaterm.catalog.Batches;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.catalog.state.OpenCatalog;
import picaterm.catalog.state.StagedBatch;
import picaterm.catalog.state.Stamps;
import picaterm.directory.Directory;
import picaterm.directory.FieldDefinition;
import picaterm.record.Field;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.search.Hits;
import picaterm.store.Change;
import picaterm.store.StoredRecord;
import picaterm.store.Transaction;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.text.Severity;
import picaterm.validation.Finding;
import picaterm.validation.Validator;

/**
 * Redirects a duplicate, the loser, to the record that stays, the winner. Links and copies move,
 * and the loser becomes a stub, all or nothing.
 */
public record Redirects(OpenCatalog catalog) {
  /**
   * Nothing is stored. A stub can be redirected to its own winner again, if an import has left
   * links or copies with it.
   */
  public RedirectPlan plan(StoredRecord loser, StoredRecord winner, User user, Progress progress) {
    catalog.require(user, Right.BATCH);
    RedirectRules rules = new RedirectRules(catalog, loser.record(), winner.record());
    rules.requireSuitable();
    MergedTitleLevel title = titleLevel(loser, winner);
    rules.requireNoCycle(title.keeping(List.of()));
    String idn = OpenCatalog.idn(loser.record());
    catalog.updateIndex(Progress.NONE);
    int[] numbers = catalog.index().linkingTo(idn).stream().sorted().toArray();
    List<Batches.Target> linking = new ArrayList<>();
    int links = 0;
    int doubled = 0;
    for (int i = 0; i < numbers.length; i++) {
      progress.report(Message.of("catalog.checking"), i, numbers.length);
      StoredRecord stored = catalog.store().get(numbers[i]).orElse(null);
      if (stored != null && numbers[i] != loser.number() && numbers[i] != winner.number()) {
        rules.requireFitFor(stored.record());
        LinkMove move = new LinkMove(catalog, stored.record(), idn, winner.record());
        linking.add(new Batches.Target(stored.number(), stored.version()));
        links += move.moved();
        doubled += move.doubled();
      }
    }
    CopyMove copies = copies(loser, winner, user);
    if (RedirectFields.isStub(loser.record()) && links + copies.moved() == 0) {
      throw RedirectRules.alreadyRedirected(loser.record());
    }
    return new RedirectPlan(
        loser, winner, linking, links, doubled, copies.moved(), remarks(title, copies, doubled));
  }

  private List<Message> remarks(MergedTitleLevel title, CopyMove copies, int doubled) {
    List<Message> remarks = new ArrayList<>();
    Optional<String> gnd = AuthorityFields.gndNumber(title.loser());
    if (title.loser().isAuthority()
        && gnd.isPresent()
        && !gnd.equals(AuthorityFields.gndNumber(title.winner()))) {
      remarks.add(Message.of("catalog.redirect.gnd-number-ends", gnd.get()));
    }
    if (doubled > 0) {
      remarks.add(Message.of("catalog.redirect.doubled", doubled));
    }
    if (!title.linksToLoser().isEmpty()) {
      remarks.add(
          Message.of("catalog.redirect.mutual", numbers(title.linksToLoser(), title.winner())));
    }
    if (!copies.left().isEmpty()) {
      remarks.add(Message.of("catalog.redirect.local-left", numbers(copies.left(), title.loser())));
    }
    return remarks;
  }

  private String numbers(List<Field> fields, PicaRecord record) {
    Directory directory = catalog.directories().forType(record.type());
    return fields.stream()
        .map(each -> directory.of(each).map(FieldDefinition::number).orElse(each.tag().toString()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /** Refuses if these fields of the loser would give the winner an error that neither had. */
  public void requireKeepable(RedirectPlan plan, List<Field> kept) {
    MergedTitleLevel title = titleLevel(plan.loser(), plan.winner());
    PicaRecord merged = title.keeping(kept);
    new RedirectRules(catalog, title.loser(), title.winner()).requireNoCycle(merged);
    Validator validator = catalog.validator();
    List<Message> old =
        validator.checkChange(PicaRecord.EMPTY, title.loser(), catalog).stream()
            .map(Finding::message)
            .toList();
    for (Finding finding : validator.checkChange(title.keeping(List.of()), merged, catalog)) {
      if (finding.severity() == Severity.ERROR && !old.contains(finding.message())) {
        throw new Refusal("catalog.redirect.kept-fault", finding.message());
      }
    }
  }

  /** Refuses if any record of the plan has changed since, or another has been linked. */
  public Optional<Message> apply(
      RedirectPlan plan, List<Field> kept, User user, Progress progress) {
    try (StagedBatch batch = new StagedBatch(catalog, user, Right.BATCH, progress)) {
      catalog.requireUnchanged(plan.loser());
      catalog.requireUnchanged(plan.winner());
      if (!plan(plan.loser(), plan.winner(), user, progress).linking().equals(plan.linking())) {
        throw linksChanged(plan);
      }
      batch.checkOthersSaves(
          other -> {
            if (other.record().fields().stream()
                .anyMatch(field -> LinkMove.leadsTo(field, plan.loserIdn()))) {
              throw linksChanged(plan);
            }
          });
      stage(plan, kept, catalog.stamps(user), batch);
      List<Batches.Target> written = batch.written();
      return batch.commit(
          transaction ->
              new RedirectLog(catalog.store()).add(user, plan.loserIdn(), written, transaction));
    }
  }

  private static Refusal linksChanged(RedirectPlan plan) {
    return new Refusal("catalog.redirect.links-changed", plan.loserIdn());
  }

  private void stage(RedirectPlan plan, List<Field> kept, Stamps stamps, StagedBatch batch) {
    PicaRecord loser = plan.loser().record();
    PicaRecord merged =
        PicaRecord.of(
            titleLevel(plan.loser(), plan.winner()).keeping(kept).fields(),
            copies(plan.loser(), plan.winner(), stamps.user()).blocks());
    PicaRecord winner = new LinkMove(catalog, merged, plan.loserIdn(), merged).result();
    batch.stage(
        1,
        (transaction, i) -> {
          catalog.requireUnchanged(plan.loser());
          catalog.requireUnchanged(plan.winner());
          requireKeepable(plan, kept);
          put(
              loser,
              RedirectFields.stub(loser, plan.winnerIdn(), stamps.now().toLocalDate()),
              stamps,
              transaction);
          put(plan.winner().record(), winner, stamps, transaction);
        });
    batch.stage(
        plan.linking().size(),
        (transaction, i) -> {
          Batches.Target target = plan.linking().get(i);
          PicaRecord before =
              catalog
                  .store()
                  .get(target.number())
                  .filter(now -> now.version() == target.version())
                  .orElseThrow(() -> linksChanged(plan))
                  .record();
          PicaRecord after = new LinkMove(catalog, before, plan.loserIdn(), winner).result();
          put(before, after, stamps.byMachine(), transaction);
        });
  }

  static StoredRecord put(
      PicaRecord before, PicaRecord after, Stamps stamps, Transaction transaction) {
    return transaction.put(
        OpenCatalog.idn(before), stamps.corrected(before, after), stamps.change(Change.Kind.BATCH));
  }

  public MergedTitleLevel titleLevel(StoredRecord loser, StoredRecord winner) {
    return new MergedTitleLevel(catalog.directories(), loser.record(), winner.record());
  }

  private CopyMove copies(StoredRecord loser, StoredRecord winner, User user) {
    return new CopyMove(
        winner.record().holdings(),
        loser.record().holdings(),
        catalog.directories().forType(winner.record().type()),
        user.iln());
  }

  public Hits withoutStubs(Hits hits) {
    return exchanged(hits, catalog.index().stubsAmong(hits), IntStream.empty());
  }

  /**
   * The hits with each stub's winner in its place. A stub whose winner is not in this catalogue
   * stays. If the stub is the only hit, {@code told} hears where it leads.
   */
  public Hits withWinners(Hits hits, Consumer<Message> told) {
    Hits stubs = catalog.index().stubsAmong(hits);
    IntStream.Builder winners = IntStream.builder();
    for (PicaRecord stub : catalog.records(stubs)) {
      String shown = OpenCatalog.idn(Stubs.winner(stub, catalog).orElse(stub));
      catalog.store().numberOf(shown).ifPresent(winners::add);
      if (hits.size() == 1) {
        told.accept(
            Message.of(
                "catalog.redirect.followed",
                OpenCatalog.idn(stub),
                Stubs.target(stub).orElse("?")));
      }
    }
    return exchanged(hits, stubs, winners.build());
  }

  private static Hits exchanged(Hits hits, Hits stubs, IntStream others) {
    if (stubs.size() == 0) {
      return hits;
    }
    Set<Integer> gone = stubs.stream().boxed().collect(Collectors.toSet());
    return Hits.of(
        IntStream.concat(hits.stream().filter(number -> !gone.contains(number)), others).toArray());
  }

  /** Whether the first is the better winner: by a GND number, then by its links, then by age. */
  public boolean outranks(StoredRecord one, StoredRecord other) {
    return Comparator.comparing(
                (StoredRecord each) ->
                    each.record().isAuthority()
                        && AuthorityFields.gndNumber(each.record()).isPresent())
            .thenComparing(each -> !RecordType.of(each.record()).kind().equals(RecordType.NAME))
            .thenComparing(each -> catalog.index().linkingTo(OpenCatalog.idn(each.record())).size())
            .thenComparing(each -> -each.number())
            .compare(one, other)
        > 0;
  }
}
