package picaterm.marc;

import picaterm.text.internal.Internal;

/**
 * The institution under whose name this catalogue's own numbers go out.
 *
 * @param isil its ISIL, such as {@code DE-1a}, or "" if none was given
 * @param name its name, or "" if none was given
 */
public record Agency(String isil, String name) {
  public static final Agency UNNAMED = new Agency("", "");

  /** For 003 and the prefix of a number. Without an ISIL it is a word that is nobody's code. */
  @Internal
  public String code() {
    return isil.isEmpty() ? "picaterm" : isil;
  }

  /** For 040, which takes a name where there is no code. */
  String codeOrName() {
    return isil.isEmpty() && !name.isEmpty() ? name : code();
  }
}
