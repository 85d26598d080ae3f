package picaterm.workstation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picaterm.marc.Marc;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.text.Line;

/** The formats in which {@code s} shows one record. */
enum Display {
  PICA3("d"),
  PICA3_ALL_LIBRARIES("da"),
  PICA_PLUS("p"),
  PICA_PLUS_ALL_LIBRARIES("pa"),
  ISBD_WITH_MAIN_ENTRY("u"),
  ISBD_WITH_LINKS("i"),
  MARC("m");

  private final String code;

  Display(String code) {
    this.code = code;
  }

  static Optional<Display> ofCode(String code) {
    return Arrays.stream(values()).filter(each -> each.code.equals(code)).findFirst();
  }

  static List<String> codes() {
    return Arrays.stream(values()).map(each -> each.code).toList();
  }

  List<Line> lines(Session session, PicaRecord record) {
    PicaRecord own = record.seenBy(session.user().iln());
    return switch (this) {
      case PICA3 -> pica3(session, own);
      case PICA3_ALL_LIBRARIES -> pica3(session, record);
      case MARC ->
          new Marc(session.catalog().directories(), session.catalog().targets()).lines(own);
      case PICA_PLUS -> fields(session, own, Notation.PICA_PLUS);
      case PICA_PLUS_ALL_LIBRARIES -> fields(session, record, Notation.PICA_PLUS);
      case ISBD_WITH_MAIN_ENTRY ->
          record.isAuthority() ? pica3(session, own) : session.isbd().withMainEntry(own);
      case ISBD_WITH_LINKS ->
          record.isAuthority() ? pica3(session, own) : session.isbd().withLinks(own);
    };
  }

  private static List<Line> pica3(Session session, PicaRecord record) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.plain(session.pica3().stampLine(record)));
    lines.add(Line.EMPTY);
    lines.addAll(pica3Fields(session, record, hasOtherLibrary(session, record)));
    return lines;
  }

  static boolean hasOtherLibrary(Session session, PicaRecord record) {
    return record.holdings().stream().anyMatch(block -> !block.belongsTo(session.user().iln()));
  }

  static List<Line> pica3Fields(Session session, PicaRecord record, boolean withLibraries) {
    return withLibraries
        ? session.pica3().showWithLibraries(record, session.catalog().targets())
        : fields(session, record, Notation.PICA3);
  }

  private static List<Line> fields(Session session, PicaRecord record, Notation notation) {
    return session.pica3().show(record, notation, session.catalog().targets());
  }
}
