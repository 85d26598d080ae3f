package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picaterm.directory.Directories;
import picaterm.pica3.LinkTargets;
import picaterm.pica3.Pica3;
import picaterm.text.Line;
import picaterm.tui.config.Action;

class EditorTextTest {
  private static final Directories DIRECTORIES = Directories.standard();
  private static final Pica3 PICA3 = new Pica3(DIRECTORIES);

  private EditorLines lines;
  private EditorText text;

  private static Line style(String line) {
    return PICA3.highlight(line, DIRECTORIES.title(), LinkTargets.NONE);
  }

  /** Opens a text in which "|" is the cursor and "¶" a line break. */
  private void open(String marked) {
    String[] before = marked.substring(0, marked.indexOf('|')).split("¶", -1);
    lines = new EditorLines(marked.replace("|", "").replace('¶', '\n'));
    text = new EditorText(lines, EditorTextTest::style);
    text.moveTo(new TextPosition(before.length - 1, before[before.length - 1].length()), true);
  }

  private String state() {
    String[] all = lines.text().split("\n", -1);
    all[text.cursor().line()] =
        new StringBuilder(text.line()).insert(text.cursor().offset(), '|').toString();
    return String.join("¶", all);
  }

  /** A word in capitals is an action; any other is typed. */
  private void run(List<String> steps) {
    for (String step : steps) {
      if (step.matches("[A-Z_]{2,}")) {
        text.perform(Action.valueOf(step));
      } else {
        step.replace('␣', ' ').codePoints().forEach(c -> text.type(Character.toString(c)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      4000 t\u0361|s; LEFT; 4000 |t\u0361s
      4000 |u\u0308𠮷x; RIGHT RIGHT; 4000 u\u0308𠮷|x
      4000 Mu\u0308|h; BACKSPACE; 4000 M|h
      a|¶b; DELETE; a|b
      a¶|b; BACKSPACE UNDO; a¶|b
      |a; BACKSPACE LEFT WORD_LEFT; |a
      4000 |Mu\u0308hle : Roman; WORD_RIGHT; 4000 Mu\u0308hle : |Roman
      4000 Moos : Roman|; DELETE_WORD WORD_LEFT DELETE_TO_END x; 4000 x|
      4030 Aach¶4030 |Bonn¶4030 Celle; DELETE_LINE UNDO; 4030 Aach¶4030 |Bonn¶4030 Celle
      4000|; ␣Moos␣und␣Farn UNDO UNDO UNDO REDO x REDO; 4000 Moos x|
      3000 !123|!Amsel [Tp1]$BVerf; RIGHT; 3000 !123!Amsel [Tp1]|$BVerf
      3000 !123!Amsel [Tp1]|$BVerf; WORD_LEFT; 3000 !123|!Amsel [Tp1]$BVerf
      3000 !123!Amsel [Tp1]|$BVerf; BACKSPACE; 3000 |$BVerf
      3000 |!123!Amsel [Tp1]$BVerf; DELETE; 3000 |$BVerf
      3000 !123|!Amsel [Tp1]$BVerf; DELETE UNDO; 3000 !123|!Amsel [Tp1]$BVerf
      3000 !123|!Amsel [Tp1]$BVerf; BACKSPACE 4; 3000 !124|!$BVerf
      3000 !1|23!Amsel [Tp1]; ENTER; 3000 !1¶|23!
      3000 !123!Amsel [Tp1]|; $ BACKSPACE $4aut; 3000 !123!Amsel [Tp1]$4aut|
      028A $9123|$8Amsel$BVerf; RIGHT; 028A $9123$8Amsel|$BVerf
      028A $9123$8Amsel|$BVerf; BACKSPACE; 028A |$BVerf
      028A $9123|$8Amsel$BVerf; 4; 028A $91234|$BVerf
      """)
  void keysDoWhatTheySay(String before, String steps, String after) {
    open(before);
    run(List.of(steps.split(" ", -1)));
    assertThat(state()).isEqualTo(after);
  }

  @Property(tries = 300, seed = "2")
  void undoLeadsBackToTheStartAndRedoToTheEnd(@ForAll("steps") List<String> steps) {
    open("0500 Aa¶3000 !12|3!Amsel [Tp1]$BVerf¶028C $9123$8Fink$4aut¶4000 t\u0361s 𠮷");
    String start = lines.text();
    run(steps);
    String end = lines.text();
    int undone = 0;
    while (lines.undo().isPresent()) {
      undone++;
    }
    assertThat(lines.text()).isEqualTo(start);
    for (int i = 0; i < undone; i++) {
      text.perform(Action.REDO);
    }
    assertThat(lines.text()).isEqualTo(end);
  }

  @Provide
  Arbitrary<List<String>> steps() {
    return Arbitraries.of(
            "LEFT",
            "RIGHT",
            "WORD_LEFT",
            "WORD_RIGHT",
            "LINE_END",
            "BOTTOM",
            "ENTER",
            "BACKSPACE",
            "DELETE",
            "DELETE_WORD",
            "DELETE_TO_END",
            "DELETE_LINE",
            "UNDO",
            "REDO",
            "!",
            "$8",
            "1",
            "␣",
            "\u0308",
            "𠮷")
        .list()
        .ofMaxSize(40);
  }
}
