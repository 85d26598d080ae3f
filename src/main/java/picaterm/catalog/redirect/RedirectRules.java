package picaterm.catalog.redirect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picaterm.catalog.Hierarchy;
import picaterm.catalog.copies.CopyTypeRule;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.internal.AuthorityFields;
import picaterm.record.internal.RecordType;
import picaterm.record.internal.RedirectFields;
import picaterm.text.Refusal;

/** Refuses a redirect that makes no sense. */
record RedirectRules(OpenCatalog catalog, PicaRecord loser, PicaRecord winner) {
  void requireSuitable() {
    if (idn(loser).equals(idn(winner))) {
      throw new Refusal("catalog.redirect.same", idn(loser));
    }
    if (RedirectFields.isStub(loser) && !leadsTo(loser, winner)) {
      throw alreadyRedirected(loser);
    }
    if (RedirectFields.isStub(winner)) {
      throw alreadyRedirected(winner);
    }
    if (!leadsTo(winner, loser)
        && (RedirectFields.link(winner).isPresent()
            || (winner.isAuthority() && AuthorityFields.isBeingRemoved(winner)))) {
      throw new Refusal("catalog.redirect.winner-marked", idn(winner));
    }
    if (!kindsAgree()) {
      throw refusal("other-kind");
    }
    if (CopyTypeRule.copies(loser) > 0
        && CopyTypeRule.between(loser, winner, catalog.directories()).isPresent()) {
      throw refusal("bars-copies");
    }
  }

  static Refusal alreadyRedirected(PicaRecord stub) {
    return new Refusal("catalog.redirect.already", idn(stub), Stubs.target(stub).orElse("?"));
  }

  /** A part of the loser needs a winner that can have parts. */
  void requireFitFor(PicaRecord linking) {
    if (Hierarchy.parents(linking).contains(idn(loser))
        && RecordType.of(loser).isWhole()
        && !RecordType.of(winner).isWhole()) {
      throw refusal("no-whole");
    }
  }

  /** Climbing from the winner must reach neither of the two, since both become the winner. */
  void requireNoCycle(PicaRecord merged) {
    Set<String> seen = new HashSet<>(above(merged));
    Deque<String> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      catalog.find(open.remove()).map(RedirectRules::above).orElse(List.of()).stream()
          .filter(seen::add)
          .forEach(open::add);
    }
    if (seen.contains(idn(loser))
        || seen.contains(idn(winner))
        || Hierarchy.parents(winner).contains(idn(loser))) {
      throw refusal("cycle");
    }
  }

  private static List<String> above(PicaRecord record) {
    return record.isAuthority()
        ? record.titleFields().stream()
            .filter(RedirectFields::leadsToBroader)
            .flatMap(field -> Links.target(field).stream())
            .toList()
        : Hierarchy.parents(record);
  }

  /** A bare name (Tn) may turn out to be a person, but not the other way round. */
  private boolean kindsAgree() {
    RecordType from = RecordType.of(loser);
    RecordType to = RecordType.of(winner);
    if (from.isAuthority() || to.isAuthority()) {
      return (from.hasKindOf(to) || (from.isPersonOrName() && to.isPerson()))
          && (from.isReference() || !to.isReference());
    }
    return from.isArchive() == to.isArchive() && from.groupsItems() == to.groupsItems();
  }

  private static boolean leadsTo(PicaRecord from, PicaRecord to) {
    return Stubs.target(from).equals(Optional.of(idn(to)));
  }

  private Refusal refusal(String reason) {
    return new Refusal(
        "catalog.redirect." + reason, idn(loser), loser.type(), idn(winner), winner.type());
  }

  private static String idn(PicaRecord record) {
    return OpenCatalog.idn(record);
  }
}
