package picaterm.exchange.ead;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picaterm.exchange.ead.UnitDescription.AccessPoint;
import picaterm.exchange.findingaid.ArchivalUnit.Kind;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.marc.Agency;
import picaterm.record.internal.ArchiveFields;

/**
 * A Findbuch in EAD(DDB) 1.2. {@code archdesc} names the archive, and the first {@code c} is the
 * Nachlass.
 */
final class DdbPortal extends Portal {
  /** These came into ISO 639-2 after the schema's list was made. */
  private static final Set<String> NEWER_LANGUAGES =
      Set.of("ain alt anp cnr frr frs gsw krl nqo rup srn syc zbl zgh zxx zza".split(" "));

  private static final Pattern STAMP = Pattern.compile(".*:(\\d\\d)-(\\d\\d)-(\\d\\d)");

  DdbPortal(Agency agency) {
    super(agency);
  }

  @Override
  String name() {
    return "DDB";
  }

  @Override
  boolean requiresShelfmarks() {
    return true;
  }

  @Override
  void openWhole(UnitDescription whole, String id) {
    openHeader(whole.title(), id);
    xml.open("profiledesc");
    xml.open("creation");
    creationDate(whole);
    xml.closeDownTo(1);
    xml.open("archdesc", "level", "collection", "type", "Findbuch");
    xml.open("did");
    whole.unit().shelfmarks().stream().limit(1).forEach(mark -> xml.leaf("unitid", mark));
    xml.open("repository");
    xml.leaf("corpname", agency.name(), "role", "Sonstige", "id", agency.isil());
    xml.close();
    xml.close();
    xml.open("dsc");
    xml.open("c", "level", "collection", "id", id);
    describe(whole);
  }

  /** The finding aid was begun on the day on which its Nachlass was entered. */
  private void creationDate(UnitDescription whole) {
    Matcher stamp = STAMP.matcher(whole.entered());
    String date = "";
    if (stamp.matches()) {
      String century = stamp.group(3).compareTo("70") < 0 ? "20" : "19";
      date = stamp.group(1) + "." + stamp.group(2) + "." + century + stamp.group(3);
    }
    if (NormalDates.isSortForm(date)) {
      xml.leaf("date", date, "normal", NormalDates.normal(date, true));
    } else {
      xml.empty("date");
    }
  }

  @Override
  void openParts() {}

  /**
   * What can be ordered by its shelfmark is a file; an item without one is a part of its heading.
   */
  @Override
  void openPart(UnitDescription part, String id) {
    String level =
        part.unit().kind() != Kind.ITEM
            ? "class"
            : part.unit().shelfmarks().isEmpty() ? "item" : "file";
    xml.open("c", "level", level, "id", id);
    describe(part);
  }

  private void describe(UnitDescription unit) {
    identify(unit);
    if (unit.isRoot()) {
      xml.paragraphs("scopecontent", "Inhaltsangabe", unit.notes(ArchiveFields.SUMMARY));
    }
    unit.notes(ArchiveFields.LITERATURE)
        .forEach(text -> xml.paragraphs("relatedmaterial", "", List.of(text)));
    unit.unit()
        .restrictions()
        .forEach(text -> xml.paragraphs("accessrestrict", "Benutzungsbeschränkung", List.of(text)));
    xml.paragraphs("odd", "Digitalisat", addresses(unit, false));
    otherNotes(unit);
    addresses(unit, true).forEach(this::digitalCopy);
    if (!unit.names().isEmpty() || !unit.places().isEmpty() || !unit.descriptors().isEmpty()) {
      xml.open("index");
      unit.names()
          .forEach(
              name ->
                  indexEntry(
                      name.element(),
                      name.text(),
                      "role",
                      name.word(),
                      "source",
                      source(name.gndNumber()),
                      "authfilenumber",
                      name.gndNumber()));
      unit.places().forEach(place -> indexEntry("geogname", place, "role", "Entstehungsort"));
      unit.descriptors().forEach(term -> indexEntry("subject", term));
      xml.close();
    }
  }

  private void identify(UnitDescription unit) {
    xml.open("did");
    unit.unit().shelfmarks().forEach(mark -> xml.leaf("unitid", mark));
    xml.leaf("unittitle", unit.title());
    xml.leaf("unitdate", unit.date(), "normal", NormalDates.normal(unit.sortingDate(), true));
    if (!unit.isRoot()) {
      unit.notes(ArchiveFields.SUMMARY).forEach(text -> xml.leaf("abstract", text));
    }
    unit.names().stream().filter(name -> name.role() == Role.WRITER).forEach(this::origination);
    unit.provenance().forEach(text -> xml.leaf("origination", text, "label", "Provenienz"));
    List<UnitDescription.Genre> genres = unit.genres();
    if (hasExtent(unit) || !genres.isEmpty()) {
      xml.open("physdesc");
      genres.forEach(genre -> xml.leaf("genreform", genre.name()));
      extent(unit, "");
      xml.close();
    }
    unit.notes(ArchiveFields.CONDITION).forEach(text -> xml.leaf("materialspec", text));
    xml.list(
        "langmaterial",
        "",
        unit.languages(),
        code ->
            xml.leaf(
                "language",
                code.german(),
                "langcode",
                NEWER_LANGUAGES.contains(code.code()) ? "" : code.code()));
    unit.notes(ArchiveFields.NOTE).forEach(text -> xml.paragraphs("note", "", List.of(text)));
    xml.close();
  }

  private void origination(AccessPoint name) {
    xml.open("origination", "label", name.word());
    xml.leaf(
        "name",
        name.text(),
        "source",
        source(name.gndNumber()),
        "authfilenumber",
        name.gndNumber());
    xml.close();
  }

  private void digitalCopy(String href) {
    int depth = xml.depth();
    Stream.of("daogrp", "daodesc", "list", "item").forEach(name -> xml.open(name));
    xml.leaf("genreform", "TEXT");
    xml.closeDownTo(depth + 1);
    xml.empty("daoloc", "xlink:role", "externer_viewer", "xlink:href", href);
    xml.close();
  }

  private void indexEntry(String element, String text, String... attributes) {
    xml.open("indexentry");
    xml.leaf(element, text, attributes);
    xml.close();
  }
}
