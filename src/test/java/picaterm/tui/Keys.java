package picaterm.tui;

/** What an xterm sends for the keys that tests press. */
public final class Keys {
  public static final String ENTER = "\r";
  public static final String TAB = "\t";
  public static final String SHIFT_TAB = "\033[Z";
  public static final String ESC = "\033";
  public static final String BACKSPACE = "\177";
  public static final String DELETE = "\033[3~";
  public static final String UP = "\033[A";
  public static final String DOWN = "\033[B";
  public static final String RIGHT = "\033[C";
  public static final String LEFT = "\033[D";
  public static final String HOME = "\033[H";
  public static final String END = "\033[F";
  public static final String PAGE_UP = "\033[5~";
  public static final String PAGE_DOWN = "\033[6~";

  private static final int[] FUNCTION_CODES = {15, 17, 18, 19, 20, 21, 23, 24};

  private Keys() {}

  public static String f(int number) {
    return number <= 4
        ? "\033O" + (char) ('O' + number)
        : "\033[" + FUNCTION_CODES[number - 5] + "~";
  }

  public static String ctrl(char letter) {
    return Character.toString(letter & 0x1F);
  }

  public static String alt(char character) {
    return ESC + character;
  }

  public static String paste(String text) {
    return "\033[200~" + text.replace('\n', '\r') + "\033[201~";
  }
}
