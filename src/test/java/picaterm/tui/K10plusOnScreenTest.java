package picaterm.tui;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.directory.Profile;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Progress;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

class K10plusOnScreenTest {
  private static final String SAVE = "\023";

  @Test
  void aBookWithACopyIsCataloguedFromTheMasks(@TempDir Path folder) {
    Catalog.create(folder, Profile.K10PLUS, List.of(), Desk.IDA, Clock.systemUTC());
    try (Catalog catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE);
        Seat seat =
            new Seat(
                new Workstation(
                    catalog, Desk.IDA, Language.GERMAN, Workplace.of(SiteFiles.PACKED)))) {
      seat.command("e buch")
          .press("2018", DOWN.repeat(6), END, "Amsel, Ida$BVerfasserIn$4aut")
          .press(
              DOWN.repeat(2), END, "Moose$dein Lehrbuch", DOWN.repeat(2), END, "Bonn$nFink", SAVE);
      seat.command("e e1");
      assertThat(seat.screen()).contains("E001 z").doesNotContain("7001");
      seat.press("A 12$du", SAVE).command("f sig a 12 und per amsel, ida");
      assertThat(seat.body().replaceAll("\\d\\d-\\d\\d-\\d\\d", "DATE"))
          .contains(
              """
              1100 2018
              1500 ger
              1505 $erda
              3000 Amsel, Ida$BVerfasserIn$4aut
              4000 Moose$dein Lehrbuch
              4030 Bonn$nFink
              E001 DATE : z
              7100 $aA 12$du
              """);
    }
  }
}
