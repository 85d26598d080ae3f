package picaterm.training;

import picaterm.text.Language;

/** A lesson's text in both languages. */
public record Words(String german, String english) {
  static final Words NONE = new Words("", "");

  /** From {@code German || English}; without the bars it is the same in both. */
  static Words of(String both) {
    String[] parts = both.split("\\|\\|", 2);
    return new Words(parts[0].strip(), parts[parts.length - 1].strip());
  }

  Words and(String joint, Words more) {
    return equals(NONE)
        ? more
        : new Words(german + joint + more.german, english + joint + more.english);
  }

  public String in(Language language) {
    return language == Language.GERMAN ? german : english;
  }
}
