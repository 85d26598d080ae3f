package picaterm.exchange.ead;

import java.util.Locale;
import picaterm.exchange.findingaid.NamedAgent.Role;

/** The words in the attribute {@code role}, which are free text in practice. */
final class EadRoles {
  static final String CREATOR_OF_WHOLE = "Bestandsbildner";

  private EadRoles() {}

  /** Kalliope's word for the role. */
  static String word(Role role) {
    return switch (role) {
      case WRITER -> "Verfasser";
      case ADDRESSEE -> "Adressat";
      case CORRESPONDENT -> "Korrespondenzpartner";
      case DOCUMENTED -> "Dokumentiert";
      case CONTRIBUTOR -> "Beteiligt";
    };
  }

  /** A word that is not known names a contributor. The feminine {@code Verfasserin} is known. */
  static Role of(String word) {
    return switch (word.toLowerCase(Locale.ROOT).replaceFirst("[/*:_]?in$", "")) {
      case "verfasser",
          "bestandsbildner",
          "autor",
          "urheber",
          "absender",
          "schreiber",
          "author",
          "creator",
          "aut",
          "cre" ->
          Role.WRITER;
      case "adressat", "empfänger", "addressee", "recipient", "rcp" -> Role.ADDRESSEE;
      case "korrespondenzpartner", "correspondent", "crp" -> Role.CORRESPONDENT;
      case "dokumentiert", "behandelt", "erwähnt", "genannt", "subject" -> Role.DOCUMENTED;
      default -> Role.CONTRIBUTOR;
    };
  }
}
