package picaterm.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picaterm.directory.Directories;
import picaterm.exchange.download.DownloadReader;
import picaterm.exchange.download.DownloadWriter;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.FormatWriter;
import picaterm.exchange.list.IsbdList;
import picaterm.exchange.marc.MarcWriter;
import picaterm.exchange.pica.Binary;
import picaterm.exchange.pica.ImportFormat;
import picaterm.exchange.pica.Json;
import picaterm.exchange.pica.Normalized;
import picaterm.exchange.pica.PicaXml;
import picaterm.exchange.pica.Plain;
import picaterm.exchange.pica.Ppxml;
import picaterm.exchange.pica.XmlReader;
import picaterm.marc.Marc;
import picaterm.pica3.Notation;
import picaterm.text.internal.Internal;

/**
 * The file formats. A new one is a constant here, a {@link FormatWriter}, and perhaps a {@link
 * FormatReader}.
 */
public enum Format {
  PLAIN("plain"),
  NORMALIZED("dat"),
  BINARY("bin"),
  IMPORT("import"),
  XML("xml"),
  PPXML("ppxml"),
  JSON("json"),
  PICA3("pica3.txt"),
  WINIBW("picaplus.txt"),
  MARC21("mrc"),
  MARCXML("marc.xml"),
  CSV("csv"),
  ISBD("txt");

  private final String ending;

  Format(String ending) {
    this.ending = ending;
  }

  public static Optional<Format> named(String name) {
    return Arrays.stream(values()).filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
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
    return compareTo(WINIBW) <= 0;
  }

  /** What a file of this format is called after its dot. */
  public String ending() {
    return ending;
  }

  FormatReader serialization(Directories directories) {
    return switch (this) {
      case PLAIN -> new Plain();
      case NORMALIZED -> new Normalized();
      case BINARY -> new Binary();
      case IMPORT -> new ImportFormat();
      case XML, PPXML -> new XmlReader(this == PPXML, (element, text) -> {});
      case JSON -> new Json();
      case PICA3 -> new DownloadReader(Notation.PICA3, directories);
      case WINIBW -> new DownloadReader(Notation.PICA_PLUS, directories);
      case MARC21, MARCXML, CSV, ISBD ->
          throw new IllegalArgumentException(this + " is only written");
    };
  }

  @Internal
  public FormatWriter writing(Surroundings surroundings, Table table) {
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
      case MARC21 -> MarcWriter.iso2709(marc(surroundings));
      case MARCXML -> MarcWriter.xml(marc(surroundings));
      case CSV -> new Csv(surroundings, table);
      case ISBD -> new IsbdList(surroundings);
    };
  }

  /** The name that the user types. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A 655 needs its term, so the form terms are known here even without a catalogue. */
  private static Marc marc(Surroundings around) {
    return new Marc(
        around.directories(),
        idn -> around.targets().find(idn).or(() -> around.directories().formTerms().record(idn)));
  }
}
