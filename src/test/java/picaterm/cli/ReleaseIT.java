package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The release archive, unpacked far from the checkout. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReleaseIT {
  private static final String ARCHIVE =
      Path.of(System.getProperty("release")).toAbsolutePath().toString();

  @TempDir static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    assertThat(sh("mkdir 'my apps' && tar xzf \"$0.tar.gz\" -C 'my apps' --strip-components=1"))
        .isEmpty();
  }

  @Test
  void itRunsWithoutBuildingAndSaysNothingButItsAnswer() throws Exception {
    assertThat(sh("'my apps/picaterm' --version")).matches("picaterm \\d\\S*\n");
    assertThat(sh("'my apps/picaterm' init --sample")).hasLineCount(1);
    assertThat(sh("echo 'f idn 9900000102' | 'my apps/picaterm' run"))
        .startsWith("S1: 1 Treffer")
        .contains("100 Amsel, Ida");
  }

  @Test
  void theCompletionFileIsFilledIn() throws Exception {
    assertThat(
            sh(
                "cd 'my apps' && bash -c '. ./completion.bash; COMP_WORDS=(picaterm --theme amb)"
                    + " COMP_CWORD=2; _picaterm; echo \"$COMPREPLY\"'"))
        .isEqualTo("amber\n");
  }

  @Test
  void theModulesThatTheManualNamesAreEnough() throws Exception {
    String modules =
        found("(java\\.base,\\S+)", Files.readString(Path.of("docs/install.md"))).get(0);
    assertThat(
            sh(
                "echo 'maske; f per amsel; dow marcxml' | JAVA_OPTS=--limit-modules="
                    + modules
                    + " 'my apps/picaterm' run --catalog trimmed"))
        .contains("nachlass", "Treffer", "geschrieben");
  }

  @Test
  void theListOfLicencesNamesExactlyTheLibraries() throws IOException {
    assertThat(found("`([\\w-]+)`", licences())).containsExactlyInAnyOrderElementsOf(libraries());
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryComesWithTheTextOfItsLicence(String library) throws IOException {
    List<Path> texts = new ArrayList<>();
    Path own = lib().resolve("licences").resolve(library);
    if (Files.exists(own)) {
      try (Stream<Path> files = Files.walk(own)) {
        files.filter(file -> file.getFileName().toString().contains("LICENSE")).forEach(texts::add);
      }
    }
    for (String row : found("(?m)^(\\|.*`" + library + "`.*)", licences())) {
      for (String name : found("\\[(.+?)]", row)) {
        texts.add(lib().resolve(found("\\[" + name + "]: (.*)", licences()).get(0)));
      }
    }
    assertThat(texts)
        .as(library)
        .allSatisfy(text -> assertThat(text).content().doesNotContain("${"))
        // Some jars only point to their licence. Every whole one speaks of warranty.
        .anySatisfy(text -> assertThat(text).content().containsIgnoringCase("warrant"));
  }

  @Test
  void everyLicenceAndNoticeInAJarIsLaidOpen() throws IOException {
    for (Path jar : jars()) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
            .filteredOn(name -> name.matches("(?i).*(licen[cs]e|notice|copying).*(?<!\\.class)"))
            .allSatisfy(
                name ->
                    assertThat(lib().resolve("licences/" + library(jar) + "/" + name)).exists());
      }
    }
  }

  @Test
  void bothArchivesHoldTheSameFiles() throws Exception {
    try (ZipFile zip = new ZipFile(ARCHIVE + ".zip")) {
      List<String> names =
          zip.stream().map(ZipEntry::getName).filter(name -> !name.endsWith("/")).toList();
      assertThat(sh("tar tzf \"$0.tar.gz\" | grep -v '/$'").lines()).hasSameElementsAs(names);
      assertThat(names)
          .map(name -> name.substring(name.indexOf('/') + 1))
          .contains(
              "picaterm.cmd",
              "completion.bash",
              "docs/program.md",
              "keymaps/winibw.keys",
              "screens/lists.layout");
    }
  }

  /** Stdout and stderr of a script that must succeed, in which $0 is the archives' common name. */
  private static String sh(String script) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script, ARCHIVE).directory(home.toFile());
    for (String kind : List.of("CONFIG", "DATA", "STATE")) {
      builder.environment().put("XDG_" + kind + "_HOME", home.resolve(kind).toString());
    }
    Process shell = builder.redirectErrorStream(true).start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(output).isZero();
    return output;
  }

  static List<String> libraries() throws IOException {
    return jars().stream().map(ReleaseIT::library).toList();
  }

  private static List<Path> jars() throws IOException {
    try (Stream<Path> files = Files.list(lib())) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private static String library(Path jar) {
    return jar.getFileName().toString().replaceFirst("-\\d.*", "");
  }

  private static Path lib() {
    return home.resolve("my apps/lib");
  }

  private static String licences() throws IOException {
    return Files.readString(lib().resolve("licences.md"));
  }

  private static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
