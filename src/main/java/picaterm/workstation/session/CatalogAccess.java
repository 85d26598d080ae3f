package picaterm.workstation.session;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picaterm.catalog.Catalog;
import picaterm.catalog.Right;
import picaterm.catalog.User;
import picaterm.directory.Directory;
import picaterm.marc.Agency;
import picaterm.pica3.Links;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.sru.provider.Providers;
import picaterm.sru.provider.StandIn;
import picaterm.text.Line;
import picaterm.text.Progress;

/** The catalogue that commands work on, and the user they work as. A lesson changes both. */
public final class CatalogAccess {
  private final Progress waits;
  private Catalog catalog;
  private User user;
  private Pica3 pica3;
  private Links links;
  private Runnable requireRoom = () -> {};
  private Agency agency = Agency.UNNAMED;
  private Optional<StandIn> lessonGnd = Optional.empty();

  /** {@code waits} hears for whom a change has to wait. */
  public CatalogAccess(Catalog catalog, User user, Progress waits) {
    this.waits = waits;
    this.catalog = catalog.reportingTo(waits);
    this.user = user;
    pica3 = new Pica3(catalog.directories());
    links = new Links(catalog.directories());
  }

  public void moveTo(Catalog other, User there) {
    catalog = other.reportingTo(waits);
    user = there;
    pica3 = new Pica3(other.directories());
    links = new Links(other.directories());
  }

  public Catalog catalog() {
    return catalog;
  }

  public void exportAs(Agency institution) {
    agency = institution;
  }

  public void useGnd(Optional<StandIn> standIn) {
    lessonGnd = standIn;
  }

  /** While a lesson answers for the GND, that is the only target, so that no request goes out. */
  public Providers reachable(Providers all) {
    return lessonGnd.map(gnd -> new Providers(List.of(gnd.as("gnd")))).orElse(all);
  }

  public Agency agency() {
    return agency;
  }

  public User user() {
    return user;
  }

  /** Refuses a user who lacks the right, so that a reader is told before typing a record. */
  public void require(Right right) {
    catalog.accounts().require(user, right);
    requireRoom();
  }

  /** Names what refuses when the catalogue may not grow. */
  public void limitBy(Runnable check) {
    requireRoom = check;
  }

  public void requireRoom() {
    requireRoom.run();
  }

  public Directory directory(String recordType) {
    return catalog.directories().forType(recordType);
  }

  public Pica3 pica3() {
    return pica3;
  }

  public Links links() {
    return links;
  }

  /** A record's lines as the editor takes them. */
  public String text(PicaRecord record, Notation notation) {
    return pica3
        .show(
            notation == Notation.PICA3 ? SystemFields.withoutHoldingHeaders(record) : record,
            notation,
            catalog.targets())
        .stream()
        .map(Line::text)
        .collect(Collectors.joining("\n"));
  }
}
