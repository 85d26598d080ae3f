package picaterm.cli.line;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.cli.call.Call;
import picaterm.cli.call.Console;
import picaterm.cli.call.Environment;
import picaterm.cli.call.Setting;
import picaterm.cli.call.Settings;
import picaterm.workstation.Workstation;

class PromptTest {
  @TempDir Path home;

  @Test
  void aRefusedTextBecomesTheDraftAndItsLinesCanBeTakenOver() throws IOException {
    assertThat(type("e\r0500 Aa\r9z99 x\r4000 Mühle!!\r.\r=1\r=7\r=3-3\r.\r"))
        .containsSubsequence(
            "Fehler: Zeile 2",
            "  2  9z99 x\n  3  4000 Mühle!!\n",
            "Fehler: Der Entwurf hat die Zeilen 1 bis 3",
            "OK\n",
            "\n0500 Aa\n4000 Mühle!!\n");
  }

  @Test
  void aFailureDoesNotEndTheSessionAndAnUnfinishedTextIsNotSaved() throws IOException {
    assertThat(type("frob\re\r0500 Aa\r4000 Moos\r"))
        .contains("Nichts gespeichert")
        .doesNotContain("OK\n");
  }

  @Test
  void theHistoryIsKeptAcrossStarts() throws IOException {
    type("f tit moos\r");
    assertThat(type("\u0010\r")).contains("S1: 0 Treffer");
  }

  @Test
  void theLineThatIsFetchedIsTheOneOfThePresentNumber() throws IOException {
    assertThat(type("e\r0500 Aa\r4000 Moos\r4201 Notiz\r.\rk\r=1\r\u0010 : Roman\r\u0010\r.\r"))
        .contains("\n0500 Aa\n4000 Moos : Roman\n4201 Notiz\n");
  }

  /** All that the program printed, on both streams, when these keys were typed. */
  private String type(String keys) throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Environment environment =
        new Environment(
            new ByteArrayInputStream(keys.getBytes(UTF_8)),
            printed,
            printed,
            "01",
            Map.of("HOME", home.toString()),
            "ida",
            Optional.empty(),
            Clock.systemUTC());
    Console console = new Console(environment);
    Map<Setting, String> options = Map.of(Setting.CATALOG, home.resolve("books").toString());
    Call call = new Call(environment, Settings.read(environment, options, console), console);
    Terminal terminal =
        new DumbTerminal("test", "xterm", environment.in(), OutputStream.nullOutputStream(), UTF_8);
    terminal.setSize(new Size(80, 24));
    try (Catalog catalog = call.openCatalog(Call.IfMissing.MAKE_EMPTY)) {
      Workstation workstation = call.workstation(catalog);
      try (Prompt prompt = new Prompt(terminal, workstation, console, environment.historyFile())) {
        new LineMode(workstation, prompt, console).run();
      }
    }
    return printed.toString(UTF_8);
  }
}
