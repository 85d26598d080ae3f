package picaterm.tui;

import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.END;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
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

  private static final String TABLE = "\024";
  private static final String LINK = "\014";

  private Catalog catalog;
  private Seat seat;

  @BeforeEach
  void sitDown(@TempDir Path folder) {
    Catalog.create(folder, Profile.K10PLUS, List.of(), Desk.IDA, Clock.systemUTC());
    catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE);
    seat =
        new Seat(
            new Workstation(catalog, Desk.IDA, Language.GERMAN, Workplace.of(SiteFiles.PACKED)));
  }

  @AfterEach
  void leave() {
    seat.close();
    catalog.close();
  }

  @Test
  void aBookWithACopyIsCataloguedFromTheMasks() {
    seat.command("e buch")
        .press("2018", DOWN.repeat(6), END, "Amsel, Ida$BVerfasserIn$4aut")
        .press(DOWN.repeat(2), END, "Moose$dein Lehrbuch", DOWN.repeat(2), END, "Bonn$nFink", SAVE);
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

  @Test
  void aRoleIsEnteredInTheNetworksWording() {
    seat.command("e").press("Aau\r3010 Amsel, Ida", TABLE, "edt\r");
    assertThat(seat.draft()).contains("3010 Amsel, Ida$BHerausgeberIn$4edt");
  }

  @Test
  void aCopysLinesTakeCodesAndLinks() {
    seat.command("e sachbegriff").press("Laubmoose", SAVE);
    seat.command("e").press("Aau\r4000 Moose", SAVE).command("e e1");
    seat.press("A 12");
    assertThat(seat.screen()).contains("$f Standort  $a Signatur  $d Ausleihindikator");
    seat.press(TABLE, "Verlust\r", "\r6801 Laubmoose", LINK, "\r");
    assertThat(seat.draft()).contains("7100 $aA 12$dz\n").containsPattern("6801 !\\w+!Laubmoose");
    assertThat(seat.press("\r8100 12", TABLE).screen()).contains("keine Tabelle");
    assertThat(seat.press(SAVE).command("s p").screen()).contains("209A/01 $aA 12$dz$x00");
  }
}
