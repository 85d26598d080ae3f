package picaterm.tui.config;

import picaterm.text.Language;

/** What a keymap makes of a key. */
public sealed interface Binding permits Action, Binding.Command, Binding.Text {
  /** A word or two for the key bar. */
  String label(Language language);

  String help(Language language);

  /** Runs a command line as if it had been typed. */
  record Command(String line, BilingualText name) implements Binding {
    @Override
    public String label(Language language) {
      return name.in(language);
    }

    @Override
    public String help(Language language) {
      return language.say("tui.runs", label(language), line);
    }
  }

  /** Types a text, as a paste would. */
  record Text(String text) implements Binding {
    @Override
    public String label(Language language) {
      return text.replace('\n', '⏎');
    }

    @Override
    public String help(Language language) {
      return language.say("tui.types", label(language));
    }
  }
}
