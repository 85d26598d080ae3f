package picaterm.workstation.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.record.Idn;
import picaterm.workstation.Desk;
import picaterm.workstation.view.PickList;

class LinkPickerTest {
  @Test
  void anOldExactHeadingIsNotLostAmongNewerRecordsWithItsWords(@TempDir Path folder) {
    StringBuilder records = new StringBuilder();
    records.append(record(0, "Tp1", "028A $dIda$aAmsel")).append(record(1, "Ts1", "041A $aMoos"));
    for (int n = 2; n < 1000; n += 2) {
      records.append(record(n, "Tp1", "028A $dIdalie$aAmselmann"));
      records.append(record(n + 1, "Ts1", "041A $aRotes Moos"));
    }
    try (Desk desk = new Desk(folder)) {
      desk.load(records.toString());
      desk.type("e");
      assertThat(names(desk, "3000", "Amsel, Ida")).startsWith("Amsel, Ida", "Amselmann, Idalie");
      assertThat(names(desk, "3000", "Amsel")).startsWith("Amsel, Ida", "Amselmann, Idalie");
      assertThat(names(desk, "5550", "Moos")).startsWith("Moos", "Rotes Moos");
    }
  }

  @Test
  void noTypedTextMakesAFaultyQuery(@TempDir Path folder) {
    try (Desk desk = new Desk(folder)) {
      desk.load(record(0, "Tp1", "028A $dIda$aAmsel") + record(1, "Tb1", "029A $aHaus von Aach"));
      desk.type("e");
      assertThat(names(desk, "3100", "{von")).startsWith("Haus von Aach");
      for (String number : List.of("3000", "3100", "5550", "4180")) {
        for (String text :
            List.of(
                "",
                ",",
                ", Ida",
                "a,b,c,",
                "?",
                "\"",
                "\\",
                "[",
                "(und",
                "@",
                "Der @",
                "{von",
                "א\"",
                "-",
                "a ".repeat(100),
                "ä".repeat(200),
                "ﷺ".repeat(200),
                "a".repeat(5000))) {
          assertThatCode(() -> names(desk, number, text))
              .as("%s %s", number, text)
              .doesNotThrowAnyException();
        }
      }
    }
  }

  private static String record(int n, String type, String heading) {
    return "002@ $0%s\n003@ $0%s\n%s\n\n"
        .formatted(type, Idn.complete(Integer.toString(700_000_000 + n)), heading);
  }

  private static List<String> names(Desk desk, String number, String wanted) {
    PickList list = desk.workstation().assistant().linkTargets(number + " " + wanted, "Aa", wanted);
    return list.sections().get(0).entries().stream().map(PickList.Entry::code).toList();
  }
}
