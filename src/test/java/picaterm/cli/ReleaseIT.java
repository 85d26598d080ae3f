package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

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
  void theListOfLicencesNamesExactlyTheLibraries() throws IOException {
    Path lib = home.resolve("my apps/lib");
    List<String> listed =
        Pattern.compile("`([\\w-]+)`")
            .matcher(Files.readString(lib.resolve("licences.md")))
            .results()
            .map(name -> name.group(1))
            .toList();
    try (Stream<Path> files = Files.list(lib)) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar"))
                  .map(name -> name.replaceFirst("-\\d.*", "")))
          .containsExactlyInAnyOrderElementsOf(listed);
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
}
