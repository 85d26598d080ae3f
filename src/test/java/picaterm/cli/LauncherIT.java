package picaterm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher and jar, from another folder, through a link, under the C locale. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherIT {
  @TempDir Path home;

  @AfterEach
  void removeLink() throws IOException {
    Files.deleteIfExists(home.resolve("link"));
  }

  @Test
  void argumentsAndFileNamesKeepTheirUmlauts() throws Exception {
    Process shell =
        start(
            """
            printf '002@ $0Aa\\n021A $aMühle\\n' > 'Bücher 1.plain'
            ./link import --catalog Süd 'Bücher 1.plain' &&
              ./link export --catalog Süd --to plain --query 'tit mühle' && ls -d Süd
            """);
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .startsWith("001A ")
        .endsWith("021A $aMühle\nSüd\n");
    assertThat(shell.waitFor()).isZero();
  }

  @Test
  void aProgramMayWaitForEachReply() throws Exception {
    Process run = start("exec ./link run");
    try (BufferedReader replies = run.inputReader(UTF_8);
        Writer commands = run.outputWriter(UTF_8)) {
      commands.append("h\n").flush();
      assertThat(replies.readLine()).isNotEmpty();
      commands.append("ende\n").flush();
      assertThat(replies.lines()).isNotEmpty();
    }
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Process shell = start("JAVA_HOME=/nowhere ./link 2>&1");
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .startsWith("picaterm: /nowhere/bin/java was not found");
    assertThat(shell.waitFor()).isEqualTo(1);
  }

  @Test
  void aFolderThatIsNamedLikeASubcommandDoesNotChooseJavasSettings() throws Exception {
    Process shell =
        start(
            """
            export JAVA_OPTS=-XX:+PrintCommandLineFlags
            ./link --catalog backup --version | grep -o 'Use[A-Za-z1]*GC'
            ./link --catalog serve --lang=en check --help | grep -o 'Use[A-Za-z1]*GC'
            """);
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8))
        .isEqualTo("UseSerialGC\nUseParallelGC\n");
    assertThat(shell.waitFor()).isZero();
  }

  private Process start(String script) throws IOException {
    Files.createSymbolicLink(home.resolve("link"), Path.of("picaterm").toAbsolutePath());
    // The folder goes before JUnit tidies up, because its JVM may be unable to spell the names.
    Files.writeString(home.resolve("test.sh"), "trap 'rm -rf Süd Bücher*' EXIT\n" + script);
    ProcessBuilder builder = new ProcessBuilder("sh", "test.sh").directory(home.toFile());
    builder.environment().put("LC_ALL", "C");
    for (String kind : new String[] {"CONFIG", "DATA", "STATE"}) {
      builder.environment().put("XDG_" + kind + "_HOME", home.resolve(kind).toString());
    }
    return builder.redirectError(home.resolve("stderr").toFile()).start();
  }
}
