package picaterm.exchange.io;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import picaterm.text.Message;

/** Names a file that is not read by its beginning, and says what to do with it. */
public final class ForeignFormats {
  private record Signature(String pattern, Message name, String advice) {
    Signature(String pattern, String name, String advice) {
      this(pattern, Message.verbatim(name), advice);
    }
  }

  private static final String UNPACK = "exchange.next-unpack";
  private static final String EXPORT = "exchange.next-export";
  private static final String SAVE_TEXT = "exchange.next-text";
  private static final String SAVE_TABLE = "exchange.next-table";
  private static final String MARC = "exchange.next-marc";

  /** Blank lines and comments, as Turtle and BibTeX have them. */
  private static final String COMMENTS = "\\s*+(?:[#%][^\\r\\n]*+\\s*+){0,200}+";

  private static final String ROOT = "\\s*+(?:<[?!][^>]*+>\\s*+){0,9}+<(?:\\w++:)?";
  private static final String ZIP = "PK\\x03\\x04";

  /** Records may show through in these, but could not be read whole. */
  private static final List<Signature> CONTAINERS =
      List.of(
          new Signature(".{257}ustar", "tar", UNPACK),
          new Signature("[^\\x00-\\x7F]7zXZ", "xz", UNPACK),
          new Signature("7z[^\\x00-\\x7F]{1,2}'\\x1C", "7z", UNPACK),
          new Signature("Rar!\\x1A", "RAR", UNPACK),
          new Signature("\\([^\\x00-\\x7F]/[^\\x00-\\x7F]", "Zstandard", UNPACK),
          new Signature(ZIP + ".{26}mimetype.{0,99}spreadsheet", "OpenDocument (ods)", SAVE_TABLE),
          new Signature(ZIP + ".{26}mimetype.{0,99}opendocument", "OpenDocument", SAVE_TEXT),
          new Signature(ZIP + ".*word/(?:document|_rels)", "Word (docx)", SAVE_TEXT),
          new Signature(
              "[^\\x00-\\x7F]{2}\\x11.{1,3}\\x1A",
              Message.of("exchange.kind-old-office"), "exchange.next-old-office"),
          new Signature("%PDF-", "PDF", EXPORT),
          new Signature("\\{\\\\rtf", "RTF", SAVE_TEXT));

  private static final List<Signature> TEXTS =
      List.of(
          new Signature("(?:[^\\r\\n]*+\\R){0,9}?TY {1,2}- ", "RIS", EXPORT),
          new Signature("\\s*+%0 ", "EndNote", EXPORT),
          new Signature("\\s*+(?:### )?[\\d ]{5}[a-z]M2\\.0|\\s*+### \\d{5}[a-z]", "MAB", MARC),
          new Signature(ROOT + "(?:datei|datensatz)[\\s>]", "MABxml", MARC),
          new Signature("\\s*+\\d{9} (?:FMT|LDR|\\d{3}).. L ", "Aleph Sequential", MARC),
          new Signature(
              "\\s*+(?:=LDR|=000|LDR|LEADER)\\h++[\\d ]{5}[a-z]{2}",
              Message.of("exchange.kind-marc-text"), MARC),
          new Signature(
              "[\\s\\[]*+\\{\\s*+\"(?:leader|fields)\"\\s*+:\\s*+(?:\"|\\[\\s*+\\{)",
              "MARC-in-JSON",
              MARC),
          new Signature("[\\s\\[]*+\\{\\s*+\"@(?:context|graph|id)\"", "JSON-LD", EXPORT),
          new Signature(
              COMMENTS + "(?i:@?prefix\\h++[\\w.-]*+:\\h*+<|@?base\\h++<)", "Turtle (RDF)", EXPORT),
          new Signature(COMMENTS + "<https?://[^>\\s]*+>\\s", "N-Triples (RDF)", EXPORT),
          new Signature(COMMENTS + "@[A-Za-z]++\\h*+\\{", "BibTeX", EXPORT),
          new Signature(ROOT + "RDF[\\s>]", "RDF/XML", EXPORT),
          new Signature(ROOT + "mods(?:Collection)?[\\s>]", "MODS", EXPORT),
          new Signature(ROOT + "dc[\\s>]", "Dublin Core", EXPORT));

  private ForeignFormats() {}

  /** For an archive or an office document, which no choice of a format makes readable. */
  public static Optional<Message> ofContainer(String file, String head) {
    return among(CONTAINERS, file, head);
  }

  /** For another text format, some of whose lines may look like PICA3. */
  public static Optional<Message> ofText(String file, String head) {
    return among(TEXTS, file, head);
  }

  private static Optional<Message> among(List<Signature> signatures, String file, String head) {
    return signatures.stream()
        .filter(each -> Pattern.compile(each.pattern(), Pattern.DOTALL).matcher(head).lookingAt())
        .findFirst()
        .map(each -> Message.of("exchange.not-read", file, each.name(), Message.of(each.advice())));
  }
}
