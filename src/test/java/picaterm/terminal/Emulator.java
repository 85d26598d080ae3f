package picaterm.terminal;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/**
 * The part of an xterm that the screen may use. Any other control character or sequence, and any
 * writing past the right edge, is a fault that fails the next look at the screen.
 */
public final class Emulator {
  private static final Pattern SEQUENCE = Pattern.compile("\\e\\[(\\??)([0-9;]*)([A-Za-z])");
  private static final Pattern UNFINISHED = Pattern.compile("\\e(\\[\\??[0-9;]*)?");
  private static final List<String> COLOURS =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

  private final Set<String> modes = new TreeSet<>(Set.of("25"));
  private final Set<String> look = new TreeSet<>();
  private final List<String> faults = new ArrayList<>();
  private String[][] cells;
  private String[][] looks;
  private String unread = "";
  private int column;
  private int row;

  public Emulator(Size size) {
    resize(size);
  }

  public synchronized void resize(Size size) {
    cells = new String[size.rows()][size.columns()];
    looks = new String[size.rows()][size.columns()];
    erase();
  }

  public synchronized void accept(String output) {
    String text = unread + output;
    unread = "";
    Matcher sequence = SEQUENCE.matcher(text);
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (c == 0x1B && sequence.region(at, text.length()).lookingAt()) {
        obey(sequence);
        at = sequence.end();
      } else if (text.startsWith("\033=", at)) {
        modes.add("keypad");
        at += 2;
      } else if (text.startsWith("\033>", at)) {
        modes.remove("keypad");
        at += 2;
      } else if (c == 0x1B && UNFINISHED.matcher(text.substring(at)).matches()) {
        unread = text.substring(at);
        return;
      } else {
        print(c);
        at += Character.charCount(c);
      }
    }
  }

  /** The rows in NFC, without the blanks at their ends. */
  public synchronized List<String> rows() {
    if (!faults.isEmpty()) {
      throw new AssertionError("The terminal was sent " + faults);
    }
    return Arrays.stream(cells)
        .map(
            each ->
                Normalizer.normalize(String.join("", each), Normalizer.Form.NFC).stripTrailing())
        .toList();
  }

  public String text() {
    return String.join("\n", rows()) + "\n";
  }

  /** Neighbouring cells of one look. */
  public record Stretch(int row, int column, int width, String text, String look) {}

  /** The whole screen, row by row. The cursor's cell is reversed, as a terminal shows it. */
  public synchronized List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    for (int y = 0; y < cells.length; y++) {
      String[] seen = looks[y].clone();
      if (y == row && column < seen.length && modes.contains("25")) {
        seen[column] = "reverse";
      }
      for (int start = 0, end = 0; start < seen.length; start = end) {
        while (end < seen.length && seen[end].equals(seen[start])) {
          end++;
        }
        String text = String.join("", Arrays.copyOfRange(cells[y], start, end));
        stretches.add(
            new Stretch(
                y,
                start,
                end - start,
                Normalizer.normalize(text, Normalizer.Form.NFC),
                seen[start]));
      }
    }
    return stretches;
  }

  /** The column at which this text first stands. */
  public int columnOf(String text) {
    return find(text)[1];
  }

  /** How the first cell of this text looks, in sorted words: "bold on-blue white". */
  public synchronized String lookOf(String text) {
    int[] place = find(text);
    return looks[place[0]][place[1]];
  }

  /** The cursor's row, with a bar where the cursor is. */
  public synchronized String cursorRow() {
    List<String> marked = new ArrayList<>(Arrays.asList(cells[row]));
    marked.add(column, modes.contains("25") ? "|" : "");
    return Normalizer.normalize(String.join("", marked), Normalizer.Form.NFC).stripTrailing();
  }

  /** Whether all is as a shell expects it: normal screen, cursor on, no paste mode, no colour. */
  public synchronized boolean isRestored() {
    return modes.equals(Set.of("25")) && look.isEmpty();
  }

  private synchronized int[] find(String text) {
    for (int y = 0; y < cells.length; y++) {
      for (int x = 0; x < cells[y].length; x++) {
        String rest = String.join("", Arrays.copyOfRange(cells[y], x, cells[y].length));
        if (!cells[y][x].isEmpty() && rest.startsWith(text)) {
          return new int[] {y, x};
        }
      }
    }
    throw new AssertionError(text + " is not on the screen:\n" + text());
  }

  private void obey(Matcher sequence) {
    String[] numbers = sequence.group(2).split(";", -1);
    switch (sequence.group(1) + sequence.group(3)) {
      case "H" -> {
        row = Math.min(Integer.parseInt(numbers[0]), cells.length) - 1;
        column = Math.min(Integer.parseInt(numbers[1]), cells[0].length) - 1;
      }
      case "J" -> erase();
      case "m" -> rendition(numbers);
      case "?h" -> modes.add(numbers[0]);
      case "?l" -> modes.remove(numbers[0]);
      default -> faults.add(sequence.group().substring(1));
    }
  }

  private void rendition(String[] numbers) {
    int code = Integer.parseInt(numbers[0]);
    switch (code) {
      case 0 -> look.clear();
      case 1 -> look.add("bold");
      case 3 -> look.add("italic");
      case 4 -> look.add("underline");
      case 7 -> look.add("reverse");
      case 22 -> look.remove("bold");
      case 23 -> look.remove("italic");
      case 24 -> look.remove("underline");
      case 27 -> look.remove("reverse");
      default -> {
        String layer = code / 10 == 4 || code / 10 == 10 ? "on-" : "";
        look.removeIf(
            word -> word.matches(layer + "(bright-.*|[0-9]+|" + String.join("|", COLOURS) + ")"));
        if (code % 10 == 8) {
          look.add(layer + numbers[2]);
        } else if (code % 10 != 9) {
          look.add(layer + (code >= 90 ? "bright-" : "") + COLOURS.get(code % 10));
        }
      }
    }
  }

  private void print(int c) {
    int width = WCWidth.wcwidth(c);
    if (Character.isISOControl(c) || column + width > cells[row].length || column + width == 0) {
      faults.add("U+%04X at %d,%d".formatted(c, row, column));
    } else if (width == 0) {
      cells[row][column - (cells[row][column - 1].isEmpty() ? 2 : 1)] += Character.toString(c);
    } else {
      breakWideGlyphAcross(column);
      breakWideGlyphAcross(column + width);
      for (int i = 0; i < width; i++, column++) {
        cells[row][column] = i == 0 ? Character.toString(c) : "";
        looks[row][column] = String.join(" ", look);
      }
    }
  }

  private void breakWideGlyphAcross(int x) {
    if (x < cells[row].length && cells[row][x].isEmpty()) {
      cells[row][x - 1] = " ";
      cells[row][x] = " ";
    }
  }

  private void erase() {
    for (int y = 0; y < cells.length; y++) {
      Arrays.fill(cells[y], " ");
      Arrays.fill(looks[y], "");
    }
    row = Math.min(row, cells.length - 1);
    column = Math.min(column, cells[0].length - 1);
  }
}
