package picaterm.tui;

import picaterm.text.Language;

/**
 * All that a key can do besides typing and running a command. The bundle entry {@code action.NAME}
 * holds the help, with the key bar's label before it where there is one: {@code label|help}.
 */
enum Action implements Binding {
  HELP,
  BACK,
  ENTER,
  SAVE,
  PREVIOUS,
  NEXT,
  NEXT_LINK,
  PREVIOUS_LINK,
  NEXT_FAULT,
  UNDO,
  REDO,
  CODE_TABLE,
  CHOOSE,
  OTHER_LIST,
  FOLD,
  UNFOLD,
  COMPLETE,
  HISTORY_PREVIOUS,
  HISTORY_NEXT,
  HISTORY_SEARCH,
  CLEAR,
  UP,
  DOWN,
  PAGE_UP,
  PAGE_DOWN,
  TOP,
  BOTTOM,
  LEFT,
  RIGHT,
  WORD_LEFT,
  WORD_RIGHT,
  LINE_START,
  LINE_END,
  BACKSPACE,
  DELETE,
  DELETE_WORD,
  DELETE_TO_END,
  DELETE_LINE,
  REDRAW,
  /** Takes a default binding away. */
  NONE;

  @Override
  public String label(Language language) {
    return entry(language).replaceFirst("\\|.*", "");
  }

  @Override
  public String help(Language language) {
    return entry(language).replaceFirst(".*\\|", "");
  }

  private String entry(Language language) {
    return language.say("tui.action." + Names.of(this));
  }
}
