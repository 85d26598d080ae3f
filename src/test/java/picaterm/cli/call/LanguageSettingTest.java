package picaterm.cli.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.workstation.Desk;

class LanguageSettingTest {
  @Test
  void theLanguageIsKeptBesideTheOtherSettings(@TempDir Path home) throws IOException {
    Path file = Files.writeString(home.resolve("settings"), "# meine\ncode = 1250\n");
    try (Desk desk = new Desk(home.resolve("katalog"))) {
      for (String command : List.of("eng", "deu")) {
        LanguageSetting.keepAfter(
            () -> desk.type(command),
            desk.workstation(),
            file,
            warning -> {
              throw new AssertionError(warning.key());
            });
        assertThat(file)
            .hasContent("lang = " + command.substring(0, 2) + "\n# meine\ncode = 1250\n");
      }
    }
  }
}
