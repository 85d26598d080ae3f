package picaterm.exchange;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.exchange.download.DownloadReader;
import picaterm.exchange.download.DownloadWriter;
import picaterm.exchange.ead.EadReader;
import picaterm.exchange.ead.EadWriter;
import picaterm.exchange.html.FindingAidPage;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.io.Framing;
import picaterm.exchange.list.IsbdList;
import picaterm.exchange.marc.Iso2709Reader;
import picaterm.exchange.marc.MarcConverter;
import picaterm.exchange.marc.MarcWriter;
import picaterm.exchange.pica.Binary;
import picaterm.exchange.pica.ImportFormat;
import picaterm.exchange.pica.Json;
import picaterm.exchange.pica.Normalized;
import picaterm.exchange.pica.PicaXml;
import picaterm.exchange.pica.Plain;
import picaterm.exchange.pica.Ppxml;
import picaterm.exchange.table.TableOptions;
import picaterm.exchange.table.TableReader;
import picaterm.exchange.table.XlsxWriter;
import picaterm.exchange.xml.Envelope;
import picaterm.exchange.xml.XmlReader;
import picaterm.marc.Agency;
import picaterm.marc.Marc;
import picaterm.pica3.Notation;
import picaterm.text.internal.Internal;

/**
 * The table of file formats. A new one is a row here and a line in {@code writing}, and if it is
 * read, in {@code readers}. Detection, options, completion and {@code dow} follow from this class.
 */
public enum Format {
  // The file's ending, its framing, and the display formats by which dow also knows it.
  PLAIN("plain", Framing.BLANK_LINE, ""),
  NORMALIZED("dat", Framing.LINE, ""),
  BINARY("bin", Framing.SEPARATOR_AFTER, ""),
  IMPORT("import", Framing.SEPARATOR_BEFORE, ""),
  XML("xml", Framing.MARKUP, ""),
  PPXML("ppxml", Framing.MARKUP, ""),
  JSON("json", Framing.MARKUP, ""),
  PICA3("pica3.txt", Framing.BLANK_LINE, "d da"),
  WINIBW("picaplus.txt", Framing.BLANK_LINE, "p pa"),
  MARC21("mrc", Framing.CONVERTED, "m mrc"),
  MARCXML("marc.xml", Framing.CONVERTED, ""),
  CSV("csv", Framing.CONVERTED, "k"),
  ISBD("txt", Framing.CONVERTED, "u i"),
  HTML("html", Framing.CONVERTED, ""),
  EAD("ead.xml", Framing.CONVERTED, ""),
  EAD_DDB("ead-ddb.xml", Framing.CONVERTED, ""),
  XLSX("xlsx", Framing.CONVERTED, "");

  private final String ending;
  private final Framing framing;
  private final String aliases;

  Format(String ending, Framing framing, String aliases) {
    this.ending = ending;
    this.framing = framing;
    this.aliases = aliases;
  }

  public static Optional<Format> named(String name) {
    return Arrays.stream(values())
        .filter(each -> each.toString().equalsIgnoreCase(name))
        .findFirst();
  }

  /** The format of this name or alias: {@code winibw} and {@code p} are the same. */
  @Internal
  public static Optional<Format> forDownload(String word) {
    return named(word)
        .or(
            () ->
                Arrays.stream(values()).filter(each -> each.aliases().contains(word)).findFirst());
  }

  /** All names, for help and messages: "plain, normalized". */
  public static String names() {
    return names(format -> true);
  }

  public static String readableNames() {
    return names(Format::isReadable);
  }

  private static String names(Predicate<Format> wanted) {
    return Arrays.stream(values())
        .filter(wanted)
        .map(Format::toString)
        .collect(Collectors.joining(", "));
  }

  public boolean isReadable() {
    return readers().isPresent();
  }

  /** The file name's ending, without the dot: {@code mrc}. */
  public String ending() {
    return ending;
  }

  @Internal
  public List<String> aliases() {
    return aliases.isEmpty() ? List.of() : List.of(aliases.split(" "));
  }

  @Internal
  public Framing framing() {
    return framing;
  }

  /** Whether it holds PICA+ itself, so that every stored record must be read back from it. */
  @Internal
  public boolean isPica() {
    return framing != Framing.CONVERTED;
  }

  /** Whether it has columns and rows, which a {@link Table} chooses. */
  @Internal
  public boolean isTable() {
    return this == CSV || this == XLSX;
  }

  /** Whether the records of a Nachlass are written in the order of its tree. */
  @Internal
  public boolean isFindingAid() {
    return this == ISBD || this == HTML;
  }

  /** Whether a file holds exactly one Nachlass, with all below it. */
  @Internal
  public boolean isOneEstate() {
    return this == EAD || this == EAD_DDB;
  }

  FormatReader serialization(Directories directories, Agency agency) {
    return readers()
        .orElseThrow(() -> new IllegalArgumentException(this + " is only written"))
        .apply(directories, new MarcConverter(directories, agency));
  }

  private Optional<BiFunction<Directories, MarcConverter, FormatReader>> readers() {
    return switch (this) {
      case PLAIN -> Optional.of((fields, marc) -> new Plain());
      case NORMALIZED -> Optional.of((fields, marc) -> new Normalized());
      case BINARY -> Optional.of((fields, marc) -> new Binary());
      case IMPORT -> Optional.of((fields, marc) -> new ImportFormat());
      case XML, PPXML, MARCXML ->
          Optional.of(
              (fields, marc) -> new XmlReader(this, marc, new Envelope((element, text) -> {})));
      case JSON -> Optional.of((fields, marc) -> new Json());
      case PICA3 -> Optional.of((fields, marc) -> new DownloadReader(Notation.PICA3, fields));
      case WINIBW -> Optional.of((fields, marc) -> new DownloadReader(Notation.PICA_PLUS, fields));
      case MARC21 -> Optional.of((fields, marc) -> new Iso2709Reader(marc));
      case EAD -> Optional.of((fields, marc) -> new EadReader(fields));
      case CSV, XLSX ->
          Optional.of((fields, marc) -> new TableReader(this == XLSX, fields, TableOptions.NONE));
      case ISBD, HTML, EAD_DDB -> Optional.empty();
    };
  }

  @Internal
  public FormatWriter writing(Surroundings surroundings, Table table, Agency agency) {
    return switch (this) {
      case PLAIN -> new Plain();
      case NORMALIZED -> new Normalized();
      case BINARY -> new Binary();
      case IMPORT -> new ImportFormat();
      case XML -> new PicaXml();
      case PPXML -> new Ppxml();
      case JSON -> new Json();
      case PICA3 -> new DownloadWriter(Notation.PICA3, surroundings);
      case WINIBW -> new DownloadWriter(Notation.PICA_PLUS, surroundings);
      case MARC21 -> new MarcWriter(() -> marc(surroundings, agency)).iso2709();
      case MARCXML -> new MarcWriter(() -> marc(surroundings, agency)).xml();
      case CSV -> new Csv(surroundings, table);
      case XLSX -> new XlsxWriter(surroundings, table);
      case ISBD -> new IsbdList(surroundings);
      case EAD -> EadWriter.kalliope(surroundings, agency);
      case EAD_DDB -> EadWriter.ddb(surroundings, agency);
      case HTML -> new FindingAidPage(surroundings, agency.name());
    };
  }

  /** The name that the user types. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * Links to the built-in form terms resolve even without a catalogue, since MARC 655 needs the
   * term.
   */
  private static Marc marc(Surroundings around, Agency agency) {
    return new Marc(
        around.directories(),
        idn -> around.targets().find(idn).or(() -> around.directories().formTerms().record(idn)),
        agency);
  }
}
