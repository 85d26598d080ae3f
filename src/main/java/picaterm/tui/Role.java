package picaterm.tui;

import picaterm.text.Severity;
import picaterm.text.Style;

/** What a theme gives a look to: each style of text, the parts of the frame, and each severity. */
enum Role {
  PLAIN,
  NUMBER,
  CONTROL,
  LINK,
  EXPANSION,
  HIGHLIGHT,
  ADDED,
  REMOVED,
  HEADING,
  COMMAND,
  FAINT,
  TITLE,
  CAPTION,
  SELECTED,
  SCROLLBAR,
  PROMPT,
  KEY,
  KEY_LABEL,
  INFO,
  WARNING,
  ERROR,
  QUESTION;

  static Role of(Style style) {
    return valueOf(style.name());
  }

  static Role of(Severity severity) {
    return valueOf(severity.name());
  }
}
