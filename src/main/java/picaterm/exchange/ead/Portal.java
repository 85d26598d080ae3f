package picaterm.exchange.ead;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import picaterm.marc.Agency;

/**
 * One portal's way of writing EAD. The two differ so much that neither accepts the other's files.
 */
abstract sealed class Portal permits KalliopePortal, DdbPortal {
  final EadMarkup xml = new EadMarkup();
  final Agency agency;

  Portal(Agency agency) {
    this.agency = agency;
  }

  /** As messages name the portal. */
  abstract String name();

  /** Whether the portal refuses an item that has no shelfmark, not even through its heading. */
  abstract boolean requiresShelfmarks();

  /** Begins the file, and leaves the element of the Nachlass open. */
  abstract void openWhole(UnitDescription whole, String id);

  /** Called before the first part of the Nachlass. */
  abstract void openParts();

  /** Leaves the part's element open for those below it. */
  abstract void openPart(UnitDescription part, String id);

  /** Writes the header up to its title, and leaves it open. */
  final void openHeader(String title, String id) {
    xml.open(
        "ead",
        "xmlns",
        "urn:isbn:1-931666-22-9",
        "xmlns:xlink",
        "http://www.w3.org/1999/xlink",
        "audience",
        "external");
    xml.open(
        "eadheader",
        "langencoding",
        "iso639-2b",
        "scriptencoding",
        "iso15924",
        "dateencoding",
        "iso8601",
        "countryencoding",
        "iso3166-1",
        "repositoryencoding",
        "iso15511");
    xml.leaf("eadid", id, "mainagencycode", agency.isil());
    xml.open("filedesc");
    xml.open("titlestmt");
    xml.leaf("titleproper", title);
    xml.close();
    xml.close();
  }

  final void extent(UnitDescription unit, String label) {
    xml.leaf("extent", unit.unit().extent(), "label", label);
    unit.dimensions().forEach(size -> xml.leaf("dimensions", size));
  }

  static boolean hasExtent(UnitDescription unit) {
    return !unit.unit().extent().isEmpty() || !unit.dimensions().isEmpty();
  }

  final void otherNotes(UnitDescription unit) {
    unit.otherNotes().forEach(note -> xml.paragraphs("odd", note.label(), List.of(note.text())));
  }

  static String source(String gndNumber) {
    return gndNumber.isEmpty() ? "" : "GND";
  }

  /** The addresses that the schemas accept. Any other is written as a note. */
  static List<String> addresses(UnitDescription unit, boolean valid) {
    return unit.digitalCopies().stream().filter(each -> isAddress(each) == valid).toList();
  }

  private static boolean isAddress(String text) {
    try {
      return new URI(text).parseServerAuthority().isAbsolute();
    } catch (URISyntaxException notOne) {
      return false;
    }
  }
}
