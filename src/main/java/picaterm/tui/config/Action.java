package picaterm.tui.config;

import java.util.Optional;
import picaterm.text.Language;

/**
 * All that a key can do besides typing and running a command. The bundle entry {@code action.NAME}
 * holds the help, with the key bar's label before it where there is one: {@code label|help}.
 */
public enum Action implements Binding {
  HELP,
  HINT,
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
  LINK,
  LOOK_UP,
  TAKE_LINK,
  TAKE_LINES,
  SPECIAL_CHARACTER,
  PREVIEW,
  FIND,
  FIND_NEXT,
  REPLACE,
  CUT,
  COPY,
  PASTE,
  CUT_TO_END,
  DUPLICATE_LINE,
  SAVE_MASK,
  MARK,
  SELECT_ALL,
  CHOOSE,
  OTHER_LIST,
  SEARCH_GND,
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
  NEXT_FIELD,
  PREVIOUS_FIELD,
  SELECT_UP,
  SELECT_DOWN,
  SELECT_LEFT,
  SELECT_RIGHT,
  SELECT_WORD_LEFT,
  SELECT_WORD_RIGHT,
  SELECT_LINE_START,
  SELECT_LINE_END,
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

  /** The movement over which this action extends the selection. */
  public Optional<Action> selects() {
    return Optional.of(name())
        .filter(name -> name.startsWith("SELECT_") && this != SELECT_ALL)
        .map(name -> valueOf(name.substring("SELECT_".length())));
  }

  private String entry(Language language) {
    return language.say("tui.action." + ConstantNames.of(this));
  }
}
