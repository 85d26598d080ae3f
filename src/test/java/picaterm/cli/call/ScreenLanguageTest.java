package picaterm.cli.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picaterm.text.Language;
import picaterm.workstation.Desk;

class ScreenLanguageTest {
  @TempDir Path home;

  @Test
  void theChoiceHoldsForTheScreenAloneAndTheOptionWins() throws IOException {
    Path file = Files.createDirectories(environment().configFolder()).resolve("settings");
    Files.writeString(file, "lang = de\n");
    try (Desk desk = new Desk(home.resolve("katalog"))) {
      choose(desk, "eng");
      assertThat(settings(Map.of()).screenLanguage()).isEqualTo(Language.ENGLISH);
      assertThat(settings(Map.of()).language()).isEqualTo(Language.GERMAN);
      assertThat(settings(Map.of(Setting.LANG, "de")).screenLanguage()).isEqualTo(Language.GERMAN);
      assertThat(file).hasContent("lang = de\n");
      choose(desk, "deu");
      assertThat(settings(Map.of()).screenLanguage()).isEqualTo(Language.GERMAN);
    }
  }

  @Test
  void withoutAReadableChoiceTheSettingCounts() throws IOException {
    Path config = Files.createDirectories(environment().configFolder());
    Files.writeString(config.resolve("settings"), "lang = en\n");
    assertThat(settings(Map.of()).screenLanguage()).isEqualTo(Language.ENGLISH);
    Path state = Files.createDirectories(environment().historyFile().resolveSibling(""));
    Files.write(state.resolve("language"), new byte[] {-1, 0});
    assertThat(settings(Map.of()).screenLanguage()).isEqualTo(Language.ENGLISH);
  }

  private void choose(Desk desk, String command) {
    new ScreenLanguage(environment().historyFile())
        .keepAfter(
            () -> desk.type(command),
            desk.workstation(),
            warning -> {
              throw new AssertionError(warning.key());
            });
  }

  private Settings settings(Map<Setting, String> options) {
    return Settings.read(environment(), options, new Console(environment()));
  }

  private Environment environment() {
    return new Environment(
        InputStream.nullInputStream(),
        OutputStream.nullOutputStream(),
        OutputStream.nullOutputStream(),
        "",
        Map.of("HOME", home.toString()),
        "ida",
        Optional.empty(),
        Clock.systemUTC());
  }
}
