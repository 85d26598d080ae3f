package picaterm.workstation.command.merging;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import picaterm.catalog.redirect.MergedTitleLevel.Fate;
import picaterm.catalog.redirect.RedirectPlan;
import picaterm.catalog.redirect.Redirects;
import picaterm.catalog.redirect.Stubs;
import picaterm.record.Idn;
import picaterm.store.StoredRecord;
import picaterm.text.Message;
import picaterm.text.Progress;
import picaterm.text.Refusal;
import picaterm.workstation.display.DisplayFormat;
import picaterm.workstation.place.BackStack;
import picaterm.workstation.place.RecordPlace;
import picaterm.workstation.session.Cancellation;
import picaterm.workstation.session.CatalogAccess;
import picaterm.workstation.session.Replies;

/** Leads from two records through preview and question to the redirect. */
public record RedirectDialog(
    CatalogAccess access, Replies replies, BackStack backStack, Cancellation cancellation) {
  private static final List<String> ALL_FIELDS = List.of("alle", "allen", "allem", "all");

  /** {@code kept} names the loser's fields that are ticked from the start. */
  void begin(StoredRecord loser, StoredRecord winner, List<String> kept) {
    RedirectPreview preview =
        preview(loser, winner, kept, backStack.place() instanceof DuplicatesPlace);
    redirects().requireKeepable(preview.plan(), preview.kept());
    backStack.go(preview);
    ask(preview);
  }

  /** The two as loser and winner, where the user has not said which is which. */
  List<StoredRecord> ranked(StoredRecord one, StoredRecord other) {
    boolean oneWins =
        Stubs.target(other.record()).isPresent()
            || (Stubs.target(one.record()).isEmpty() && redirects().outranks(one, other));
    return oneWins ? List.of(other, one) : List.of(one, other);
  }

  /** After a save: offers to carry out the redirect that 682 or 0599 now announces. */
  public void offerMarked() {
    backStack
        .place()
        .record()
        .flatMap(access.catalog()::get)
        .ifPresent(saved -> Stubs.target(saved.record()).ifPresent(target -> offer(saved, target)));
  }

  private void offer(StoredRecord saved, String target) {
    try {
      StoredRecord winner = withIdn(target);
      redirects().plan(saved, winner, access.user(), Progress.NONE);
      replies.offer(
          Message.of("workstation.redirect.offer", target),
          yes -> {
            if (yes) {
              begin(saved, winner, List.of());
            } else {
              replies.inform(Message.of("workstation.redirect.marked"));
            }
          });
    } catch (Refusal refusal) {
      replies.warn(Message.of("workstation.redirect.only-marked", refusal.reason()));
    }
  }

  StoredRecord withIdn(String idn) {
    return access
        .catalog()
        .get(Idn.canonical(idn))
        .orElseThrow(() -> new Refusal("workstation.redirect.unknown", Idn.canonical(idn)));
  }

  StoredRecord withNumber(int number) {
    return access
        .catalog()
        .get(number)
        .orElseThrow(() -> new Refusal("workstation.record-is-deleted"));
  }

  RedirectPreview preview(
      StoredRecord loser, StoredRecord winner, List<String> kept, boolean returns) {
    RedirectPlan plan = redirects().plan(loser, winner, access.user(), cancellation.progress());
    List<ComparedField> rows = ComparedField.of(access, redirects().titleLevel(loser, winner));
    Set<Integer> ticked = new HashSet<>();
    kept.forEach(word -> ticked.addAll(called(word, rows)));
    int first =
        IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).fate().canBeKept())
            .findFirst()
            .orElse(0);
    return new RedirectPreview(this, plan, rows, ticked, first, returns);
  }

  /** "alle" means all that can be added, and so replaces nothing of the winner. */
  private static List<Integer> called(String word, List<ComparedField> rows) {
    IntStream all = IntStream.range(0, rows.size());
    if (ALL_FIELDS.contains(word)) {
      return all.filter(row -> rows.get(row).fate() == Fate.OPTIONAL).boxed().toList();
    }
    List<Integer> named =
        all.filter(row -> rows.get(row).isCalled(word) && rows.get(row).fate() != Fate.BARRED)
            .boxed()
            .toList();
    if (named.isEmpty()) {
      throw new Refusal("workstation.redirect.no-such-field", word);
    }
    return named.stream().filter(row -> rows.get(row).fate().canBeKept()).toList();
  }

  void renew(RedirectPreview preview) {
    redirects().requireKeepable(preview.plan(), preview.kept());
    backStack.replace(preview);
    ask(preview);
  }

  private void ask(RedirectPreview preview) {
    RedirectPlan plan = preview.plan();
    plan.remarks().forEach(replies::warn);
    replies.ask(
        Message.of(
            "workstation.redirect.question",
            Message.of("workstation.redirect.links", plan.links()),
            Message.of("workstation.redirect.copies", plan.copies()),
            Message.of("workstation.redirect.fields", preview.ticked().size())),
        yes -> {
          if (yes) {
            apply(preview);
          } else {
            backStack.back();
            replies.inform(Message.of("workstation.nothing-changed"));
          }
        });
  }

  private void apply(RedirectPreview preview) {
    RedirectPlan plan = preview.plan();
    try {
      replies.confirmed(
          redirects().apply(plan, preview.kept(), access.user(), cancellation.progress()));
    } catch (Refusal refusal) {
      backStack.back();
      throw refusal;
    }
    replies.inform(Message.of("workstation.redirect.done", plan.loserIdn(), plan.winnerIdn()));
    if (preview.returns()) {
      backStack.back();
    } else {
      backStack.replace(RecordPlace.of(plan.winner(), DisplayFormat.PICA3));
    }
  }

  Redirects redirects() {
    return access.catalog().redirects();
  }
}
