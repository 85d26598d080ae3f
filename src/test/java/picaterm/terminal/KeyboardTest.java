package picaterm.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyboardTest {
  private static List<Event> cut(String input) {
    List<Event> events = new ArrayList<>();
    KeyCutter cutter = new KeyCutter(events::add);
    input.chars().forEach(c -> cutter.accept((char) c));
    cutter.giveUp();
    return events;
  }

  @ParameterizedTest
  @CsvSource({
    "[A,up",
    "OA,up",
    "OB,down",
    "OC,right",
    "OD,left",
    "[1;5D,ctrl+left",
    "[1;2C,shift+right",
    "OP,f1",
    "[11~,f1",
    "[[A,f1",
    "OQ,f2",
    "[12~,f2",
    "[[B,f2",
    "OR,f3",
    "[13~,f3",
    "[[E,f5",
    "[15~,f5",
    "[18~,f7",
    "[21~,f10",
    "[24~,f12",
    "[H,home",
    "OH,home",
    "[1~,home",
    "[7~,home",
    "[F,end",
    "OF,end",
    "[4~,end",
    "[8~,end",
    "[1;5H,ctrl+home",
    "[3~,delete",
    "[5~,page-up",
    "[6~,page-down",
    "[Z,shift+tab",
    "OM,keypad-enter",
    "[1;3D,alt+left",
    "b,alt+b",
    "<,alt+<"
  })
  void namesTheCodesOfCommonTerminalsAsKeymapsDo(String code, String name) {
    assertThat(cut("\033" + code + "x"))
        .containsExactly(Key.named(name).orElseThrow(), new Key("x"));
  }

  @Test
  void namesSingleCharacters() {
    assertThat(cut("ü𠮷\r\n\n\t\177\b\023\033\033"))
        .extracting(event -> ((Key) event).name())
        .containsExactly(
            "ü", "𠮷", "enter", "enter", "tab", "backspace", "backspace", "ctrl+s", "esc", "esc");
  }

  @Test
  void anUnknownCodeIsNeitherEscNorText() {
    assertThat(cut("\033[99~\033[?1;2c\033[I\033[99999999999;9999999999R\033[<0;1;1Mx\033[1;"))
        .containsExactly(new Key("x"));
  }

  @Test
  void aPasteIsOneEventWithoutControlCharacters() {
    assertThat(cut("\033[200~0500 Aa\r4000 Moos\tFarn\r\n\033[31mrot\023\033[201~x"))
        .containsExactly(new Event.Paste("0500 Aa\n4000 Moos Farn\nrot"), new Key("x"));
  }

  @Test
  void noPartOfAnOversizedPasteRunsAsKeys() {
    assertThat(cut("\033[200~" + "a\r".repeat(KeyCutter.PASTE_LIMIT) + "\033[201~x"))
        .containsExactly(Event.Signal.PASTE_TOO_LARGE, new Key("x"));
  }

  @Property(tries = 300, seed = "2")
  void noInputTypesAControlCharacter(
      @ForAll @Chars({0x1B, '[', 'O', '1', '2', ';', '~', 'A', 'R', 'M', '<', 0x9B, 0x7F, 3})
          String input) {
    assertThat(cut(input))
        .noneMatch(event -> event.toString().chars().anyMatch(Character::isISOControl));
  }

  @Test
  void aLoneEscArrivesWithoutAnotherKey() {
    Wire wire = new Wire(new Size(80, 24));
    try (Keyboard keyboard = Keyboard.open(wire, key -> key.name().equals("ctrl+c"))) {
      wire.send("\003\033");
      assertThat(keyboard.next()).isEqualTo(new Key("esc"));
      wire.hangUp();
      assertThat(keyboard.next()).isEqualTo(Event.Signal.END_OF_INPUT);
    }
  }
}
