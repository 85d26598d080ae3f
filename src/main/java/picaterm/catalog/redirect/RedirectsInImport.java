package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import picaterm.catalog.User;
import picaterm.catalog.copies.OwnHolding;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.Links;
import picaterm.record.Copy;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.internal.LibraryBlocks;
import picaterm.record.internal.RedirectFields;
import picaterm.store.StoredRecord;
import picaterm.text.Message;

/**
 * Keeps the redirects that were made here when their records are imported again. The loser stays a
 * stub, links to it go to the winner, and the winner keeps the loser's numbers, names and copies.
 */
public final class RedirectsInImport {
  private final OpenCatalog catalog;
  private final int ownLibrary;

  /** The winner's IDN for each loser's. */
  private final Map<String, String> winners = new HashMap<>();

  private final Map<String, List<String>> losers = new HashMap<>();

  public RedirectsInImport(OpenCatalog catalog, User user) {
    this.catalog = catalog;
    ownLibrary = user.iln();
    for (String loser : new TreeSet<>(new RedirectLog(catalog.store()).losers())) {
      catalog
          .find(loser)
          .filter(RedirectFields::isStub)
          .flatMap(stub -> Stubs.winner(stub, catalog))
          .map(OpenCatalog::idn)
          .ifPresent(
              winner -> {
                winners.put(loser, winner);
                losers.computeIfAbsent(winner, any -> new ArrayList<>()).add(loser);
              });
    }
  }

  public boolean isEmpty() {
    return winners.isEmpty();
  }

  /** The IDN under which the record with this one is found now. */
  public String present(String idn) {
    return winners.getOrDefault(idn, idn);
  }

  /** Why the record is not loaded, if it would take the place of a stub. */
  public Optional<Message> bars(String idn, PicaRecord incoming) {
    return Optional.ofNullable(winners.get(idn))
        .filter(any -> !RedirectFields.isStub(incoming))
        .map(winner -> Message.of("catalog.redirect.not-imported", idn, winner));
  }

  /** The record as the redirects would have left it. */
  public PicaRecord applyTo(String idn, PicaRecord incoming) {
    if (isEmpty()) {
      return incoming;
    }
    PicaRecord record = incoming;
    for (String loser : losers.getOrDefault(idn, List.of())) {
      record = withInheritance(record, lastContent(loser), catalog.find(idn).orElseThrow());
    }
    for (Field field : record.fields()) {
      for (String loser : Links.targets(field)) {
        if (winners.containsKey(loser)) {
          PicaRecord winner = catalog.find(present(loser)).orElseThrow();
          record = new LinkMove(catalog, record, loser, winner).result();
        }
      }
    }
    return record;
  }

  private PicaRecord withInheritance(PicaRecord incoming, PicaRecord loser, PicaRecord stored) {
    Set<Object> wanted = identities(loser);
    wanted.removeAll(identities(incoming));
    List<Holding> moved = new ArrayList<>();
    for (Holding block : stored.holdings()) {
      // A library's block that the import does not bring is kept whole anyway.
      if (incoming.holdings().stream()
          .filter(each -> !OwnHolding.content(each).isEmpty())
          .noneMatch(
              each ->
                  CopyMove.library(each, ownLibrary).equals(CopyMove.library(block, ownLibrary)))) {
        continue;
      }
      List<Field> fields = new ArrayList<>(block.fields());
      fields.removeAll(OwnHolding.content(block));
      block.copies().stream()
          .filter(copy -> wanted.contains(identity(copy)))
          .forEach(copy -> fields.addAll(copy.fields()));
      moved.add(new Holding(fields));
    }
    return PicaRecord.of(
        new MergedTitleLevel(catalog.directories(), loser, incoming).keeping(List.of()).fields(),
        new CopyMove(
                incoming.holdings(),
                moved,
                catalog.directories().forType(stored.type()),
                ownLibrary)
            .blocks());
  }

  private static Set<Object> identities(PicaRecord record) {
    return record.holdings().stream()
        .flatMap(block -> block.copies().stream())
        .map(RedirectsInImport::identity)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Object identity(Copy copy) {
    return copy.epn().<Object>map(epn -> epn).orElseGet(() -> LibraryBlocks.content(copy));
  }

  /** The loser before it became a stub; the stub itself if no such version can be read. */
  private PicaRecord lastContent(String loser) {
    StoredRecord stub = catalog.store().get(loser).orElseThrow();
    return catalog.earlierVersions(loser).stream()
        .filter(version -> !RedirectFields.isStub(version))
        .findFirst()
        .orElse(stub.record());
  }
}
