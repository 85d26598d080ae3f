package picaterm.tui.config;

import picaterm.text.Language;

/** Words that a file gives in both languages, as {@code Titel | Title}, or once for both. */
public record BilingualText(String german, String english) {
  static BilingualText parse(String text, String fallback) {
    String[] parts = (text.isBlank() ? fallback : text).split("\\|", 2);
    return new BilingualText(parts[0].strip(), parts[parts.length - 1].strip());
  }

  public String in(Language language) {
    return language == Language.GERMAN ? german : english;
  }
}
