package picaterm.exchange.ead;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picaterm.exchange.findingaid.ArchivalUnit;
import picaterm.exchange.findingaid.ArchivalUnit.Kind;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.exchange.io.Occurrences;
import picaterm.record.internal.CopyFields;
import picaterm.text.Message;
import picaterm.text.Refusal;

/**
 * Collects what a portal requires and a finding aid lacks, and what it would merely like to have.
 */
final class PortalRequirements {
  private static final int LONGEST_TITLE = 80;

  private final Portal portal;
  private final Occurrences untitled = new Occurrences("exchange.ead.no-title");
  private final Occurrences unshelved = new Occurrences("exchange.ead.no-shelfmark");
  private final Occurrences uncreated = new Occurrences("exchange.ead.no-creator");
  private final Occurrences unidentified = new Occurrences("exchange.ead.no-gnd");
  private final Set<String> namesWithoutNumber = new HashSet<>();

  PortalRequirements(Portal portal) {
    this.portal = portal;
  }

  /** The label is what messages call the unit. */
  void check(UnitDescription unit, Optional<ArchivalUnit> parent, String label) {
    if (unit.title().isBlank()) {
      untitled.add(label);
    }
    boolean inShelvedHeading =
        parent
            .filter(each -> each.kind() == Kind.HEADING && !each.shelfmarks().isEmpty())
            .isPresent();
    if (unit.unit().kind() == Kind.ITEM
        && unit.unit().shelfmarks().isEmpty()
        && !inShelvedHeading) {
      unshelved.add(label);
    }
    if (unit.isRoot() && unit.names().stream().noneMatch(name -> name.role() == Role.WRITER)) {
      uncreated.add(label);
    }
    unit.names().stream()
        .filter(name -> name.gndNumber().isEmpty() && namesWithoutNumber.add(name.normal()))
        .forEach(name -> unidentified.add(name.normal()));
  }

  /** Refuses with all that is lacking, so that one round of corrections is enough. */
  void insist(String nachlass) {
    List<Message> lacking = new ArrayList<>();
    if (!isIsil(portal.agency.isil())) {
      lacking.add(Message.of("exchange.ead.no-isil"));
    }
    if (portal.agency.name().isBlank()) {
      lacking.add(Message.of("exchange.ead.no-institution"));
    }
    lacking.addAll(untitled.remarks());
    if (portal.requiresShelfmarks()) {
      lacking.addAll(unshelved.remarks());
    }
    Optional<Message> all =
        lacking.stream().reduce((first, next) -> Message.of("exchange.ead.and", first, next));
    if (all.isPresent()) {
      throw new Refusal(
          "exchange.ead.lacking",
          portal.name(),
          Ascii.truncate(nachlass, LONGEST_TITLE, "…"),
          all.get());
    }
  }

  List<Message> remarks() {
    return Stream.of(uncreated, unshelved, unidentified)
        .flatMap(each -> each.remarks().stream())
        .map(lack -> Message.of("exchange.ead.wanted", portal.name(), lack))
        .toList();
  }

  /** In the schemas a prefix of two letters must be a country's. */
  private static boolean isIsil(String isil) {
    return isil.matches(CopyFields.ISIL)
        && (isil.indexOf('-') != 2
            || List.of(Locale.getISOCountries()).contains(isil.substring(0, 2)));
  }
}
