package picaterm.tui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.BACKSPACE;
import static picaterm.tui.Keys.DELETE;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.HOME;
import static picaterm.tui.Keys.LEFT;
import static picaterm.tui.Keys.RIGHT;
import static picaterm.tui.Keys.UP;
import static picaterm.tui.Keys.ctrl;
import static picaterm.tui.Keys.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picaterm.record.Idn;
import picaterm.tui.AtScreen;

/** Each character that is typed around a link is stored, is a real expansion, or is named. */
class TypedTextTest extends AtScreen {
  private static final String LINK = "!" + AMSEL + "!";
  private static final String OUTSIDE = Idn.complete("900000004");
  private static final String TOP = "\033[1;5H";
  private static final String BOTTOM = "\033[1;5F";

  static Stream<List<String>> waysToALink() {
    return Stream.of(
        List.of("3010 " + LINK),
        List.of("3010 " + LINK + "Amsel, Ida [Tp1]"),
        List.of(paste("3010 " + LINK)),
        List.of(paste("3010 " + LINK + "Amsel, Ida [Tp1]")),
        List.of("3010 ", paste(LINK)),
        List.of("3010 Amsel", ctrl('l'), ENTER),
        List.of("3010 ", ctrl('l'), "Amsel", ENTER, ENTER),
        List.of("3010 Drossel, Karl", ctrl('l'), ENTER, ctrl('s')),
        List.of("1131 ", ctrl('t'), "brief", ENTER),
        List.of("3010 " + LINK, ctrl('z'), ctrl('y')),
        List.of("3010 " + LINK, ctrl('z')),
        List.of("028C $9" + AMSEL + "$8"),
        List.of("3010 " + LINK, ENTER, BACKSPACE),
        List.of("3010 " + LINK, ENTER, LEFT, DELETE));
  }

  @ParameterizedTest
  @MethodSource("waysToALink")
  void aLinkInFrontOfALineLeavesThatLine(List<String> keys) {
    String idn = desk.enter("0500 Aa\n4000 Moos\n4060 4 Hefte");
    seat.command("f idn " + idn + "; k").press(DOWN, DOWN, HOME);
    keys.forEach(seat::press);
    seat.press(ENTER, ctrl('s'));
    assertThat(seat.screen()).contains("\nOK\n").doesNotContain("Warnung");
    assertThat(desk.stored(idn).value("034D", 'a')).contains("4 Hefte");
    assertThat(desk.stored(idn).fields()).anyMatch(field -> field.value('9').isPresent());
  }

  @Test
  void textAfterALinkToNoRecordCanBeEdited() {
    seat.command("e").press("Aa\r4060 4 Hefte", HOME, "3010 !123!", ENTER);
    assertThat(seat.cursor()).isEqualTo("|4060 4 Hefte");
  }

  @Test
  void aPasteKeepsWhatIsNoExpansionAndSaysThatItIsNotStored() {
    seat.command("e").press("Aa\r", paste("3000 " + LINK + "Falsch, Name$4aut"));
    assertThat(seat.cursor()).isEqualTo("3000 " + LINK + "Amsel, Ida [Tp1]Falsch, Name$4aut|");
    assertThat(seat.screen()).contains("„Falsch, Name“ wird nicht gespeichert");
  }

  @Test
  void aPastedEarlierExpansionIsRenewed() {
    desk.correct(AMSEL, "Amsel", "Merle");
    seat.command("e").press("Aa\r", paste("3000 " + LINK + "Amsel, Ida [Tp1]$4aut"));
    assertThat(seat.cursor()).isEqualTo("3000 " + LINK + "Merle, Ida [Tp1]$4aut|");
    assertThat(seat.screen()).doesNotContain("Warnung");
  }

  @Test
  void aFieldWithoutExpansionsGetsNone() {
    seat.command("e").press("Aa\r4201 Siehe " + LINK);
    assertThat(seat.cursor()).isEqualTo("4201 Siehe " + LINK + "|");
  }

  @Test
  void aChoiceFromAListKeepsTextAfterTheLinkAndNamesWhatItReplaces() {
    seat.command("e").press("Aa\r3010 " + LINK + ", Hrsg.", ctrl('l'), ENTER);
    assertThat(seat.cursor()).isEqualTo("3010 " + LINK + "Amsel, Ida [Tp1], Hrsg.|");
    seat.press("\r1131 Brief$y1901", HOME, RIGHT.repeat(5), "!", ctrl('t'), "brief", ENTER);
    assertThat(seat.screen()).contains("Ersetzt wurde die Zeile „1131 !Brief$y1901“");
  }

  /** {@code -Dfuzz=N} and {@code -Dseed=N} make a longer run, with one session for 100 cases. */
  @Test
  void whateverIsTypedPastedJoinedAndSplitIsSavedOrNamed() {
    desk.load(
        "002@ $0Aa\n003@ $0%s\n021A $aFarn\n028A $9%s$8Fink, Otto".formatted(LETTER, OUTSIDE));
    seat.resize(250, 90);
    int cases = Math.max(1, Integer.getInteger("fuzz", 6000) / 100);
    long first = Long.getLong("seed", 1);
    int saved = 0;
    for (long seed = first; seed < first + cases; seed++) {
      saved += new Typist(seed).editAndSave() ? 1 : 0;
    }
    assertThat(saved).as("sessions that ended in a save").isGreaterThanOrEqualTo(cases / 5);
  }

  /** Types words that are one Cyrillic letter each, which no key splits and nothing else holds. */
  private final class Typist {
    private static final String LETTERS = "абвгдежзиклмнопрстуфхцчшщъыьэюяБГДЖЗИЛПФЦЧШЩЭЮЯ";

    private final long seed;
    private final Random random;
    private final List<String> typed = new ArrayList<>();
    private final List<String> keys = new ArrayList<>();
    private final StringBuilder told = new StringBuilder();

    Typist(long seed) {
      this.seed = seed;
      random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Whether it was saved. A draft that is refused must still hold every word. */
    boolean editAndSave() {
      String idn = Idn.complete(Long.toString(800_000_000 + seed % 100_000_000));
      desk.load(
          "002@ $0Aa\n003@ $0%s\n021A $a%s\n028A $9%s\n028C $9%s$8Fink, Otto\n034D $a%s\n037A $a%s"
              .formatted(idn, word(), AMSEL, OUTSIDE, word(), word()));
      seat.command("f idn " + idn + "; k");
      for (int i = random.nextInt(4); i >= 0; i--) {
        move();
        change();
      }
      press(ctrl('s'));
      boolean saved = desk.catalog().get(idn).orElseThrow().version() > 1 || !isEditing();
      String screen = seat.screen();
      if (!saved) {
        leaveMessages();
        screen = seat.screen();
      }
      assertThat(told + screen + (saved ? desk.stored(idn).fields() : ""))
          .as("-Dfuzz=1 -Dseed=%d: %s", seed, String.join("·", keys).replaceAll("\\p{Cc}", "^"))
          .contains(typed);
      leaveMessages();
      if (isEditing() && seat.press(ESC).screen().contains("verwerfen?")) {
        seat.press("j");
      }
      return saved;
    }

    private boolean isEditing() {
      return seat.row(1).startsWith("Korrektur") || seat.screen().contains("Fehler:");
    }

    private void leaveMessages() {
      if (seat.row(1).startsWith("Meldungen")) {
        seat.press(ESC);
      }
    }

    /** Never into the first line, so that the record keeps its type. */
    private void move() {
      press(TOP + DOWN.repeat(1 + random.nextInt(6)));
      switch (random.nextInt(6)) {
        case 0, 1, 2 -> press(HOME);
        case 3, 4 -> press(END);
        default -> press(HOME + RIGHT.repeat(4 + random.nextInt(14)));
      }
    }

    private void change() {
      switch (random.nextInt(10)) {
        case 0, 1 -> enter(line());
        case 2, 3 -> {
          enter(line());
          press(ENTER);
        }
        case 4 -> enter(pick(" ", ", ", "$B", "$g", " ; ", "") + word());
        case 5 -> press(BOTTOM + UP.repeat(1 + random.nextInt(4)) + END + DELETE);
        case 6 -> press(BOTTOM + UP.repeat(random.nextInt(3)) + HOME + BACKSPACE + pick("", ENTER));
        case 7 -> press(pick(ENTER, ctrl('z') + ctrl('y'), ENTER + ctrl('z')));
        case 8 -> choose("3010 Amsel", ctrl('l'));
        default -> choose("1131 Brief", ctrl('t'));
      }
    }

    /** Takes the list's first entry if it has found one. */
    private void choose(String start, String key) {
      press(start);
      press(key);
      if (!seat.row(-1).contains("Speichern")) {
        boolean found = !seat.screen().matches("(?s).*(\\b0 Treffer|Kein Eintrag passt).*");
        press(found && seat.row(-2).startsWith("Filter:") ? ENTER : ESC);
        seat.screen().lines().filter(row -> row.startsWith("Ersetzt wurde")).forEach(told::append);
      }
    }

    private String line() {
      return pick("3010 ", "3010 ", "3010 ", "4201 ")
          + LINK
          + pick("", "", "Amsel, Ida [Tp1]")
          + switch (random.nextInt(6)) {
            case 0 -> ", " + word();
            case 1 -> word() + "$B" + word();
            case 2 -> " " + word() + " [Tp1]";
            default -> "";
          };
    }

    private void enter(String text) {
      press(random.nextBoolean() ? text : paste(text));
    }

    private void press(String key) {
      keys.add(key);
      seat.press(key);
    }

    private String word() {
      typed.add(LETTERS.substring(typed.size(), typed.size() + 1));
      return typed.get(typed.size() - 1);
    }

    private String pick(String... choices) {
      return choices[random.nextInt(choices.length)];
    }
  }
}
