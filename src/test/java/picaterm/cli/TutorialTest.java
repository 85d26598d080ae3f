package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.catalog.Catalog;
import picaterm.cli.Shell.Result;
import picaterm.settings.SiteFiles;
import picaterm.text.Language;
import picaterm.text.Progress;
import picaterm.tui.Keys;
import picaterm.tui.Seat;
import picaterm.workstation.Desk;
import picaterm.workstation.Workplace;
import picaterm.workstation.Workstation;

/**
 * Follows docs/einstieg.md from top to bottom. Its shell commands are run, and each table row is
 * typed at the full screen, which must then show whatever the row's result has in backticks.
 */
class TutorialTest {
  private static final Map<String, String> KEYS =
      Map.of(
          "Enter", Keys.ENTER,
          "Tab", Keys.TAB,
          "Umschalt+Tab", Keys.SHIFT_TAB,
          "Ende", Keys.END,
          "Esc", Keys.ESC,
          "Strg+L", Keys.ctrl('l'),
          "F7", Keys.f(7),
          "F10", Keys.f(10));

  @TempDir Path home;

  @Test
  void theStepsLeadFromAnEmptyCatalogueToAFindingAid() throws IOException {
    Shell shell = new Shell(home);
    Iterator<String> page = Files.readAllLines(Path.of("docs/einstieg.md")).iterator();
    while (page.hasNext()) {
      String line = page.next();
      if (line.startsWith("picaterm --catalog ")) {
        workAtTheScreen(home.resolve(line.substring(line.lastIndexOf(' ') + 1)), page);
      } else if (line.startsWith("picaterm ")) {
        run(shell, line);
      }
    }

    String records = run(shell, "picaterm export --catalog einstieg --to plain");
    assertThat(records.strip().split("\n\n"))
        .hasSize(7)
        .allMatch(record -> record.contains("$aErfundener Beispielsatz"));
    assertThat(records)
        .contains(
            "042B $aXA-DE",
            "060R $a1902$b1987$4datl",
            "021A $aDie @Moose der Heide$dein Wanderbuch$hMarta Stieglitz",
            "033A $pCelle$nHeideverlag",
            "034D $a96 Seiten");
    assertThat(shell.pipe(records, "validate", "-").out()).isEmpty();
    String[] units = {
      "Nachlass Marta Stieglitz", "Briefe", "NL 1-A.0001", "NL 1-A.0002", "NL 1-A.0003"
    };
    try (Stream<Path> printed = Files.list(home.resolve("downloads"))) {
      assertThat(Files.readString(printed.findAny().orElseThrow()).replaceAll("<[^>]*>", ""))
          .containsSubsequence(units)
          .contains("Fink, Otto");
    }
    assertThat(home.resolve("stieglitz.xml"))
        .content()
        .containsSubsequence(units)
        .contains("19330503", "19330612", "19340201", "Adressat", "Celle", "2 Blatt");
    assertThat(home.resolve("einstieg.backup")).isNotEmptyFile();
  }

  /** Takes the page's steps up to {@code ende}. */
  private void workAtTheScreen(Path folder, Iterator<String> page) {
    Workplace workplace =
        new Workplace(SiteFiles.PACKED, Optional.of(home.resolve("downloads")), List.of());
    try (Catalog catalog = Catalog.open(folder, Clock.systemUTC(), Progress.NONE);
        Seat seat = new Seat(new Workstation(catalog, Desk.IDA, Language.GERMAN, workplace))) {
      String row;
      do {
        row = page.next();
        if (row.startsWith("| ") && !row.startsWith("| Sie tippen")) {
          takeStep(seat, row);
        }
      } while (!row.startsWith("| `ende`"));
      seat.awaitEnd();
    }
  }

  private static void takeStep(Seat seat, String row) {
    String[] cells = row.split("\\|", -1);
    quoted(cells[1]).forEach(seat::press);
    for (String press : cells[2].strip().split(", ", -1)) {
      String[] words = press.split(" × ", -1);
      int times = words.length == 2 ? Integer.parseInt(words[0]) : 1;
      String key = words[words.length - 1];
      assertThat(KEYS).containsKey(key);
      seat.press(KEYS.get(key).repeat(times));
    }
    for (String shown : quoted(cells[3])) {
      assertThat(seat.screen()).as(row).contains(shown);
    }
  }

  /** Files and the catalogue are taken to be in the home folder. */
  private static String run(Shell shell, String line) {
    String[] words = line.substring("picaterm ".length()).split(" ", -1);
    for (int i = 1; i < words.length; i++) {
      if (words[i].contains(".") || words[i - 1].equals("--catalog")) {
        words[i] = shell.path(words[i]);
      }
    }
    Result result = shell.call(words);
    assertThat(result.exit()).as("%s: %s", line, result.err()).isZero();
    return result.out();
  }

  private static List<String> quoted(String cell) {
    return Pattern.compile("`([^`]+)`").matcher(cell).results().map(each -> each.group(1)).toList();
  }
}
