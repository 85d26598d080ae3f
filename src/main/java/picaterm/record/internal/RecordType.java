package picaterm.record.internal;

import java.util.List;
import picaterm.record.PicaRecord;

/**
 * A record type (Satzart), 0500 or 005, such as {@code Aau}, {@code Qdx} or {@code Tp1}. Any text
 * is accepted, since a draft's type may be missing or wrong. Positions count from 1.
 */
public record RecordType(String code) {
  /** Every authority record's type begins so. */
  public static final String AUTHORITY = "T";

  public static final String PERSON = "Tp";

  /** A personal name that is not tied to one person. */
  public static final String NAME = "Tn";

  public static final String BODY = "Tb";
  public static final String CONFERENCE = "Tf";
  public static final String PLACE = "Tg";
  public static final String SUBJECT = "Ts";
  public static final String WORK = "Tu";

  /** Position 1 of a Nachlass. */
  public static final String ESTATE_MATERIAL = "Q";

  /** A printed monograph, the commonest title. */
  public static final String MONOGRAPH = "Aa";

  /** A single item of a Nachlass, such as a letter. */
  public static final String ARCHIVE_ITEM = "Daxe";

  private static final String ARCHIVE_MATERIALS = "HDLVQhdlvq";
  private static final List<String> TITLE_CODES =
      List.of(
          "ABCDEGHKLMOPQSVXZabcdeghklmopqsvxz", "abcdEfFlpsv", "acdfghiklmnopqrstuvwx", "lmosxz");
  private static final List<String> ARCHIVE_CODES = List.of(ARCHIVE_MATERIALS, "aud", "ax", "e");
  private static final List<String> AUTHORITY_CODES =
      List.of(AUTHORITY, "bcfgknpsuvw", "12345678z", "e");

  public static RecordType of(PicaRecord record) {
    return new RecordType(record.type());
  }

  /** The letter at this position, or a blank where the type is shorter. */
  public char position(int position) {
    return code.length() < position ? ' ' : code.charAt(position - 1);
  }

  /** The letter at this position, or "" where the type is shorter. */
  public String letter(int position) {
    return code.length() < position ? "" : code.substring(position - 1, position);
  }

  /** Positions 1 and 2: {@code Tp} of {@code Tp1}. */
  public String kind() {
    return code.substring(0, Math.min(2, code.length()));
  }

  /** Whether both have positions 1 and 2, and agree in them. */
  public boolean hasKindOf(RecordType other) {
    return code.regionMatches(0, other.code, 0, 2);
  }

  /** Position 3, the cataloguing status, or "". */
  public String status() {
    return letter(3);
  }

  /** The letters that each position allows in a type of this family. */
  public List<String> allowedLetters() {
    return isAuthority() ? AUTHORITY_CODES : isArchive() ? ARCHIVE_CODES : TITLE_CODES;
  }

  public boolean isAuthority() {
    return code.startsWith(AUTHORITY);
  }

  /** Manuscripts, letters, documents, collections, a Nachlass. */
  public boolean isArchive() {
    return has(1, ARCHIVE_MATERIALS);
  }

  /** Any type that is given and is no authority record's, archive material included. */
  public boolean isTitle() {
    return !code.isEmpty() && !isAuthority();
  }

  /** A periodical or series, whose years stay open until it ends: {@code Ab}, {@code Od}. */
  public boolean isContinuing() {
    return !isArchive() && has(2, "bd");
  }

  /** A continuing resource, or a series within a periodical ({@code Ap}). */
  public boolean isSerial() {
    return !isArchive() && has(2, "bdp");
  }

  /** The record for a multipart work as a whole: {@code Ac}, {@code AE}. */
  public boolean isMultipart() {
    return has(2, "cE");
  }

  /** What parts may link up to: a periodical, multipart work, series, Nachlass or collection. */
  public boolean isWhole() {
    return has(2, "bcdEp") || has(1, "QV");
  }

  /** A record of the serials database ZDB: {@code Abvz}. */
  public boolean isFromZdb() {
    return code.length() == 4 && has(4, "z");
  }

  /** A single item: a letter or manuscript ({@code Ha}), and among titles a monograph. */
  public boolean isItem() {
    return has(2, "a");
  }

  /** A Nachlass as a whole: {@code Qd}. */
  public boolean isEstate() {
    return isEstateMaterial() && has(2, "d");
  }

  /** A type whose position 1 says Nachlass, whatever its level: {@code Qd}, {@code Qu}. */
  public boolean isEstateMaterial() {
    return has(1, "Qq");
  }

  /** A heading within a Nachlass or collection: {@code Hu}. */
  public boolean isHeading() {
    return isArchive() && has(2, "u");
  }

  /** Archive material above the items: a Nachlass, a collection, or a heading within one. */
  public boolean groupsItems() {
    return isArchive() && has(2, "ud");
  }

  /** What a finding aid may be about: a Nachlass or a collection as a whole. */
  public boolean headsFindingAid() {
    return isArchive() && has(2, "d");
  }

  /** A letter or a correspondence: {@code Da}. */
  public boolean isLetter() {
    return has(1, "Dd") && isItem();
  }

  /** Q and d both say Nachlass, so {@code Qa} and {@code Hd} contradict themselves. */
  public boolean contradictsEstate() {
    return (isEstateMaterial() && isItem()) || (has(1, "HDLhdl") && has(2, "d"));
  }

  public boolean isPerson() {
    return code.startsWith(PERSON);
  }

  public boolean isPersonOrName() {
    return isPerson() || code.startsWith(NAME);
  }

  public boolean isPlace() {
    return code.startsWith(PLACE);
  }

  public boolean isSubject() {
    return code.startsWith(SUBJECT);
  }

  public boolean isWork() {
    return code.startsWith(WORK);
  }

  /** A series of the German Music Archive, which kept them as authority records: {@code Tr}. */
  public boolean isMusicSeries() {
    return isAuthority() && has(2, "r");
  }

  /** A reference record (Hinweissatz), which only points to the headings to use: {@code Ts1e}. */
  public boolean isReference() {
    return isAuthority() && code.length() == 4 && has(4, "e");
  }

  /** What an authority record is about: position 2, or {@code s} (a subject) without one. */
  public char entity() {
    return code.length() < 2 ? 's' : code.charAt(1);
  }

  /** How the entity codes (008) that suit this type begin: {@code k} for a body, "" for any. */
  public String entityCodePrefix() {
    return switch (kind()) {
      case PERSON -> "p";
      case BODY -> "k";
      case CONFERENCE -> "v";
      case PLACE -> "g";
      case SUBJECT -> "s";
      case WORK -> "w";
      default -> "";
    };
  }

  private boolean has(int position, String letters) {
    return letters.indexOf(position(position)) >= 0;
  }
}
