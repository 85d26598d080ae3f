package picaterm.tui;

import picaterm.text.Language;

/** Words that a file gives in both languages, as {@code Titel | Title}, or once for both. */
record Label(String german, String english) {
  static Label parse(String text, String fallback) {
    String[] parts = (text.isBlank() ? fallback : text).split("\\|", 2);
    return new Label(parts[0].strip(), parts[parts.length - 1].strip());
  }

  String in(Language language) {
    return language == Language.GERMAN ? german : english;
  }
}
