package picaterm.catalog.redirect;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import picaterm.catalog.state.OpenCatalog;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Links;
import picaterm.record.PicaRecord;
import picaterm.record.internal.RedirectFields;
import picaterm.text.Message;

/** Where redirected records lead. */
public final class Stubs {
  private Stubs() {}

  /** The IDN that a stub names, or a record that is marked to become one. */
  public static Optional<String> target(PicaRecord record) {
    return RedirectFields.link(record).flatMap(Links::target);
  }

  /**
   * The record at the end of a stub's redirects; none if they leave the catalogue or go round in a
   * circle. Any other record stands for itself.
   */
  public static Optional<PicaRecord> winner(PicaRecord record, LinkTargets targets) {
    Set<String> seen = new HashSet<>();
    Optional<PicaRecord> at = Optional.of(record);
    while (at.filter(RedirectFields::isStub).isPresent()) {
      at = at.flatMap(Stubs::target).filter(seen::add).flatMap(targets::find);
    }
    return at;
  }

  /** Why the record takes no new links, if it is redirected or marked for that. */
  public static Optional<Message> barsLinks(PicaRecord record) {
    String idn = OpenCatalog.idn(record);
    return RedirectFields.isStub(record)
        ? Optional.of(Message.of("catalog.redirect.link-to-stub", idn, target(record).orElse("?")))
        : target(record).map(winner -> Message.of("catalog.redirect.link-to-marked", idn, winner));
  }
}
