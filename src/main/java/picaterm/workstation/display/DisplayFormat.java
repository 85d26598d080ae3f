package picaterm.workstation.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import picaterm.isbd.Isbd;
import picaterm.marc.Marc;
import picaterm.pica3.Notation;
import picaterm.record.PicaRecord;
import picaterm.record.internal.SystemFields;
import picaterm.text.Language;
import picaterm.text.Line;
import picaterm.workstation.session.CatalogAccess;

/** The formats in which {@code s} shows one record. */
public enum DisplayFormat {
  PICA3("d"),
  PICA3_ALL_LIBRARIES("da"),
  PICA_PLUS("p"),
  PICA_PLUS_ALL_LIBRARIES("pa"),
  ISBD_WITH_MAIN_ENTRY("u"),
  ISBD_WITH_LINKS("i"),
  MARC("m");

  private final String code;

  DisplayFormat(String code) {
    this.code = code;
  }

  public static Optional<DisplayFormat> ofCode(String code) {
    String usual = code.equals("m21") ? MARC.code : code;
    return Arrays.stream(values()).filter(each -> each.code.equals(usual)).findFirst();
  }

  public static List<String> codes() {
    return Arrays.stream(values()).map(each -> each.code).toList();
  }

  public List<Line> lines(CatalogAccess access, Language language, PicaRecord record) {
    PicaRecord own = record.seenBy(access.user().iln());
    return switch (this) {
      case PICA3 -> pica3(access, own);
      case PICA3_ALL_LIBRARIES ->
          access.directory(record.type()).numbersSystemFields()
              ? whole(access, record)
              : pica3(access, record);
      case MARC ->
          new Marc(access.catalog().directories(), access.catalog().targets(), access.agency())
              .lines(own);
      case PICA_PLUS -> fields(access, own, Notation.PICA_PLUS);
      case PICA_PLUS_ALL_LIBRARIES -> fields(access, record, Notation.PICA_PLUS);
      case ISBD_WITH_MAIN_ENTRY ->
          record.isAuthority() ? pica3(access, own) : isbd(access, language).withMainEntry(own);
      case ISBD_WITH_LINKS ->
          record.isAuthority() ? pica3(access, own) : isbd(access, language).withLinks(own);
    };
  }

  private static List<Line> pica3(CatalogAccess access, PicaRecord record) {
    List<Line> lines = new ArrayList<>();
    lines.add(Line.plain(access.pica3().stampLine(record)));
    lines.add(Line.EMPTY);
    lines.addAll(
        pica3Fields(
            access, SystemFields.withoutHoldingHeaders(record), hasOtherLibrary(access, record)));
    return lines;
  }

  private static List<Line> whole(CatalogAccess access, PicaRecord record) {
    List<Line> lines = new ArrayList<>(List.of(Line.plain(access.pica3().stampLine(record))));
    lines.addAll(
        access
            .pica3()
            .showWhole(record, hasOtherLibrary(access, record), access.catalog().targets()));
    return lines;
  }

  public static boolean hasOtherLibrary(CatalogAccess access, PicaRecord record) {
    return record.holdings().stream().anyMatch(block -> !block.belongsTo(access.user().iln()));
  }

  public static List<Line> pica3Fields(
      CatalogAccess access, PicaRecord record, boolean withLibraries) {
    return withLibraries
        ? access.pica3().showWithLibraries(record, access.catalog().targets())
        : fields(access, record, Notation.PICA3);
  }

  private static List<Line> fields(CatalogAccess access, PicaRecord record, Notation notation) {
    return access.pica3().show(record, notation, access.catalog().targets());
  }

  private static Isbd isbd(CatalogAccess access, Language language) {
    return new Isbd(access.catalog().directories(), access.catalog().targets(), language);
  }
}
