package picaterm.tui.config;

import picaterm.text.Severity;
import picaterm.text.Style;

/** What a theme gives a look to: each style of text, the parts of the frame, and each severity. */
public enum ThemeRole {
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

  public static ThemeRole of(Style style) {
    return valueOf(style.name());
  }

  public static ThemeRole of(Severity severity) {
    return valueOf(severity.name());
  }
}
