package picaterm.exchange.ead;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picaterm.exchange.ead.UnitDescription.AccessPoint;
import picaterm.exchange.findingaid.NamedAgent.Role;
import picaterm.marc.Agency;
import picaterm.record.internal.ArchiveFields;

/**
 * EAD 2002 as Kalliope writes it. The Nachlass is {@code archdesc}, and every unit names its
 * holder.
 */
final class KalliopePortal extends Portal {
  KalliopePortal(Agency agency) {
    super(agency);
  }

  @Override
  String name() {
    return "Kalliope";
  }

  @Override
  boolean requiresShelfmarks() {
    return false;
  }

  @Override
  void openWhole(UnitDescription whole, String id) {
    openHeader(whole.title(), id);
    xml.close();
    xml.open("archdesc", "level", "collection", "id", id, "audience", "external");
    describe(whole);
  }

  @Override
  void openParts() {
    xml.open("dsc");
  }

  @Override
  void openPart(UnitDescription part, String id) {
    String level =
        switch (part.unit().kind()) {
          case WHOLE -> "fonds";
          case HEADING -> "class";
          case ITEM -> "item";
        };
    xml.open("c", "level", level, "id", id, "audience", "external");
    describe(part);
  }

  private void describe(UnitDescription unit) {
    Map<Boolean, List<AccessPoint>> creates =
        unit.names().stream()
            .collect(
                Collectors.partitioningBy(name -> unit.isRoot() && name.role() == Role.WRITER));
    identify(unit, creates.getOrDefault(true, List.of()));
    List<AccessPoint> others = creates.getOrDefault(false, List.of());
    names("Personen", "persname", others);
    names("Körperschaften", "corpname", others);
    xml.list(
        "controlaccess",
        "Orte",
        unit.places(),
        place -> xml.leaf("geogname", place, "role", "Entstehungsort"));
    xml.list(
        "controlaccess",
        "Gattungen",
        unit.genres(),
        genre ->
            xml.leaf(
                "genreform",
                genre.name(),
                "source",
                source(genre.gndNumber()),
                "authfilenumber",
                genre.gndNumber()));
    xml.list(
        "controlaccess", "Sachschlagwörter", unit.descriptors(), term -> xml.leaf("subject", term));
    xml.paragraphs("phystech", "Objekteigenschaften", unit.notes(ArchiveFields.CONDITION));
    xml.paragraphs("scopecontent", "Inhaltsangabe", unit.notes(ArchiveFields.SUMMARY));
    unit.provenance().forEach(text -> xml.paragraphs("custodhist", "Provenienz", List.of(text)));
    unit.unit()
        .restrictions()
        .forEach(text -> xml.paragraphs("accessrestrict", "Benutzungsbeschränkung", List.of(text)));
    unit.notes(ArchiveFields.LITERATURE)
        .forEach(text -> xml.paragraphs("bibliography", "Literaturhinweise", List.of(text)));
    xml.paragraphs("odd", "Digitalisat", addresses(unit, false));
    otherNotes(unit);
  }

  private void identify(UnitDescription unit, List<AccessPoint> creators) {
    xml.open("did");
    xml.open("repository");
    xml.leaf(
        "corpname",
        agency.name(),
        "role",
        "Bestandshaltende Institution",
        "source",
        "ISIL",
        "authfilenumber",
        agency.isil());
    xml.close();
    xml.list("origination", "", creators, this::accessPoint);
    xml.leaf("unittitle", unit.title(), "label", unit.isRoot() ? "Titel" : "");
    xml.leaf(
        "unitdate",
        unit.date(),
        "label",
        "Entstehungsdatum",
        "normal",
        NormalDates.normal(unit.sortingDate(), false));
    unit.unit()
        .shelfmarks()
        .forEach(
            mark -> xml.leaf("unitid", mark, "label", "Signatur", "repositorycode", agency.isil()));
    if (hasExtent(unit)) {
      xml.open("physdesc", "label", "Angaben zum Material");
      extent(unit, "Umfang");
      xml.close();
    }
    xml.list(
        "langmaterial",
        "",
        unit.languages(),
        code -> xml.leaf("language", code.german(), "langcode", code.code()));
    unit.notes(ArchiveFields.NOTE)
        .forEach(
            text ->
                xml.paragraphs(
                    "note", "", List.of(text), "label", "Bemerkung", "audience", "external"));
    addresses(unit, true)
        .forEach(
            href ->
                xml.empty(
                    "dao",
                    "xlink:type",
                    "simple",
                    "xlink:href",
                    href,
                    "xlink:title",
                    "Digitalisat"));
    xml.close();
  }

  private void names(String head, String element, List<AccessPoint> names) {
    xml.list(
        "controlaccess",
        head,
        names.stream().filter(name -> name.element().equals(element)).toList(),
        this::accessPoint);
  }

  private void accessPoint(AccessPoint name) {
    xml.leaf(
        name.element(),
        name.text(),
        "role",
        name.word(),
        "source",
        source(name.gndNumber()),
        "authfilenumber",
        name.gndNumber(),
        "normal",
        name.normal());
  }
}
