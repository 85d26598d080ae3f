package picaterm.directory;

import picaterm.text.Language;

/** A name in German and, where the directory has one, in English. */
record BilingualLabel(String german, String english) {
  String in(Language language) {
    return language == Language.ENGLISH && !english.isEmpty() ? english : german;
  }

  /** The label with a number in place of {@code {n}}. */
  BilingualLabel counted(int number) {
    String text = Integer.toString(number);
    return new BilingualLabel(german.replace("{n}", text), english.replace("{n}", text));
  }
}
