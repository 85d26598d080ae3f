package picaterm.tui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Account;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.settings.SiteFiles;
import picaterm.sru.LocalServer;
import picaterm.text.Language;
import picaterm.training.Classroom;
import picaterm.training.School;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.workstation.AtDesk;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

/** A trainee types the lessons. The remote targets are a local server, which must not be asked. */
class LessonsOnScreenTest extends AtDesk {
  private static final User TRAINEE = new User("kurs01", "1140", 1, Role.TRAINEE);
  private static final String SAVE = Keys.ctrl('s');

  @TempDir Path folder;

  private final LocalServer server = new LocalServer();

  @AfterEach
  void stopServer() {
    server.close();
  }

  private Seat seat(User user) {
    desk.catalog().accounts().add(new Account(TRAINEE, "", List.of()));
    return new Seat(
        new Workstation(
            desk.catalog(),
            user,
            Language.GERMAN,
            new Workplace(
                SiteFiles.PACKED,
                Optional.empty(),
                List.of(server.target("dnb"), server.target("gnd"))),
            Optional.of(new School(new Classroom(Clock.systemUTC()), folder, name -> folder))));
  }

  @Test
  void theLessonAnswersForTheGndAndForNothingElse() {
    try (Seat seat = seat(TRAINEE)) {
      seat.command("lek 14");
      assertThat(seat.command("ext gnd per kiebitz, clara").screen())
          .contains("2 Treffer", "Fotografin");
      assertThat(seat.command("hol 1").screen()).contains("Noch nicht", "Der Name allein");
      assertThat(
              seat.command("ext gnd kieb? und (fotografin oder malerin)").command("hol").screen())
          .contains("Richtig!", "Erfundener Beispielsatz", "2/2");
      seat.command("e").press("Aa\r1100 1965\r4000 Meine Jahre im Ried\r3000 Reiher");
      assertThat(seat.press(Keys.ctrl('l'), Keys.ctrl('l')).screen()).contains("1790", "1904");
      assertThat(seat.press(Keys.DOWN, Keys.ENTER, SAVE).screen())
          .contains("Lektion 14 ist bestanden");
      assertThat(seat.command("ext dnb kiebitz").screen()).contains("0 Treffer");
      assertThat(seat.command("ext kiebitz").screen()).contains("gnd: 2 Treffer");
      assertThat(server.requests()).isEmpty();
      seat.command("lek ende").command("ext gnd kiebitz");
      assertThat(server.requests()).hasSize(1);
    }
    assertThat(desk.catalog().count()).isZero();
  }

  @Test
  void aLinkedPersonPassesAndAnItemsNumberAsAStemDoesNot() {
    try (Seat seat = seat(TRAINEE)) {
      seat.command("lek 11").command("e n").press(Keys.paste("Tp1\n100 Häher, Paul"), SAVE);
      seat.command("e").press("Qdxe\r0701 EB 2026/40\r4000 Nachlass Paul Häher\r3000 Häher");
      assertThat(seat.press(Keys.ctrl('l'), Keys.ENTER, SAVE).screen()).contains("Richtig!");
      seat.command("e").press("Haxe\r0701 EB 2026/17-A.02.0001\r4000 Nebel", SAVE);
      assertThat(seat.screen()).contains("Noch nicht");
      assertThat(seat.command("k").press(Keys.f(4), Keys.f(4)).screen())
          .contains("- 7100 EB 2026/17-A.02.0001.0001", "+ 0701 EB 2026/17-A.02");
    }
  }

  @Test
  void aTraineeMergesFromAListAndCanTakeTheLessonAgain() {
    try (Seat seat = seat(TRAINEE)) {
      for (int round = 0; round < 2; round++) {
        seat.command("lek 15").command("f per kranich und bbg tp?");
        assertThat(seat.command("uml").screen()).contains("Dublette", "Zielsatz");
        assertThat(seat.press("t", "j").screen()).contains("Noch nicht", "uml zurueck");
        seat.command("uml zurueck").command("f per kranich und bbg tp?").command("uml");
        assertThat(seat.press("j").screen()).contains("Richtig!", "2/2");
        seat.command("f tit haff").command("uml 9900009231 9900009223");
        assertThat(seat.press(" ", "j").screen()).contains("Lektion 15 ist bestanden", "96 Seiten");
      }
    }
    assertThat(desk.catalog().count()).isZero();
  }

  @Test
  void theClassListOffersNoKeysForRecords() {
    try (Seat seat = seat(Desk.IDA)) {
      assertThat(seat.command("kurs").screen()).contains("kurs01").doesNotContain("F5", "F7");
    }
  }
}
