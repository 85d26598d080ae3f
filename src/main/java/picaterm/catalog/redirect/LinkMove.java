package picaterm.catalog.redirect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picaterm.catalog.state.OpenCatalog;
import picaterm.directory.Directory;
import picaterm.pica3.Links;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.record.PicaRecord;
import picaterm.record.Subfield;
import picaterm.record.internal.Subfields;
import picaterm.record.internal.TitleFields;

/**
 * One record with its links to the loser turned to the winner. A field that then says the same as
 * another goes: {@code 3000 !winner!$4aut} with {@code 3010 !loser!$4aut} leaves the 3000.
 */
final class LinkMove {
  private final OpenCatalog catalog;
  private final Links links;
  private final Directory directory;
  private final String loser;
  private final PicaRecord winner;
  private final PicaRecord result;
  private int moved;
  private int doubled;

  LinkMove(OpenCatalog catalog, PicaRecord record, String loser, PicaRecord winner) {
    this.catalog = catalog;
    this.loser = loser;
    this.winner = winner;
    links = new Links(catalog.directories());
    directory = catalog.directories().forType(record.type());
    result =
        PicaRecord.of(
            turned(record.titleFields(), record.isAuthority()),
            record.holdings().stream()
                .map(block -> new Holding(turned(block.fields(), record.isAuthority())))
                .toList());
  }

  static boolean leadsTo(Field field, String idn) {
    return Links.targets(field).contains(idn);
  }

  PicaRecord result() {
    return result;
  }

  int moved() {
    return moved;
  }

  int doubled() {
    return doubled;
  }

  private List<Field> turned(List<Field> fields, boolean ofAuthority) {
    List<Field> turned = new ArrayList<>();
    Map<Object, List<String>> firstTargets = new HashMap<>();
    for (Field field : fields) {
      boolean moves = leadsTo(field, loser);
      Field next = moves ? turned(field) : field;
      if (leadsTo(next, OpenCatalog.idn(winner))) {
        List<String> targets = Links.targets(field);
        if (!firstTargets
            .computeIfAbsent(statement(next, ofAuthority), any -> targets)
            .equals(targets)) {
          doubled++;
          continue;
        }
      }
      turned.add(next);
    }
    return turned;
  }

  /** Each link is turned with the subfields that follow it, up to the next link. */
  private Field turned(Field field) {
    List<Subfield> all = field.subfields();
    List<Subfield> subfields = new ArrayList<>();
    int start = 0;
    boolean linked = false;
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).code() == '9') {
        if (linked) {
          subfields.addAll(turnedLink(new Field(field.tag(), all.subList(start, i))).subfields());
          start = i;
        }
        linked = true;
      }
    }
    subfields.addAll(
        turnedLink(new Field(field.tag(), all.subList(start, all.size()))).subfields());
    return new Field(field.tag(), subfields);
  }

  /**
   * A title's brought expansion has the loser's imprint and numbers, so it is written anew as $8.
   */
  private Field turnedLink(Field field) {
    if (!leadsTo(field, loser)) {
      return field;
    }
    moved++;
    Field own = links.own(directory, field);
    boolean asText = !winner.isAuthority() && !own.equals(field);
    List<Subfield> subfields = new ArrayList<>((asText ? own : field).subfields());
    int link = Subfields.indexOf(subfields, '9');
    subfields.set(link, new Subfield('9', OpenCatalog.idn(winner)));
    if (asText) {
      subfields.add(link + 1, new Subfield('8', ""));
    }
    return links.refreshed(directory, new Field(field.tag(), subfields), winner, catalog);
  }

  /** A name counts by its role and not by its rank. Elsewhere, as in 5100 ff., the place counts. */
  private Object statement(Field field, boolean ofAuthority) {
    String place =
        ofAuthority || !TitleFields.NAME_HEADINGS.contains(field)
            ? field.tag().toString()
            : TitleFields.CREATORS.contains(field) ? "" : field.tag().name();
    return List.of(place, links.own(directory, field).subfields());
  }
}
