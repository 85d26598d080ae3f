package picaterm.tui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static picaterm.sru.LocalServer.response;
import static picaterm.tui.Keys.DOWN;
import static picaterm.tui.Keys.ENTER;
import static picaterm.tui.Keys.ESC;
import static picaterm.tui.Keys.ctrl;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.marc4j.MarcStreamReader;
import org.marc4j.MarcXmlWriter;
import picaterm.catalog.Role;
import picaterm.catalog.User;
import picaterm.record.Corpus;
import picaterm.settings.SiteFiles;
import picaterm.sru.LocalServer;
import picaterm.text.Language;
import picaterm.training.Classroom;
import picaterm.training.School;
import picaterm.tui.ScreenSettings;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

/** In an empty catalogue, with a GND on the loopback address that has parts of real records. */
class GndLinkTest {
  private static final String GOETHE =
      """
      002@ $0Tpz
      003@ $0118540238
      007K $agnd$0118540238
      028A $dJohann Wolfgang$cvon$aGoethe
      041R $aSchriftsteller$4berc
      060R $a1749$b1832$4datl""";
  private static final String TERM =
      "002@ $0Ts1\n003@ $0040022145\n007K $agnd$04002214-6\n041A $aAnthologie";
  private static final String ALGEBRA =
      "002@ $0Ts1\n003@ $0040011569\n007K $agnd$04001156-2\n041A $aAlgebra";
  private static final String LINKED = "3000 !118540238!Goethe, Johann Wolfgang$cvon [Tpz]$4aut|";

  private final LocalServer server = new LocalServer();
  @TempDir Path practice;
  private Desk desk;
  private Seat seat;

  @BeforeEach
  void sitDown(@TempDir Path folder) {
    desk = new Desk(folder);
    server.answer(request -> response(TERM, GOETHE));
    begin("winibw");
  }

  private Workstation workstation(User user) {
    return new Workstation(
        desk.catalog(),
        user,
        Language.GERMAN,
        new Workplace(SiteFiles.PACKED, Optional.empty(), List.of(server.target("gnd"))),
        Optional.of(new School(new Classroom(Clock.systemUTC()), practice, name -> practice)));
  }

  private void begin(String keymap) {
    seat =
        new Seat(
            workstation(Desk.IDA),
            new ScreenSettings(SiteFiles.PACKED, keymap, "classic", Optional.empty()));
    seat.command("e").press("Aa\r1100 1950\r4000 Briefe\r");
  }

  @AfterEach
  void leave() {
    seat.close();
    desk.close();
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"winibw", "emacs", "vt"})
  void aNameIsFoundTakenOverAndLinked(String keymap) {
    seat.press(ESC, "j").close();
    begin(keymap);
    assertThat(seat.press("3000 Goethe, J. W.$4aut", ctrl('l')).row(-1))
        .contains("Strg+L In der GND suchen");
    assertThat(server.requests()).isEmpty();
    assertThat(seat.press(ctrl('l')).screen())
        .contains("GND: 1 Treffer", "1749-1832  118540238  [Tpz]  Schriftsteller")
        .doesNotContain("Anthologie");
    assertThat(server.requests().get(0))
        .contains("per=\"Goethe\" and ((bbg=\"Tp*\") or (bbg=\"Tn*\"))");
    assertThat(desk.catalog().count()).isZero();
    assertThat(seat.press(ENTER).cursor()).isEqualTo(LINKED);
    assertThat(desk.stored("118540238").value("007K", '0')).contains("118540238");
  }

  @ParameterizedTest
  @ValueSource(strings = {"!118540238!", "118540238", "https://d-nb.info/gnd/118540238"})
  void anUnknownNumberOffersTheGnd(String number) {
    assertThat(seat.press("3000 " + number + "$4aut").screen())
        .contains("Strg+L holt 118540238 aus der GND");
    assertThat(seat.press(ctrl('l')).screen()).contains("hier unbekannt");
    assertThat(server.requests()).isEmpty();
    assertThat(seat.press("j", ENTER).cursor()).isEqualTo(LINKED);
    assertThat(seat.press(ctrl('s')).screen()).contains("OK");
  }

  @Test
  void aLetterGetsARealPersonThatComesAsMarc() throws IOException {
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    try (InputStream in = Files.newInputStream(Corpus.file("gnd/ada-lovelace.mrc"))) {
      MarcXmlWriter.writeSingleRecord(new MarcStreamReader(in, "UTF-8").next(), xml);
    }
    String record = xml.toString(UTF_8).replaceFirst("<\\?xml.*?>", "");
    server.answer(request -> response("").replace(LocalServer.xml(""), record));
    seat.press(ESC, "j").command("e");
    seat.press("Daxe\r1100 1843\r4000 Brief an Charles Babbage\r3000 Lovelace, Ada$4aut");
    assertThat(seat.press(ctrl('l'), ctrl('l')).screen())
        .contains("1815-1852  119232022", "Mathematikerin");
    assertThat(seat.press(ENTER).cursor()).startsWith("3000 !119232022!Lovelace, Ada [Tp1]$4aut");
    assertThat(seat.press(ctrl('s')).screen()).contains("OK");
    assertThat(seat.command("f per byron, ada und bbg d?").screen()).contains("Charles Babbage");
  }

  @Test
  void aReaderMaySearchButNotTakeOver() {
    Workstation reader = workstation(new User("gast", "1140", 1, Role.READER));
    assertThat(Desk.text(reader.execute("ext gnd goethe"))).contains("2 Treffer");
    assertThat(reader.execute("hol 2").failed()).isTrue();
    assertThat(desk.catalog().count()).isZero();
  }

  @Test
  void aTraineeStoresInThePracticeCatalogue() {
    try (Seat trainee = new Seat(workstation(new User("kurs01", "1140", 1, Role.TRAINEE)))) {
      trainee.command("e").press("Aa\r3000 Goethe$4aut", ctrl('l'), ctrl('l'), ENTER);
      assertThat(trainee.cursor()).isEqualTo(LINKED);
      assertThat(trainee.press(ESC, "j").command("f nid 118540238").screen())
          .contains("100 Goethe");
    }
    assertThat(desk.catalog().count()).isZero();
  }

  @Test
  void aKnownGndNumberIsLinkedWithoutAsking() {
    desk.load(ALGEBRA);
    assertThat(seat.press("5100 !4001156-2!").cursor()).isEqualTo("5100 !040011569!Algebra [Ts1]|");
    assertThat(seat.press("\r5101 4001156-2", ctrl('l')).cursor())
        .isEqualTo("5101 !040011569!Algebra [Ts1]|");
    assertThat(seat.press("\r3000 4001156-2", ctrl('l')).screen()).contains("verlangt Tp, Tn");
    assertThat(server.requests()).isEmpty();
  }

  @Test
  void aRecordThatIsHereIsNotReplaced() {
    desk.load(GOETHE.replace("Schriftsteller", "Dichter"));
    assertThat(seat.press("3000 Goethe$4aut", ctrl('l'), ctrl('l'), DOWN, ENTER).cursor())
        .isEqualTo(LINKED);
    assertThat(desk.stored("118540238").value("041R", 'a')).contains("Dichter");
  }

  @Test
  void aNumberThatAnotherRecordHasIsNotLinked() {
    desk.load("002@ $0Aa\n003@ $0118540238\n021A $aMoosbuch");
    assertThat(seat.press("3000 Goethe", ctrl('l'), ctrl('l'), ENTER).screen())
        .contains("gehört hier einem anderen", "3000 Goethe\n");
  }

  @Test
  void beginningsAreTriedAfterWholeWordsAndOtherWordsCanFollow() {
    server.answer(request -> request.contains("Goet*") ? response(GOETHE) : response());
    assertThat(seat.press("3000 Göte", ctrl('l'), ctrl('l')).screen()).contains("GND: 0 Treffer");
    assertThat(seat.press(ctrl('l'), "Goet\r").screen()).contains("1749-1832");
    assertThat(seat.press(ESC).cursor()).isEqualTo("3000 Göte|");
  }

  @Test
  void offlineTheDraftStays() {
    server.close();
    assertThat(seat.press("3000 Goethe", ctrl('l'), ctrl('l')).screen())
        .contains("gnd ist nicht erreichbar", "Neu anlegen");
    assertThat(seat.press(ESC).cursor()).isEqualTo("3000 Goethe|");
  }

  @ParameterizedTest
  @ValueSource(ints = {27, 3})
  void escAndCtrlCStopASilentServer(int key) {
    server.answer(
        request -> {
          seat.wire().send(Character.toString(key));
          return "";
        });
    assertThat(seat.press("3000 Goethe$4aut", ctrl('l'), ctrl('l')).screen())
        .contains("Abgebrochen");
    server.answer(request -> response(GOETHE));
    assertThat(seat.press(ctrl('l'), ENTER).cursor()).isEqualTo(LINKED);
  }
}
