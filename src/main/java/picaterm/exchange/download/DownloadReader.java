package picaterm.exchange.download;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picaterm.directory.Directories;
import picaterm.exchange.TextInput;
import picaterm.exchange.TextLine;
import picaterm.exchange.io.FieldParser;
import picaterm.exchange.io.FormatReader;
import picaterm.exchange.io.RecordBuilder;
import picaterm.exchange.io.Separators;
import picaterm.pica3.Notation;
import picaterm.pica3.Pica3;
import picaterm.record.Field;
import picaterm.record.Holding;
import picaterm.text.Message;

/**
 * WinIBW's download files, in PICA3 or in PICA+ with ƒ for $, and PICA3 as people type it.
 *
 * <p>A record begins at a {@code SET:} line. In a file without those it ends at a line with only a
 * dot, or at a blank line, unless what follows plainly belongs to it.
 */
public final class DownloadReader implements FormatReader {
  private static final Pattern PICA3_LINE = Pattern.compile("(?m)^\\h{0,20}\\d{3,4}\\h[^ƒ\\x1F]");
  private static final Pattern PICA_PLUS_LINE =
      Pattern.compile("(?m)^\\h{0,20}[0-9]\\S{3}(/[0-9]{1,3})?\\h{0,20}ƒ");
  private static final Pattern SET_LINE = Pattern.compile("(?m)^\\h*SET: ");
  private static final Pattern PLAIN_AFTER_SET =
      Pattern.compile("(?m)^[012]\\d\\d[A-Z@](/[0-9]{1,3})? \\$");
  private static final Pattern PICA3_RECORD = Pattern.compile("(?m)^\\h*+(0500|005|SET:)\\h");
  private static final Pattern MESSAGE = Pattern.compile("\\h*(SET|Eingabe|Warnung|Mailbox):");
  private static final Pattern LIBRARY = Pattern.compile("\\[\\w+ *] .*<(\\d+)>\\h*");
  private static final Pattern TYPE = Pattern.compile("\\h*(0500|005|002@)\\h");
  private static final Pattern BEGINNING =
      Pattern.compile("\\h*(0500|005|002@|003@|0100|Eingabe:)\\h");
  private static final Pattern MAIN_FIELD = Pattern.compile("\\h*(4000|1[0135][01]|021A)\\h");
  private static final int LONGEST_BLOCK = 100_000;

  private final Notation notation;
  private final Directories directories;
  private final FieldParser marked = new FieldParser('ƒ', false, c -> !Separators.isStructure(c));
  private final FieldParser plain = new FieldParser('$', true, c -> !Separators.isStructure(c));
  private final Deque<TextLine> ahead = new ArrayDeque<>();

  public DownloadReader(Notation notation, Directories directories) {
    this.notation = notation;
    this.directories = directories;
  }

  @Override
  public long evidence(String head) {
    if (notation == Notation.PICA3) {
      // Fields without a number stand in a PICA3 file as PICA+ lines, and may be the greater part.
      return PICA3_LINE.matcher(head).results().count()
          * (PICA3_RECORD.matcher(head).find() ? LONGEST_BLOCK : 1);
    }
    long plainLines =
        SET_LINE.matcher(head).find() ? PLAIN_AFTER_SET.matcher(head).results().count() + 1 : 0;
    return PICA_PLUS_LINE.matcher(head).results().count() + plainLines;
  }

  @Override
  public boolean read(TextInput input, RecordBuilder draft) {
    List<TextLine> lines = cut(input, draft);
    if (lines == null) {
      return false;
    }
    if (draft.isTooLarge()) {
      return true;
    }
    if (notation == Notation.PICA3) {
      new Pica3Record(directories, lines, draft).read();
    } else {
      readPicaPlus(lines, draft);
    }
    return true;
  }

  /** The next record's lines, or null at the end. */
  private @Nullable List<TextLine> cut(TextInput input, RecordBuilder draft) {
    TextLine line = next(input);
    while (line != null && (line.isBlank() || isDot(line))) {
      line = next(input);
    }
    if (line == null) {
      return null;
    }
    boolean headed = begins(SET_LINE, line);
    boolean typed = false;
    boolean titled = false;
    List<TextLine> lines = new ArrayList<>();
    for (boolean first = true; line != null && !isDot(line); line = next(input), first = false) {
      if (!first && (begins(SET_LINE, line) || (!headed && typed && begins(TYPE, line)))) {
        ahead.push(line);
        break;
      }
      if (line.isBlank()) {
        if (!headed && (typed || titled) && nextBlockIsAnotherRecord(input, titled)) {
          break;
        }
      } else if (draft.admit(line)) {
        lines.add(line);
        typed |= begins(TYPE, line);
        titled |= begins(MAIN_FIELD, line);
      }
    }
    return lines;
  }

  private boolean nextBlockIsAnotherRecord(TextInput input, boolean titled) {
    List<TextLine> block = new ArrayList<>();
    TextLine line = next(input);
    while (line != null && line.isBlank()) {
      line = next(input);
    }
    long length = 0;
    for (; line != null; line = next(input)) {
      block.add(line);
      length += line.text().length();
      if (line.isBlank() || length > LONGEST_BLOCK) {
        break;
      }
    }
    for (int i = block.size() - 1; i >= 0; i--) {
      ahead.push(block.get(i));
    }
    return block.stream()
        .anyMatch(each -> begins(BEGINNING, each) || (titled && begins(MAIN_FIELD, each)));
  }

  private void readPicaPlus(List<TextLine> lines, RecordBuilder draft) {
    boolean namesLibraries =
        lines.stream().anyMatch(line -> line.text().startsWith(Holding.OPENER));
    for (TextLine line : lines) {
      Matcher library = LIBRARY.matcher(line.text());
      if (library.matches()) {
        if (!namesLibraries) {
          draft.add(Field.of(Holding.OPENER, 'a', library.group(1)), line);
        }
      } else if (line.text().startsWith("[")) {
        draft.warning(line, 0, Message.of("pica3.unstored-line", line.text().strip()));
      } else if (begins(MESSAGE, line)) {
        new Pica3(directories)
            .readFromFile(line.text())
            .unstored()
            .forEach(joined -> draft.warning(line, 0, joined));
      } else {
        (begins(PICA_PLUS_LINE, line) || line.text().indexOf('$') < 0 ? marked : plain)
            .parse(line, 0, line.text().length(), draft);
      }
    }
  }

  private static boolean isDot(TextLine line) {
    return line.text().strip().equals(".");
  }

  private static boolean begins(Pattern pattern, TextLine line) {
    return pattern.matcher(line.text()).lookingAt();
  }

  private @Nullable TextLine next(TextInput input) {
    return ahead.isEmpty() ? input.nextLine() : ahead.pop();
  }
}
