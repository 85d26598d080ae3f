package picaterm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picaterm.cli.Shell.Result;
import picaterm.cli.call.SruSettings;
import picaterm.cli.subcommand.Program;
import picaterm.cli.subcommand.ScreenCommand;
import picaterm.settings.SettingLines;
import picaterm.settings.TextFile;
import picocli.CommandLine.ParseResult;

/** The manual's examples run as printed, and its links lead somewhere. */
class ManualTest {
  private static final Path README = Path.of("README.md");

  private Shell shell;

  @BeforeEach
  void logIn(@TempDir Path home) {
    shell = new Shell(home);
  }

  @Test
  void theScriptEntersFindsAndDeletesItsLetter() throws IOException {
    String out = run(example("program.md", "## Scripts") + "ver geloescht\n");
    assertThat(out)
        .containsSubsequence("OK", "4000 Brief an Otto Fink", "S1: 1 Treffer", "S2: 1 Treffer");
  }

  @Test
  void theSettingsFileIsObeyed() throws IOException {
    shell.file(".config/picaterm/settings", example("program.md", "## Options and settings"));
    assertThat(run("e\n0500 Aa\n4000 Moos\n.\n")).contains(" 1250:01-04-26");
    assertThat(shell.home().resolve("archive")).isNotEmptyDirectory();
  }

  @Test
  void theLessonCanBePassedAndCatchesItsMistake() throws IOException {
    String lesson = shell.file("example.lesson", example("training.md", "## Writing a lesson"));
    Result result = shell.call("class", "verify", lesson);
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out() + result.err()).contains("example");
  }

  @Test
  void theOpeningQueriesHaveHitsInTheSample() throws IOException {
    String queries = example("search.md", "# Searching");
    assertThat(found("(?m)^S\\d+: (\\d+) Treffer", run(queries)))
        .hasSize((int) queries.lines().count())
        .doesNotContain("0");
  }

  @Test
  void everyQueryInTheTextIsUnderstood() throws IOException {
    String keys = "tit|tst|per|jah|bbg|cod|ser|hat";
    List<String> queries = found("`(?:f |(?=(?:" + keys + ") ))([^`]+)`", page("search.md"));
    assertThat(queries).hasSizeGreaterThan(10);
    assertThat(found("(?m)^(S\\d+): \\d+ Treffer", run("f " + String.join("\nf ", queries))))
        .hasSameSizeAs(queries);
  }

  /** In their order on the page; the last takes back the one before it. */
  @Test
  void theBatchChangesDoWhatTheTableSays() throws IOException {
    run("e\n0500 Aa\n3000 !9900000129!\n4000 Moos\n4030 Lipzig\n4201 mit text\n.\n");
    List<String> changes =
        commands("editor.md", "ers").stream()
            .map(change -> change.replace("sN", "s1"))
            .map(change -> change.replace("OLD", "9900000129").replace("NEW", "9900000110"))
            .map(change -> "f tit moos; " + change + "\n")
            .toList();
    changes.subList(0, changes.size() - 1).forEach(change -> run(change + "j\n"));
    assertThat(run("f tit moos"))
        .contains("3000 !9900000110!Fink", "4030 Leipzig", "4201 Geschenk")
        .doesNotContain("mit text");
    run(changes.get(changes.size() - 1));
    assertThat(run("f tit moos")).contains("4201 mit text", "4201 Geschenk");
  }

  @Test
  void theVersionCommandsDoWhatTheTableSays() throws IOException {
    String correct = "k\n0500 Aa\n4000 Moos : %s\n.\n";
    run("e\n0500 Aa\n4000 Moos\n.\n" + correct.formatted("Roman") + correct.formatted("Lyrik"));
    List<String> shown = new ArrayList<>();
    for (String command : commands("editor.md", "ver")) {
      shown.add(run("f tit moos; " + command.replace("IDN …", "9900000129")));
    }
    assertThat(shown.get(1)).contains("4000 Moos : Roman", "4000 Moos : Lyrik");
    assertThat(run("f tit moos")).contains("4000 Moos : Roman");
  }

  @Test
  void theQuickReferencesFirstStepsWork() throws IOException {
    assertThat(run(example("kurzreferenz.md", "## Zum Ausprobieren")))
        .contains("Amsel, Ida", "028A ");
  }

  /**
   * In their order on the page. The screen and the server would not end, so they are only parsed.
   */
  @ParameterizedTest
  @MethodSource("pagesWithCalls")
  void everyPrintedCallSucceeds(Path page) throws Exception {
    Shell author = new Shell(shell.home().resolve("author"));
    for (String file : List.of("dump.dat.gz", "records.dat.gz")) {
      author.call("export", "--to", "normalized", "-o", shell.path(file));
    }
    shell.file(
        "ida.pub",
        PublicKeyEntry.toString(
            KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256).getPublic()));
    for (String call : calls(page)) {
      List<String> words = new ArrayList<>();
      for (String word : found("('[^']*'|\\S+)", call)) {
        boolean isPath =
            word.matches("[\\w-]+(\\.[a-z]+)+") || String.join(" ", words).endsWith("--catalog");
        words.add(isPath ? shell.path(word) : word.replace("'", ""));
      }
      String[] arguments = words.toArray(String[]::new);
      ParseResult parsed = Program.parser(new ScreenCommand(), name -> true).parseArgs(arguments);
      if (parsed.isVersionHelpRequested()
          || (parsed.hasSubcommand() && !call.startsWith("serve"))) {
        Result result = shell.call(arguments);
        assertThat(result.exit()).as("%s: %s", call, result.err()).isZero();
      }
    }
  }

  @Test
  void theMessageAboutABrokenRecordIsTheProgramsOwn() throws IOException {
    String file = shell.file("a.plain", "021A $aMoos\n02!A $aFarn\n");
    assertThat(shell.call("convert", "--to", "plain", file).err().replace(file, "a.plain"))
        .startsWith(example("formats.md", "## Broken records"));
  }

  @Test
  void theRemoteCataloguesAreValidSettings() throws IOException {
    assertThat(
            SruSettings.providers(
                    SettingLines.read(new TextFile("sru.md", example("sru.md", "## Targets"))),
                    Map.of())
                .names())
        .containsExactly("swb", "dnb", "gnd", "zdb", "k10plus");
  }

  @Test
  void theMarcRuleIsOneOfTheMapping() throws IOException {
    assertThat(Path.of("src/main/resources/picaterm/marc/title.tsv"))
        .content()
        .contains(example("marc.md", "## The mapping"));
  }

  @Test
  void theMarcRelationIsWrittenAsPrinted() throws IOException {
    shell.pipe(
        "002@ $0Tp1\n003@ $019\n065R $9040743357$7Tg1$Agnd$04074335-4$aLondon$4ortg\n",
        "import",
        "-");
    assertThat(run("f idn 19; s m"))
        .containsIgnoringWhitespaces(example("marc.md", "## Authority records"));
  }

  @Test
  void theAddedFieldReadsItsExample() throws IOException {
    String entry = found("(?s)```json\n(.*?)```", page("directories.md")).get(0);
    String directory = shell.file("own.json", "{\"fields\": {" + entry + "}}");
    String line = "4790 " + found("\"_example\": \"(.*?)\"", entry).get(0);
    assertThat(
            shell
                .pipe(line, "convert", "--directory", directory, "--from", "pica3", "--to", "plain")
                .out())
        .contains("047X $aLeinen$cbeschädigt");
  }

  @Test
  void theQuickReferenceNamesOnlyCommandsThatExist() throws IOException {
    List<String> commands =
        found(
            "`([a-z]+)[^`]*`(?=[^|\n]*\\|[^|\n]*\\|\n)",
            page("kurzreferenz.md").split("## Kommandos|## Suchen", -1)[1]);
    assertThat(commands).hasSizeGreaterThan(20);
    assertThat(run("h " + String.join("\nh ", commands))).contains(commands);
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(links(README).stream().map(Path::of)).containsAll(pages().stream().skip(1).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkAndAnchorResolves(Path page) throws IOException {
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length == 2) {
        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
      }
    }
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(README), files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static List<Path> pagesWithCalls() throws IOException {
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (!calls(page).isEmpty()) {
        pages.add(page);
      }
    }
    return pages;
  }

  /** The arguments of each indented call, without a comment or a redirection. */
  private static List<String> calls(Path page) throws IOException {
    return found("(?m)^ {4}(?:\\./)?picaterm(?: +|$)(.*?) *(?:[#>].*)?$", prose(page));
  }

  /** The table rows that begin with this command, with their optional parts. */
  private static List<String> commands(String page, String command) throws IOException {
    return found("(?m)^\\| `(" + command + "\\b[^`]*)` \\|", page(page)).stream()
        .map(row -> row.replaceAll("[\\[\\]]", ""))
        .toList();
  }

  private String run(String script) {
    Result result = shell.pipe(script, "run");
    assertThat(result.exit()).as(result.err()).isZero();
    return result.out();
  }

  /** The first indented block below a heading. */
  private static String example(String page, String heading) throws IOException {
    String block = "(?ms)^" + heading + "$.*?\n\n( {4}.*?\n)(?:\n\\S|\\z)";
    return found(block, page(page)).get(0).replaceAll("(?m)^ {4}", "");
  }

  private static String page(String name) throws IOException {
    return Files.readString(Path.of("docs", name));
  }

  private static List<String> links(Path page) throws IOException {
    return found("\\]\\((?!https?:)([^)]+)\\)", prose(page).replaceAll("`[^`\n]*`", ""));
  }

  private static List<String> anchors(Path page) throws IOException {
    return found("(?m)^#+ (.*)", prose(page)).stream()
        .map(
            heading ->
                heading
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
