package picaterm.cli.line;

import java.util.Locale;
import java.util.Optional;
import picaterm.workstation.view.Editing;

/** Where line mode gets its input: a script, or a person at a terminal. */
interface LineModeInput {
  /** The line that ends the editor's text. */
  String END_OF_TEXT = ".";

  /** The next command line, or nothing at the end. It may be refused as unreadable. */
  Optional<String> command();

  /** The editor's whole new text; nothing, and the reason told, if there is none to save. */
  Optional<String> text(Editing draft);

  /** Whether another text may follow for the next draft of a series. */
  default boolean continuesSeries() {
    return true;
  }

  /** Hears that a series ends with an unsaved draft, and tells whether that is its usual end. */
  default boolean endsSeriesUnsaved() {
    return true;
  }

  /** The answer to the question just printed; nothing, and the reason told, if there is none. */
  Optional<Boolean> answer();

  /** The same for a question that may stay unanswered, which then means no. */
  default Optional<Boolean> answerToOffer() {
    return answer();
  }

  /** Shows the prompt and reads a password, which is never echoed; nothing if there is none. */
  Optional<String> secret(String prompt);

  /** Whether passwords stand among the commands, and so would be run if nothing asked for them. */
  default boolean hasSecretsInline() {
    return false;
  }

  /** Hears that a text was not saved, and tells whether it will offer a better one. */
  boolean retries(String refusedText);

  /** Hears that the last command failed, and tells whether further ones are to be run. */
  boolean goesOnAfterFailure();

  /**
   * Called when the last command should have opened the editor but failed, so that its text can be
   * skipped.
   */
  void editorStayedShut();

  /** Without the blanks around it, of which a word processor may have made no-break spaces. */
  static String bare(String line) {
    return line.replace('\u00A0', ' ').strip();
  }

  static boolean isComment(String line) {
    return bare(line).startsWith("#");
  }

  static Optional<Boolean> yesOrNo(String line) {
    return switch (bare(line).toLowerCase(Locale.ROOT)) {
      case "j", "ja", "y", "yes" -> Optional.of(true);
      case "n", "nein", "no" -> Optional.of(false);
      default -> Optional.empty();
    };
  }
}
